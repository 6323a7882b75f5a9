package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Journals as a crash leaves them, written out in full. */
class JournalRecoveryTest extends ServerFixture {
    private static final String NO_STATE = "{\"entries\": [], \"pages\": 0}";

    private Path journal;

    @BeforeEach
    void makeSpool() throws IOException {
        start();
        stop();
        journal = spool.resolve("journals/j");
    }

    @Test
    void ofTheLatestCutsOnlyThoseThatTheSpoolLacksBecomeJobs() throws Exception {
        write("default", "one\r\f", 105, job(100, 105));
        start();
        rendered(1);
        stop();
        write("default", "one\r\ftwo\r\fthree\r\f", 110, job(100, 105) + "," + job(105, 110));
        start();

        assertEquals("one two three", textOfJob(1) + " " + textOfJob(2) + " " + textOfJob(3));
        assertEquals(3, jobs().size());
        assertFalse(Files.exists(journal));
    }

    @Test
    void theJournalOfAQueueThatIsGoneWaitsForIt() throws Exception {
        write("dock", "one\r\f", 100, "");
        start();

        assertTrue(Files.exists(journal.resolve("100.prn")));
        assertTrue(log.toString().contains("there is no queue dock"), log::toString);
    }

    @Test
    void aJobThatIsTooLargeIsKeptAsAFailedOne() throws Exception {
        write("default", "eleven byte", 100, "");
        start(options -> options.maxJobSize(10));

        assertEquals("failed", rendered(1).get("status").asText());
        assertEquals("eleven byte", Files.readString(spool.resolve("jobs/00000001/job.prn")));
    }

    @Test
    void aDamagedJournalIsLeftAsItIs() throws Exception {
        write("default", "bytes", 100, "{");
        start();

        assertEquals("bytes", Files.readString(journal.resolve("100.prn")));
        assertTrue(log.toString().contains("is left as it is"), log::toString);
    }

    private void write(String queue, String bytes, int cutTo, String jobs) throws IOException {
        Files.createDirectories(journal);
        Files.writeString(journal.resolve("100.prn"), bytes);
        Files.writeString(
                journal.resolve("checkpoint.json"),
                "{\"queue\": \"%s\", \"client\": \"host\", \"cutTo\": %d, \"state\": %s, \"jobs\": [%s]}"
                        .formatted(queue, cutTo, NO_STATE, jobs));
    }

    private static String job(int start, int end) {
        return "{\"start\": %d, \"end\": %d, \"state\": %s, \"ended\": \"silence\"}".formatted(start, end, NO_STATE);
    }
}
