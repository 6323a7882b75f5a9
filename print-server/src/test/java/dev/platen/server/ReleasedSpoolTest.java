package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.platen.server.ServerOptions.ForwardFormat;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Opens a spool that version 0.1.0 left when it was killed. Job 1 stored a form, 2 was forwarded, 3 failed, 4 waits to
 * be forwarded twice, 5 was half rendered and 6 is queued. Only job 5 is edited, from 60,000 labels to two.
 */
class ReleasedSpoolTest extends ServerFixture {
    private static final Duration FOR_EVER = Duration.ofDays(100_000);

    private Path released;

    @BeforeEach
    void copySpool() throws Exception {
        released = Path.of(getClass().getResource("/spool-0.1.0").toURI());
        try (Stream<Path> files = Files.walk(released)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, spool.resolve(released.relativize(file).toString()));
            }
        }
    }

    @Test
    void everyJobAndTheStoredFormAreThereAtEachStart() throws Exception {
        for (int starts = 0; starts < 2; starts++) {
            start(options -> options.retention(FOR_EVER));

            assertEquals("BIN QUEUED", textOfJob(6));
            assertEquals("BIN BIN", textOfJob(5));
            assertEquals("failed", rendered(3).get("status").asText());
            assertEquals("BIN SENT", textOfJob(2));
            assertEquals("sent", rendered(2).at("/forward/status").asText());
            assertEquals(List.of("6", "5", "4", "3", "2", "1"), jobs().findValuesAsText("id"));
            assertEquals("BIN", json(get("/api/printer")).at("/memory/0/name").asText());
        }
    }

    @Test
    void aSearchByTextSaysHowManyJobsHaveNone() throws Exception {
        start(options -> options.retention(FOR_EVER));
        rendered(6);
        JsonNode answer = json(get("/api/jobs?text=BIN"));

        assertEquals(List.of("6", "5"), answer.findValuesAsText("id"));
        assertEquals(2, answer.get("withoutText").asInt());
    }

    @Test
    void aJobKeepsTheKeysThatTheReleaseShowed() throws Exception {
        start(options -> options.retention(FOR_EVER));
        JsonNode job = rendered(4);

        assertEquals(
                List.of("Bins", "ok", "1", "2", "73", "2026-12-20T06:37:35.126Z", "lpd", "127.0.0.1", "picker"),
                Stream.of("name", "status", "pages", "copies", "bytes", "received", "protocol", "client", "user")
                        .map(key -> job.get(key).asText())
                        .toList());
        assertEquals("pending", job.at("/forward/status").asText());
        assertEquals(5, job.at("/forward/attempts").asInt());
        assertEquals("Connection refused", job.at("/forward/error").asText());
    }

    @Test
    void whatWaitedToBeForwardedGoesFirstWithItsCopies() throws Exception {
        try (ServerSocket printer = new ServerSocket(0, 8, InetAddress.getLoopbackAddress())) {
            printer.setSoTimeout(120_000);
            start(options ->
                    options.retention(FOR_EVER).forward("127.0.0.1", printer.getLocalPort(), ForwardFormat.ZPL));

            for (int copy = 0; copy < 2; copy++) {
                try (Socket socket = printer.accept()) {
                    assertArrayEquals(
                            Files.readAllBytes(released.resolve("jobs/00000004/job.zpl")),
                            socket.getInputStream().readAllBytes());
                }
            }
            await(() -> rendered(4).at("/forward/status").asText().equals("sent"));
        }
    }
}
