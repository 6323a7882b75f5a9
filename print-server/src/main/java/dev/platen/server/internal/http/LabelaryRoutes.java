package dev.platen.server.internal.http;

import dev.platen.Platen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers as the Labelary web service does, so that one of its clients need only change the address. */
public final class LabelaryRoutes {
    /** The density, the label's size, perhaps the index of a label, and perhaps the ZPL. */
    private static final String PATH = "/v1/printers/([^/]*)/labels/([^/]*)(?:/(\\d{1,9})(?=/|$))?/*+(.*)";

    private static final int ZPL_GROUP = 4;
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    /** A body that is really percent-encoded, as one field or bare. Most clients send plain ZPL under the same type. */
    private static final Pattern ENCODED_FORM = Pattern.compile("(?:\\w+=)?+([^^&=]*+)=?");

    private final Platen platen;
    private final PreviewRunner runner;

    public LabelaryRoutes(Platen platen, PreviewRunner runner) {
        this.platen = platen;
        this.runner = runner;
    }

    public void register(Router router) {
        router.get(PATH, this::answer);
        router.post(PATH, this::answer);
    }

    private void answer(Exchange exchange, MatchResult path) throws IOException {
        LabelaryRequest request = new LabelaryRequest(exchange, platen, path.group(1), path.group(2), path.group(3));
        exchange.send(200, request.mediaType(), runner.render(job(exchange, path.group(ZPL_GROUP)), request::render));
    }

    /** The ZPL is in the path, the query or the body. */
    private BoundedBuffer job(Exchange exchange, String inPath) throws IOException {
        String query = exchange.rawQuery();
        if (!inPath.isEmpty()) {
            return decoded(inPath + query);
        }
        Optional<String> inQuery = query.isEmpty() ? Optional.empty() : encodedZpl(query.substring(1));
        if (inQuery.isPresent()) {
            return decoded(inQuery.get());
        }
        BoundedBuffer body = runner.receive(exchange, Long.MAX_VALUE);
        String type = String.valueOf(exchange.header("Content-Type")).toLowerCase(Locale.ROOT);
        Optional<String> inForm = type.startsWith("application/x-www-form-urlencoded")
                ? encodedZpl(body.toString(StandardCharsets.ISO_8859_1))
                : Optional.empty();
        return inForm.isPresent() ? decoded(inForm.get()) : body;
    }

    /** The ZPL of a form, still with its escapes, if it is really percent-encoded. */
    private static Optional<String> encodedZpl(String text) {
        Matcher form = ENCODED_FORM.matcher(text);
        boolean isEncoded = form.matches()
                && (form.group(1).contains("%5E") || form.group(1).contains("%5e"));
        return isEncoded ? Optional.of(form.group(1).replace('+', ' ')) : Optional.empty();
    }

    /** Escapes stand for bytes, since only the job's {@code ^CI} says what characters those are. */
    private BoundedBuffer decoded(String text) throws IOException {
        String bytes = ESCAPE.matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf((char) HexFormat.fromHexDigits(escape.group(1)))));
        BoundedBuffer job = runner.jobBuffer(Long.MAX_VALUE);
        job.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
        return job;
    }
}
