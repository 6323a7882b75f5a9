package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.platen.server.ServerOptions.ForwardFormat;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralQueuesTest extends ServerFixture {
    private void startDockAndOffice() throws IOException {
        start(options -> options.queue(new QueueOptions("dock").rawPort(0)).queue(new QueueOptions("office")));
    }

    @Test
    void eachQueueHasItsOwnMemoryAcrossARestart() throws Exception {
        startDockAndOffice();
        Host.printRaw(server.rawPorts().get("dock"), Jobs.FORM);
        assertEquals("dock", rendered(1).get("queue").asText());

        startDockAndOffice();
        post("/api/jobs?queue=dock", Jobs.data("ONE"));
        post("/api/jobs?queue=office", Jobs.data("TWO"));
        assertEquals("BIN ONE", textOfJob(2));
        assertEquals("errors", rendered(3).get("status").asText());
        JsonNode queues = json(get("/api/queues")).get("queues");
        assertEquals("BIN", queues.at("/1/memory/0/name").asText());
        assertEquals(0, queues.at("/0/memory").size() + queues.at("/2/memory").size());
        assertTrue(queues.at("/2/rawPort").isNull());
    }

    @Test
    void lpdHostsChooseAQueueByNameInAnyCase() throws Exception {
        startDockAndOffice();
        try (Host host = new Host(server.lpdPort())) {
            host.command("\2OFFICE\n").controlFile("ldfA1\n").dataFile("dfA1", "text");
        }
        try (Host host = new Host(server.lpdPort())) {
            assertTrue(host.send("\2ofice\n").expect(1).readLine().contains("ofice"));
        }

        assertEquals("office", rendered(1).get("queue").asText());
    }

    @Test
    void namedQueuesReplaceTheDefaultOneAndTheLogSaysThatItsFormsAreLeftBehind() throws Exception {
        start();
        print(Jobs.FORM);
        rendered(1);
        stop();
        server = PrintServer.start(
                platen,
                new ServerOptions(spool).httpPort(0).lpdPort(0).log(log::add).queue(new QueueOptions("dock")));

        assertEquals(-1, server.rawPort());
        assertTrue(log.stream().anyMatch(line -> line.startsWith("no queue is named default")), log::toString);
        assertEquals("dock", json(post("/api/jobs", "text")).get("queue").asText());
    }

    @Test
    void aBusyQueueAndADeadPrinterHoldUpNoOtherQueue(@TempDir Path out) throws Exception {
        // A queue logs each job on its own thread, so a log that waits holds it up after the first.
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        try (Socket off = switchedOffPrinter()) {
            start(options -> options.queue(
                            new QueueOptions("dead").forward("127.0.0.1", off.getLocalPort(), ForwardFormat.PDF))
                    .queue(new QueueOptions("office").deliver(out))
                    .log(line -> {
                        if (line.startsWith("job 1 ")) {
                            released.join();
                        }
                    }));
            for (String queue : List.of("default", "default", "dead", "office")) {
                post("/api/jobs?queue=" + queue, "text");
            }

            awaitJob(4, "/deliver/status", "sent");
            assertEquals("queued", json(get("/api/jobs/2")).get("status").asText());
            assertEquals("pending", rendered(3).at("/forward/status").asText());
            assertEquals(0, json(get("/api/queues/office")).get("problems").size());
        } finally {
            released.complete(true);
            stop();
        }
    }

    @Test
    void jobsOfAQueueThatIsNoLongerConfiguredAreKeptAndReported() throws Exception {
        try (Socket off = switchedOffPrinter()) {
            start(options -> options.queue(
                    new QueueOptions("dock").forward("127.0.0.1", off.getLocalPort(), ForwardFormat.PDF)));
            post("/api/jobs?queue=dock", "text");
            rendered(1);
            start();
        }

        assertTrue(awaitHealth("degraded").contains("jobs of queue dock"));
        assertEquals(200, post("/api/jobs/1/cancel", "").statusCode());
        awaitHealth("ok");
    }
}
