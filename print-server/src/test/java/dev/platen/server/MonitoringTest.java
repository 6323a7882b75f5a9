package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonitoringTest extends ServerFixture {
    @Test
    void aWorkerThatDiesOfAnErrorIsSeenAndItsJobsAreKept() throws Exception {
        start(options -> options.log(line -> {
            if (line.startsWith("job 1 ")) {
                throw new LinkageError("broken on purpose");
            }
        }));
        print("first");

        String problems = awaitHealth("failing");
        assertTrue(
                problems.contains("rendering queue default has stopped") && problems.contains("on purpose"), problems);
        assertEquals(503, get("/health").statusCode());
        post("/api/jobs", "second");
        start();
        assertEquals("second", textOfJob(2));
    }

    /** The accepting thread logs a host that is not allowed, and a connection's thread logs an HTTP request. */
    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.2", "127.0.0.1"})
    void aThreadOfAPrintPortThatDiesIsSeen(String allowed) throws Exception {
        start(options -> options.allow(allowed).log(line -> {
            if (line.startsWith("refused")) {
                throw new LinkageError("broken on purpose");
            }
        }));
        try (Host host = new Host(server.rawPort())) {
            host.send("GET / HTTP/1.1\r\n");

            String problems = awaitHealth("failing");
            assertTrue(problems.contains("raw port " + server.rawPort() + " has died"), problems);
        }
    }

    @Test
    void aQueueThatIsStuckPastItsTimeLimitIsSeen() throws Exception {
        // A queue logs each job on its own thread, so a log that waits holds it up.
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        start(options -> options.renderTimeout(Duration.ofMillis(1)).log(line -> released.join()));
        try {
            post("/api/jobs", "text");
            assertTrue(awaitHealth("degraded").contains("rendering queue default has been stuck"));
        } finally {
            released.complete(true);
        }
        awaitHealth("ok");
    }

    @Test
    void aSpoolThatCannotBeWrittenIsSeen() throws Exception {
        start();
        Path incoming = spool.resolve("incoming");
        Files.delete(incoming);

        assertTrue(awaitHealth("failing").contains("the spool cannot be written"));
        Files.createDirectory(incoming);
        awaitHealth("ok");
    }

    @Test
    void metricsCountJobsPagesAndDeliveries(@TempDir Path out) throws Exception {
        start(options -> options.deliver(out));
        post("/api/jobs", "one\ftwo\f");
        post("/api/jobs", "%!PS-Adobe-3.0\n");
        List<String> expected = List.of(
                "platen_jobs_total{queue=\"default\",status=\"ok\"} 1.0",
                "platen_jobs_total{queue=\"default\",status=\"failed\"} 1.0",
                "platen_pages_total{queue=\"default\"} 2.0",
                "platen_received_bytes_total{queue=\"default\"} 23.0",
                "platen_render_seconds_count{queue=\"default\"} 2",
                "platen_send_attempts_total{queue=\"default\",result=\"sent\",route=\"deliver\"} 1.0",
                "platen_waiting_jobs{queue=\"default\"} 0.0",
                "platen_unsent_jobs{queue=\"default\"} 0.0",
                "platen_spool_jobs 2.0");

        await(() -> new String(get("/metrics").body(), StandardCharsets.UTF_8)
                .lines()
                .toList()
                .containsAll(expected));
        assertTrue(get("/metrics")
                .headers()
                .firstValue("Content-Type")
                .orElseThrow()
                .startsWith("text/plain; version=0.0.4"));
    }

    @Test
    void theLogGoesToTheSystemLoggerWithLevelsAndWithoutControlCharacters() throws Exception {
        List<String> records = new CopyOnWriteArrayList<>();
        java.util.logging.Logger backend = java.util.logging.Logger.getLogger("dev.platen.server");
        backend.setFilter(record -> !records.add(record.getLevel() + " " + record.getMessage()));
        try {
            server = PrintServer.start(
                    platen, new ServerOptions(spool).httpPort(0).rawPort(0).lpdPort(0));
            post("/api/jobs", Jobs.FORM + "~EXECUTE;NO\7NE\n~NORMAL\n");
            await(() -> !records.isEmpty());
        } finally {
            backend.setFilter(null);
        }

        assertTrue(records.get(0).matches("WARNING job 1 from 127.0.0.1: errors, .*NO\\?NE.*"), records.get(0));
    }

    @Test
    void anEmbeddedServerSetsNoPropertyOfTheHttpServer() throws Exception {
        start();
        get("/metrics");

        assertEquals(
                List.of(),
                System.getProperties().stringPropertyNames().stream()
                        .filter(name -> name.contains("httpserver") || name.contains("prometheus"))
                        .toList());
    }
}
