package dev.platen.server.internal.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One request and its response. */
final class Exchange {
    static final String JSON_TYPE = "application/json";

    private static final ObjectMapper JSON = new ObjectMapper();

    private static final int CHUNKED = 0;
    private static final long MAX_DRAINED_BYTES = 16L << 20;

    private final HttpExchange http;
    private final Map<String, String> formFields = new LinkedHashMap<>();

    Exchange(HttpExchange http) {
        this.http = http;
    }

    String method() {
        return http.getRequestMethod();
    }

    String path() {
        return String.valueOf(http.getRequestURI().getRawPath());
    }

    @Nullable
    String header(String name) {
        return http.getRequestHeaders().getFirst(name);
    }

    /** A header that must be one of some lower-case words, in either case. Without the header it is the first. */
    String choice(String name, String... words) {
        String value = header(name);
        String word = value == null ? words[0] : value.strip().toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw HttpError.badRequest(name + " must be one of " + String.join(", ", words) + ", not '" + value + "'");
        }
        return word;
    }

    /** The query as it was sent, with its question mark, or nothing. */
    String rawQuery() {
        String query = http.getRequestURI().getRawQuery();
        return query == null ? "" : "?" + query;
    }

    /** The address that the request came from. */
    String client() {
        return http.getRemoteAddress().getAddress().getHostAddress();
    }

    InputStream body() {
        return http.getRequestBody();
    }

    /** Adds a parameter that came in the body, as a field of a form. */
    void addParameter(String name, String value) {
        if (!value.isEmpty()) {
            formFields.put(name, value);
        }
    }

    /** The query's parameters, and those that have been added. One without a value counts as absent. */
    Map<String, String> query() {
        Map<String, String> parameters = new LinkedHashMap<>(formFields);
        String query = http.getRequestURI().getRawQuery();
        for (String pair : query == null ? new String[0] : query.split("&")) {
            int equals = pair.indexOf('=');
            if (equals > 0 && equals < pair.length() - 1) {
                parameters.put(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1)));
            }
        }
        return parameters;
    }

    /** A parameter that must be a whole number above zero. */
    OptionalLong number(String name) {
        String text = query().get(name);
        if (text != null && !text.matches("0*[1-9]\\d{0,8}")) {
            throw HttpError.badRequest(name + " must be a whole number above zero, not '" + text + "'");
        }
        return text == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text));
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    void setHeader(String name, String value) {
        http.getResponseHeaders().set(name, value);
    }

    boolean isAnswered() {
        return http.getResponseCode() > 0;
    }

    void sendJson(int status, Object value) throws IOException {
        send(status, JSON_TYPE, JSON.writeValueAsBytes(value));
    }

    /** Sends an object whose members may be iterators as their items come, since a list may be larger than the heap. */
    void sendJsonAsItComes(Map<String, ?> members) throws IOException {
        setHeader("Content-Type", JSON_TYPE);
        boolean hasBody = !method().equals("HEAD");
        http.sendResponseHeaders(200, hasBody ? CHUNKED : -1);
        if (hasBody) {
            // A list that breaks off must not be closed into valid JSON.
            JSON.writer()
                    .without(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)
                    .writeValue(http.getResponseBody(), members);
        }
    }

    /** Reads what is left of a refused request, or the sender may get a reset in place of the answer. */
    void drainBody() throws IOException {
        http.getResponseBody().flush();
        byte[] buffer = new byte[1 << 13];
        for (long total = 0, count = 0; count >= 0 && total < MAX_DRAINED_BYTES; total += count) {
            count = body().read(buffer);
        }
    }

    void send(int status, String type, byte[] body) throws IOException {
        if (start(status, type, body.length)) {
            http.getResponseBody().write(body);
        }
    }

    void sendFile(String type, Path file) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            if (start(200, type, channel.size())) {
                Channels.newInputStream(channel).transferTo(http.getResponseBody());
            }
        }
    }

    private boolean start(int status, String type, long length) throws IOException {
        boolean hasBody = length > 0 && !method().equals("HEAD");
        setHeader("Content-Type", type);
        http.sendResponseHeaders(status, hasBody ? length : -1);
        return hasBody;
    }
}
