package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class QueueTest extends ServerFixture {
    @Test
    void aFullQueueRefusesJobsUntilItDrains() throws Exception {
        // The printer logs each job on its own thread, so a log that waits holds it up after the first.
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        start(options -> options.maxQueue(1).log(line -> {
            if (line.startsWith("job 1 ")) {
                released.join();
            }
        }));
        try {
            print("first");
            rendered(1);
            print("second");

            assertEquals(1, json(get("/health")).get("waiting").asInt());
            assertEquals(409, get("/api/jobs/2/pdf").statusCode());
            try (Host host = new Host(server.lpdPort())) {
                assertTrue(host.command("\2lp\n")
                        .send("\0035 dfA1\n")
                        .expect(1)
                        .readLine()
                        .contains("queue is full"));
            }
        } finally {
            released.complete(true);
        }
        rendered(2);
        print("third");
        assertEquals("third", textOfJob(3));
    }
}
