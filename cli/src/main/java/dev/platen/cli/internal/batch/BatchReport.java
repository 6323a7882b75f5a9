package dev.platen.cli.internal.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.platen.cli.internal.job.RawOutput;
import dev.platen.cli.internal.shell.Json;
import dev.platen.inspect.Inspection;
import dev.platen.setting.SettingValues;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON report of a batch. It is written as the jobs end, so that it takes no memory however many there are. */
final class BatchReport implements AutoCloseable {
    private final RawOutput output;
    private final JsonGenerator json;

    BatchReport(RawOutput output) {
        this.output = output;
        this.json = output.open(Json::writer);
        output.write(() -> {
            json.writeStartObject();
            json.writeArrayFieldStart("jobs");
        });
    }

    void add(BatchResult result) {
        Map<String, Object> job = new LinkedHashMap<>();
        job.put("input", result.outcome().input());
        job.put("status", result.outcome().status().id());
        if (result.skipped()) {
            job.put("skipped", true);
        }
        job.put("pages", result.pages());
        job.put("outputs", result.outputs().stream().map(Path::toString).toList());
        job.put(
                "diagnostics",
                result.outcome().diagnostics().stream().map(Inspection::toTree).toList());
        output.write(() -> Json.write(json, job));
    }

    void finish(List<InputSearch.Ignored> ignored) {
        output.write(() -> {
            json.writeEndArray();
            json.writeArrayFieldStart("ignored");
            for (InputSearch.Ignored file : ignored) {
                json.writeStartObject();
                json.writeStringField("input", file.file().toString());
                json.writeStringField("reason", SettingValues.name(file.reason()));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
            json.close();
        });
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }
}
