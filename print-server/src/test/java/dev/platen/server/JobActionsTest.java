package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobActionsTest extends ServerFixture {
    private static final String BARCODE = "~CREATE;B;144\nBARCODE\nC128B;H6;3;3\n*Z-4711*\nSTOP\nEND\n~EXECUTE;B;1\n";

    private List<String> found(String query) throws Exception {
        return json(get("/api/jobs?" + query)).get("jobs").findValuesAsText("id");
    }

    @Test
    void aPostedJobIsQueuedWithItsNameAndUser() throws Exception {
        start();
        HttpResponse<byte[]> response = post("/api/jobs?name=Bins&user=wms", Jobs.label("A-07"));

        assertEquals(201, response.statusCode());
        assertEquals("/api/jobs/1", response.headers().firstValue("Location").orElseThrow());
        assertEquals("BIN A-07", textOfJob(1));
        assertEquals("Bins", rendered(1).get("name").asText());
        assertEquals("wms", rendered(1).get("user").asText());
    }

    @Test
    void aFormUploadGivesTheJobItsFileNameAndQueue() throws Exception {
        start(options -> options.queue(new QueueOptions("dock")));
        String form = """
                --b
                Content-Disposition: form-data; name="job"; filename="note.txt"

                text
                --b
                Content-Disposition: form-data; name="queue"

                dock
                --b--
                """.replace("\n", "\r\n");
        JsonNode job = json(post("/api/jobs", form, "Content-Type", "multipart/form-data; boundary=b"));

        assertEquals("note.txt", job.get("name").asText());
        assertEquals("dock", job.get("queue").asText());
        assertEquals("text", textOfJob(1));
    }

    @ParameterizedTest
    @CsvSource({"'', '', 400", "?copies=1000, text, 400", "?queue=none, text, 404", "'', more than ten bytes, 413"})
    void aRefusedPostLeavesNoJob(String query, String job, int status) throws Exception {
        start(options -> options.maxJobSize(10));

        assertEquals(status, post("/api/jobs" + query, job).statusCode());
        assertEquals(0, jobs().size());
    }

    @Test
    void jobsAreFoundByNameStatusTextAndBarcodeWithOrWithoutTheIndexes() throws Exception {
        start();
        post("/api/jobs?name=Morning+Bins", Jobs.label("Lot 42"));
        post("/api/jobs?name=lot+42+notes", "%!PS-Adobe-3.0\nshowpage\n");
        post("/api/jobs", BARCODE);
        post("/api/jobs", "A line of a report too long for the index.\r\n".repeat(600) + "Grand total");
        rendered(4);
        assertSearches();
        start();
        assertSearches();

        stop();
        Files.writeString(spool.resolve("jobs.index"), "\n1\t{\"ticket\":{\"rece\t\n2\t{\"tick");
        Files.writeString(spool.resolve("text.index"), "\n1\tbinl");
        start();
        assertSearches();
    }

    private void assertSearches() throws Exception {
        assertEquals(List.of("1"), found("name=BINS"));
        assertEquals(List.of("2"), found("status=failed,queued"));
        assertEquals(List.of("1"), found("text=LOT+42"));
        assertEquals(List.of("2", "1"), found("q=lot+42"));
        assertEquals(List.of("1"), found("q=lot+42&before=2&queue=default"));
        assertEquals(List.of("3"), found("text=z-4711"));
        assertEquals(List.of("4"), found("text=grand+total"));
        assertEquals(List.of(), found("text=lot+43"));
        assertEquals(400, get("/api/jobs?status=fine").statusCode());
    }

    @Test
    void aCancelledJobIsNotRenderedButKeepsItsBytes() throws Exception {
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        start(options -> options.log(line -> {
            if (line.startsWith("job 1 ")) {
                released.join();
            }
        }));
        try {
            post("/api/jobs", "first");
            post("/api/jobs", Jobs.label("A-07"));
            assertEquals(
                    "cancelled",
                    json(post("/api/jobs/2/cancel", "")).get("status").asText());
        } finally {
            released.complete(true);
        }
        start();

        assertEquals("cancelled", rendered(2).get("status").asText());
        assertEquals(0, json(get("/api/printer")).get("memory").size());
        assertEquals(409, post("/api/jobs/2/cancel", "").statusCode());
        assertEquals(201, post("/api/jobs/2/render", "").statusCode());
        assertEquals("BIN A-07", textOfJob(3));
    }

    @Test
    void cancellingAJobThatIsBeingRenderedLetsTheNextGo() throws Exception {
        start();
        post("/api/jobs", Jobs.FORM + "~EXECUTE;BIN;65535\n~NORMAL\n".repeat(15));
        post("/api/jobs", "next");
        await(() -> Files.exists(spool.resolve("jobs/00000001/thumbnail.png")));

        assertEquals(
                "cancelled", json(post("/api/jobs/1/cancel", "")).get("status").asText());
        assertEquals("next", textOfJob(2));
        assertFalse(Files.exists(spool.resolve("jobs/00000001/job.pdf")));
    }

    @Test
    void aJobThatMissedItsFormSaysSoAndCanBeRenderedAgain() throws Exception {
        start();
        post("/api/jobs?name=early", Jobs.data("A-07"));
        post("/api/jobs", Jobs.FORM);
        String reason = rendered(1).get("reason").asText();

        assertTrue(reason.contains("BIN"), reason);
        await(() -> log.stream().anyMatch(line -> line.startsWith("job 1 ") && line.endsWith(reason)));
        assertEquals("early", json(post("/api/jobs/1/render", "")).get("name").asText());
        assertEquals("BIN A-07", textOfJob(3));
    }

    @Test
    void aStoredFormCanBeViewedAndDeletedForGood() throws Exception {
        start();
        post("/api/jobs", Jobs.FORM.replace("CREATE;BIN", "CREATE;A+B/C"));
        rendered(1);
        String url = json(get("/api/queues/default")).at("/memory/0/url").asText();

        assertTrue(new String(get(url).body(), StandardCharsets.US_ASCII).contains("AF1;12;4;2;0;0"));
        assertEquals(0, json(delete(url)).get("memory").size());
        start();
        assertEquals(404, get(url).statusCode());
    }
}
