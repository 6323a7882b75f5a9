package dev.platen.server.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** The files of the web page and the example jobs, from the jar. */
public final class WebPage {
    private static final String FOLDER = "/dev/platen/server/web/";
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    private WebPage() {}

    public static void register(Router router) {
        router.get("/", (exchange, path) -> send(exchange, "index.html", "html"));
        router.get(
                "/((?:examples/)?[a-z0-9-]+\\.([a-z]+))",
                (exchange, path) -> send(exchange, path.group(1), path.group(2)));
    }

    private static void send(Exchange exchange, String name, String extension) throws IOException {
        try (InputStream file = WebPage.class.getResourceAsStream(FOLDER + name)) {
            if (file == null) {
                throw HttpError.notFound("there is nothing at " + exchange.path());
            }
            exchange.send(200, TYPES.getOrDefault(extension, "application/octet-stream"), file.readAllBytes());
        }
    }
}
