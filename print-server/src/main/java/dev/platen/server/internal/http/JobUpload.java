package dev.platen.server.internal.http;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.apache.james.mime4j.stream.RecursionMode;
import org.jspecify.annotations.Nullable;

/**
 * The job in a request: its whole body, or the file in a form such as {@code curl -F} sends (RFC 7578).
 *
 * @param fileName what the form calls the file, or empty
 */
record JobUpload(String fileName) {
    /** The fields that hold the job even without a file name, as with {@code curl -F 'job=<label.pgl'}. */
    private static final Set<String> JOB_FIELDS = Set.of("job", "file");

    // The other fields of a form are held in memory, so their size and number are bounded.
    private static final int MAX_FIELD_BYTES = 16 << 10;
    private static final int MAX_PARTS = 2000;

    /** Strict, so that a form which breaks off is refused. A job has no longest line, and its caller bounds its size. */
    private static final MimeConfig STRICT = MimeConfig.custom()
            .setStrictParsing(true)
            .setMaxContentLen(-1)
            .setMaxLineLen(-1)
            .build();

    /**
     * Streams the job to {@code out}. The other fields of a form become parameters of the exchange. A broken form is
     * refused, perhaps after part of the job has been written.
     */
    static JobUpload copy(Exchange exchange, OutputStream out) throws IOException {
        String type = exchange.header("Content-Type");
        if (type == null || !type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            exchange.body().transferTo(out);
            return new JobUpload("");
        }
        MimeTokenStream form = new MimeTokenStream(STRICT);
        form.setRecursionMode(RecursionMode.M_NO_RECURSE);
        form.parseHeadless(exchange.body(), type);
        try {
            return readParts(form, exchange, out);
        } catch (MimeException | MimeIOException e) {
            throw HttpError.badRequest("the form is malformed or cut short: " + e.getMessage());
        }
    }

    private static JobUpload readParts(MimeTokenStream form, Exchange exchange, OutputStream out)
            throws IOException, MimeException {
        @Nullable JobUpload job = null;
        Map<String, String> disposition = Map.of();
        int parts = 0;
        for (EntityState state = form.getState(); state != EntityState.T_END_OF_STREAM; state = form.next()) {
            if (state == EntityState.T_START_BODYPART) {
                disposition = Map.of();
                if (++parts > MAX_PARTS) {
                    throw HttpError.badRequest("the form has more than " + MAX_PARTS + " fields");
                }
            } else if (state == EntityState.T_FIELD
                    && form.getField().getName().equalsIgnoreCase("Content-Disposition")) {
                disposition = parametersOf(form.getField());
            } else if (state == EntityState.T_BODY) {
                String name = disposition.getOrDefault("name", "");
                if (!disposition.containsKey("filename") && !JOB_FIELDS.contains(name)) {
                    exchange.addParameter(name, readField(form, name));
                } else if (job == null) {
                    form.getDecodedInputStream().transferTo(out);
                    job = new JobUpload(disposition.getOrDefault("filename", ""));
                } else {
                    throw HttpError.badRequest(
                            "the form has more than one file; send each job in a request of its own");
                }
            }
        }
        if (job == null) {
            throw HttpError.badRequest("the form has no file; send the job as with curl -F job=@label.pgl");
        }
        return job;
    }

    private static String readField(MimeTokenStream form, String name) throws IOException {
        BoundedBuffer value = new BoundedBuffer(
                MAX_FIELD_BYTES,
                "the field '" + name + "' is longer than " + MAX_FIELD_BYTES + " bytes; send the job as a file");
        form.getDecodedInputStream().transferTo(value);
        return value.toString(StandardCharsets.UTF_8);
    }

    private static Map<String, String> parametersOf(Field header) {
        Map<String, String> parameters = new HashMap<>();
        RawField raw = new RawField(header.getName(), header.getBody());
        for (NameValuePair pair : RawFieldParser.DEFAULT.parseRawBody(raw).getParams()) {
            parameters.put(pair.getName().toLowerCase(Locale.ROOT), pair.getValue() == null ? "" : pair.getValue());
        }
        return parameters;
    }
}
