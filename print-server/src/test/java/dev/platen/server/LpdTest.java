package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LpdTest extends ServerFixture {
    private static final String CONTROL = "Has400\nPqsysopr\nJ../../Picking <b>\nldfA1\nldfA1\nUdfA1\n";

    private Host host;

    @BeforeEach
    void connect() throws IOException {
        start(options -> options.maxJobSize(1000));
        host = new Host(server.lpdPort());
    }

    @AfterEach
    void disconnect() throws IOException {
        host.close();
    }

    @Test
    void theControlFileMayComeFirst() throws Exception {
        host.command("\2labels\n").controlFile(CONTROL).dataFile("dfA1", "hello");

        assertIsTheJob(jobs().get(0));
    }

    @Test
    void theDataFileMayComeFirst() throws Exception {
        host.command("\2labels\n").dataFile("dfA1", "hello").controlFile(CONTROL);

        assertIsTheJob(jobs().get(0));
    }

    @Test
    void filesPrintInTheOrderOfTheirControlFile() throws Exception {
        host.command("\2lp\n").dataFile("dfA1", "one").dataFile("dfB1", "two").controlFile("ldfB1\nldfA1\n");

        assertEquals("two", textOfJob(1));
        assertEquals("one", textOfJob(2));
    }

    @Test
    void anUncountedFileRunsToTheEndOfTheConnection() throws Exception {
        host.command("\2lp\n")
                .controlFile("ldfA1\n")
                .command("\003125899906843000 dfA1\n")
                .send("from Windows")
                .finish()
                .expect(-1);

        assertEquals("from Windows", textOfJob(1));
    }

    @Test
    void dataWithoutAControlFileIsStillPrinted() throws Exception {
        host.command("\2lp\n").dataFile("dfA1", "orphan").finish().expect(-1);

        assertEquals("orphan", textOfJob(1));
    }

    @Test
    void anAbortedJobIsNotPrinted() throws Exception {
        host.command("\2lp\n")
                .dataFile("dfA1", "hello")
                .command("\1\n")
                .finish()
                .expect(-1);

        assertEquals(0, jobs().size());
    }

    @Test
    void aFileCutShortIsNotAcknowledged() throws Exception {
        String reason = host.command("\2lp\n")
                .command("\0039 dfA1\n")
                .send("half")
                .finish()
                .expect(1)
                .readLine();

        assertTrue(reason.contains("4 of 9 bytes"), reason);
        assertEquals(0, jobs().size());
    }

    @Test
    void aFilePastTheSizeIsRefusedBeforeItIsSent() throws Exception {
        assertTrue(host.command("\2lp\n")
                .send("\0031001 dfA1\n")
                .expect(1)
                .readLine()
                .contains("--max-job-size"));
    }

    @Test
    void theQueueStateIsText() throws Exception {
        assertEquals("no entries", host.send("\3lp\n").readLine());
    }

    private void assertIsTheJob(JsonNode job) throws Exception {
        assertEquals("../../Picking <b>", job.get("name").asText());
        assertEquals("qsysopr", job.get("user").asText());
        assertEquals(2, job.get("copies").asInt());
        assertEquals("hello", textOfJob(1));
    }
}
