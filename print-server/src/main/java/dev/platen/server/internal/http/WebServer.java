package dev.platen.server.internal.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.printer.Watchdog;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** The HTTP port. Every request passes the access checks here, and every failure becomes a JSON error here. */
public final class WebServer implements Closeable {
    /** A client that stalls keeps its thread no longer than this. */
    private static final Duration MAX_EXCHANGE_TIME = Duration.ofMinutes(30);

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; img-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Access access;
    private final Router router;
    private final Semaphore requests;
    private final Log log;

    public WebServer(
            InetSocketAddress address, Access access, Router router, int maxRequests, Watchdog watchdog, Log log)
            throws IOException {
        this.access = access;
        this.router = router;
        this.requests = new Semaphore(maxRequests);
        this.log = log;
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException e) {
            throw new IOException(
                    "cannot open the HTTP port " + address.getPort() + " on " + address.getHostString() + ": "
                            + e.getMessage(),
                    e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(exchange -> threads.execute(() -> {
            Watchdog.Deadline deadline = watchdog.allow(MAX_EXCHANGE_TIME);
            try (deadline) {
                exchange.run();
            }
        }));
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    private void handle(HttpExchange http) throws IOException {
        try (http) {
            Exchange exchange = new Exchange(http);
            HEADERS.forEach(exchange::setHeader);
            try {
                access.check(exchange);
                serve(exchange);
            } catch (HttpError e) {
                exchange.sendJson(e.status(), e.body());
                exchange.drainBody();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                if (!exchange.isAnswered()) {
                    log.error(exchange.method() + " " + exchange.path() + " failed", e);
                    HttpError error = new HttpError(500, "internal-error", "the request failed: " + Log.reason(e));
                    exchange.sendJson(error.status(), error.body());
                }
            }
        }
    }

    private void serve(Exchange exchange) throws IOException {
        if (!requests.tryAcquire()) {
            exchange.setHeader("Retry-After", "1");
            throw new HttpError(503, "busy", "the server has too many requests at once (--max-connections); try again");
        }
        try {
            router.dispatch(exchange);
        } finally {
            requests.release();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
