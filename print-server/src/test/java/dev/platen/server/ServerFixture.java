package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.platen.Platen;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A server on free loopback ports, with a spool of its own. */
abstract class ServerFixture {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @TempDir
    Path spool;

    Platen platen = Platen.create();
    PrintServer server;
    final List<String> log = new CopyOnWriteArrayList<>();

    static ServerOptions onFreePorts(Path spool) {
        return new ServerOptions(spool).httpPort(0).rawPort(0).lpdPort(0).log(line -> {});
    }

    /** Holds a port on which nothing listens. */
    static Socket switchedOffPrinter() throws IOException {
        Socket socket = new Socket();
        socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        return socket;
    }

    void start() throws IOException {
        start(options -> options);
    }

    /** Starts the server, or starts it again on the same spool. */
    void start(UnaryOperator<ServerOptions> changes) throws IOException {
        stop();
        server = PrintServer.start(platen, changes.apply(onFreePorts(spool).log(log::add)));
    }

    @AfterEach
    void stop() throws IOException {
        if (server != null) {
            server.close();
        }
    }

    void print(String job) throws IOException {
        Host.printRaw(server.rawPort(), job);
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.httpPort() + path;
    }

    HttpResponse<byte[]> get(String path, String... headers) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(url(path))), headers);
    }

    HttpResponse<byte[]> post(String path, String job, String... headers) throws Exception {
        return send(
                HttpRequest.newBuilder(URI.create(url(path)))
                        .POST(HttpRequest.BodyPublishers.ofString(job, StandardCharsets.ISO_8859_1)),
                headers);
    }

    HttpResponse<byte[]> delete(String path) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(url(path))).DELETE());
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request, String... headers) throws Exception {
        return HTTP.send(
                (headers.length > 0 ? request.headers(headers) : request).build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    static JsonNode json(HttpResponse<byte[]> response) throws IOException {
        assertEquals(
                "application/json",
                response.headers().firstValue("Content-Type").orElseThrow());
        return new ObjectMapper().readTree(response.body());
    }

    JsonNode jobs() throws Exception {
        return json(get("/api/jobs")).get("jobs");
    }

    /** A job's entry, once it is rendered. */
    JsonNode rendered(int id) throws Exception {
        await(() ->
                !json(get("/api/jobs/" + id)).path("status").asText("queued").equals("queued"));
        return json(get("/api/jobs/" + id));
    }

    /** Waits until a job's entry has a value, such as {@code sent} at {@code /forward/status}. */
    void awaitJob(int id, String pointer, String value) throws Exception {
        await(() -> json(get("/api/jobs/" + id)).at(pointer).asText().equals(value));
    }

    /** Waits until the server's health has a status, and returns its problems as one text. */
    String awaitHealth(String status) throws Exception {
        JsonNode[] health = new JsonNode[1];
        await(() -> {
            health[0] = json(get("/health"));
            return health[0].get("status").asText().equals(status);
        });
        return health[0].get("problems").toString();
    }

    String textOfJob(int id) throws Exception {
        rendered(id);
        return Jobs.textOf(get("/api/jobs/" + id + "/pdf").body());
    }

    /** Waits for another thread's work. The bound only keeps a broken build from hanging. */
    static void await(Callable<Boolean> condition) throws Exception {
        long giveUp = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!condition.call()) {
            assertTrue(System.nanoTime() - giveUp < 0, "the condition never came true");
            Thread.sleep(10);
        }
    }
}
