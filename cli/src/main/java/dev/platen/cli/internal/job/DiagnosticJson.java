package dev.platen.cli.internal.job;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.platen.Diagnostic;
import dev.platen.cli.internal.shell.Values;
import java.io.IOException;
import java.util.List;

/** Diagnostics as the batch report and {@code inspect --json} both give them. */
public final class DiagnosticJson {
    private DiagnosticJson() {}

    public static void write(JsonGenerator json, List<Diagnostic> diagnostics) throws IOException {
        json.writeArrayFieldStart("diagnostics");
        for (Diagnostic diagnostic : diagnostics) {
            json.writeStartObject();
            json.writeStringField("severity", Values.name(diagnostic.severity()));
            json.writeStringField("code", diagnostic.code());
            json.writeStringField("dialect", diagnostic.dialect());
            json.writeNumberField("offset", diagnostic.offset());
            json.writeNumberField("line", diagnostic.line());
            json.writeStringField("message", diagnostic.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
