package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    void anEmptyFileIsAcknowledgedAndTheJobGoesOn() throws Exception {
        host.command("\2lp\n")
                .controlFile("ldfA1\nldfB1\n")
                .dataFile("dfA1", "")
                .dataFile("dfB1", "full");

        assertEquals("full", textOfJob(1));
        assertEquals(1, jobs().size());
    }

    @Test
    void aCountOfZeroWithDataRunsToTheEndOfTheConnection() throws Exception {
        host.command("\2lp\n")
                .command("\0030 dfA1\n")
                .send("\0\0streamed")
                .finish()
                .expect(-1);

        assertEquals("streamed", textOfJob(1));
    }

    @Test
    void anUncountedFileThatIsResetIsCutOff() throws Exception {
        host.command("\2lp\n").command("\0030 dfA1\n").send("half").reset();

        assertEquals("errors", rendered(1).get("status").asText());
        assertEquals("reset", rendered(1).get("ended").asText());
    }

    @Test
    void aFileThatNoZeroByteFollowsIsNotAcknowledged() throws Exception {
        String reason = host.command("\2lp\n")
                .command("\0034 dfA1\n")
                .send("hello\0")
                .expect(1)
                .readLine();

        assertTrue(reason.contains("no zero byte"), reason);
        assertEquals(0, jobs().size());
    }

    @Test
    void anAbortRemovesEveryFileOfItsJobAndTheNextJobPrints() throws Exception {
        host.command("\2lp\n").controlFile("Pfirst\nldfA1\nldfB1\n").dataFile("dfA1", "one");
        host.command("\1\n").dataFile("dfB1", "two").controlFile("Psecond\nldfB1\n");

        assertEquals("two", textOfJob(1));
        assertEquals(List.of("second"), jobs().findValuesAsText("user"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ldfA1\nUdfA1\nNone\nldfB1\nUdfB1\nNtwo\n", "None\nldfA1\nldfA1\nNtwo\nldfB1\n"})
    void eachFileHasItsOwnName(String control) throws Exception {
        host.command("\2lp\n").controlFile(control).dataFile("dfA1", "a").dataFile("dfB1", "b");

        assertEquals(List.of("two", "one"), jobs().findValuesAsText("name"));
    }

    @Test
    void namesMayBeLatin1OrUtf8() throws Exception {
        host.command("\2lp\n")
                .controlFile("PJ\u00fcrgen\nJK\u00c3\u00b6ln\nldfA1\n")
                .dataFile("dfA1", "a");

        assertEquals("J\u00fcrgen", jobs().get(0).get("user").asText());
        assertEquals("K\u00f6ln", jobs().get(0).get("name").asText());
    }

    @Test
    void aFileNameThatIsUsedAgainInheritsNothing() throws Exception {
        host.command("\2lp\n").dataFile("dfA1", "one").controlFile(CONTROL);
        host.dataFile("dfA1", "two").controlFile("Pother\nldfA1\n");

        assertEquals(List.of("other", "qsysopr"), jobs().findValuesAsText("user"));
        assertEquals(List.of("1", "2"), jobs().findValuesAsText("copies"));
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
