package dev.platen.cli.internal.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.platen.StagedFile;
import dev.platen.cli.internal.job.DiagnosticJson;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Json;
import dev.platen.cli.internal.shell.Values;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The JSON report of a batch. It is written as the jobs end, so that it takes no memory however many there are. */
final class Report implements AutoCloseable {
    private final String name;
    private final @Nullable StagedFile file;
    private final JsonGenerator json;

    Report(String argument, Console console) {
        boolean standard = argument.equals(Console.STANDARD);
        name = standard ? Console.OUTPUT_NAME : argument;
        try {
            file = standard ? null : StagedFile.create(Arguments.path(argument));
            json = Json.writer(file == null ? console.out() : file.stream());
            json.writeStartObject();
            json.writeArrayFieldStart("jobs");
        } catch (IOException e) {
            throw FileProblem.writing(name, e);
        }
    }

    void add(Result result) {
        try {
            json.writeStartObject();
            json.writeStringField("input", result.outcome().input());
            json.writeStringField("status", Values.name(result.outcome().status()));
            if (result.skipped()) {
                json.writeBooleanField("skipped", true);
            }
            json.writeNumberField("pages", result.pages());
            json.writeArrayFieldStart("outputs");
            for (Path output : result.outputs()) {
                json.writeString(output.toString());
            }
            json.writeEndArray();
            DiagnosticJson.write(json, result.outcome().diagnostics());
            json.writeEndObject();
        } catch (IOException e) {
            throw FileProblem.writing(name, e);
        }
    }

    void finish() {
        try {
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
            json.close();
            if (file != null) {
                file.commit();
            }
        } catch (IOException e) {
            throw FileProblem.writing(name, e);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
