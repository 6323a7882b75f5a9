package dev.platen.server.internal.http;

import java.util.LinkedHashMap;
import java.util.Map;

/** A request that is answered with an error, as JSON. */
final class HttpError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Map<String, Object> details = new LinkedHashMap<>();

    HttpError(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        details.put("code", code);
        details.put("message", message);
    }

    static HttpError badRequest(String message) {
        return new HttpError(400, "bad-request", message);
    }

    static HttpError notFound(String message) {
        return new HttpError(404, "not-found", message);
    }

    HttpError with(String key, Object value) {
        details.put(key, value);
        return this;
    }

    int status() {
        return status;
    }

    Map<String, Object> body() {
        return Map.of("error", details);
    }
}
