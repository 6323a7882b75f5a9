package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.SocketException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RawPortTest extends ServerFixture {
    @Test
    void aJobIsOnDiskWhenItIsAcknowledgedAndItsPdfFollows() throws Exception {
        start();
        print(Jobs.label("A-07"));

        assertEquals(Jobs.label("A-07"), Files.readString(spool.resolve("jobs/00000001/job.prn")));
        assertEquals("BIN A-07", textOfJob(1));
        assertEquals("ok", rendered(1).get("status").asText());
        assertTrue(Files.exists(spool.resolve("jobs/00000001/report.json")));
    }

    @Test
    void aConnectionWithoutDataIsNoJob() throws Exception {
        start();
        print("");

        assertEquals(0, jobs().size());
    }

    @Test
    void aJobThatCannotBePrintedDoesNotBlockTheNext() throws Exception {
        start();
        print("%!PS-Adobe-3.0\nshowpage\n");
        print("next");

        assertEquals("next", textOfJob(2));
        assertEquals("failed", rendered(1).get("status").asText());
        assertEquals(
                "job.unsupported-language",
                json(get("/api/jobs/1/report")).at("/diagnostics/0/code").asText());
        assertEquals(404, get("/api/jobs/1/pdf").statusCode());
    }

    @Test
    void aJobThatRendersTooLongIsStopped() throws Exception {
        start(options -> options.renderTimeout(Duration.ofMillis(1)));
        print("page\f".repeat(200_000));

        assertEquals("failed", rendered(1).get("status").asText());
        assertTrue(json(get("/api/jobs/1/report"))
                .at("/diagnostics/0/message")
                .asText()
                .contains("--render-timeout"));
    }

    @Test
    void aJobPastTheSizeIsRefusedAndKeptUntilTheBoundIsRaised() throws Exception {
        start(options -> options.maxJobSize(10));
        print("ten bytes.");

        assertRefused("eleven byte", "larger than 10 bytes");
        assertEquals("ok", rendered(1).get("status").asText());
        assertEquals("failed", rendered(2).get("status").asText());
        assertTrue(rendered(2).get("reason").asText().contains("--max-job-size"));
        start();
        post("/api/jobs/2/render", "");
        assertEquals("eleven byte", textOfJob(3));
    }

    @Test
    void theJobsAroundOneThatIsTooLargeArePrinted() throws Exception {
        start(options -> options.maxJobSize(30));
        String large = "x".repeat(40) + Streams.UEL;

        assertRefused("before\r\f" + large + "after\r\f", "larger than 30 bytes");
        assertEquals(large, Files.readString(spool.resolve("jobs/00000002/job.prn")));
        assertEquals("before after", textOfJob(1) + " " + textOfJob(3));
    }

    @Test
    void aHostOffTheListIsRefused() throws Exception {
        start(options -> options.allow("127.0.0.2/31"));
        assertRefused("", "allowed hosts");

        start(options -> options.allow("127.0.0.0/31"));
        print("allowed");
        assertEquals("allowed", textOfJob(1));
    }

    @Test
    void aBrowsersRequestIsNotPrinted() throws Exception {
        start();

        assertRefused("POST / HTTP/1.1\r\n\r\n~RESET\n", "HTTP request");
    }

    /** A refusal is a line of text and then a reset, never the orderly close that means success. */
    private void assertRefused(String job, String reason) throws IOException {
        try (Host host = new Host(server.rawPort())) {
            String line = host.send(job).readLine();
            assertTrue(line.contains(reason), line);
            assertThrows(SocketException.class, () -> host.expect(-1));
        }
    }
}
