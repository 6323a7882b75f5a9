package dev.platen.server.internal.spool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.server.internal.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetentionTest {
    private static final Log QUIET = new Log((level, line) -> {});
    private static final Duration FOR_EVER = Duration.ofDays(100_000);

    @TempDir
    Path folder;

    private static SpooledJob accept(Spool spool, String journal) throws IOException {
        try (Upload upload = spool.receive()) {
            return spool.accept(upload, new Ticket(Ticket.now(), "raw", "", "", "", 1, 0, "default", "", journal, 7));
        }
    }

    private static void finish(Spool spool, SpooledJob job, Map<Route, Transfer> transfers) throws IOException {
        assertTrue(spool.complete(job, Report.CANCELLED, transfers, null));
    }

    private static List<Long> idsAfterKeeping(int jobs, Spool spool) throws IOException {
        assertFalse(new Retention(spool, FOR_EVER, jobs).removeSome());
        return spool.all().stream().map(SpooledJob::id).toList();
    }

    @Test
    void unfinishedJobsAreNeitherRemovedNorCounted() throws IOException {
        try (Spool spool = Spool.open(folder, QUIET)) {
            Transfer pending = Transfer.of(SpooledJob.PDF, 1);
            accept(spool, "");
            finish(spool, accept(spool, ""), Map.of(Route.DELIVER, pending));
            finish(spool, accept(spool, ""), Map.of(Route.FORWARD, pending.givenUp("reset")));
            for (int i = 0; i < 3; i++) {
                finish(spool, accept(spool, ""), Map.of(Route.FORWARD, pending.afterSuccess()));
            }

            assertEquals(List.of(1L, 2L, 3L, 5L, 6L), idsAfterKeeping(2, spool));
        }
    }

    @Test
    void theLastJobOfAJournalStaysAsLongAsTheJournal() throws IOException {
        try (Spool spool = Spool.open(folder, QUIET)) {
            Files.createDirectory(spool.journals().resolve("j"));
            for (String journal : List.of("j", "j", "")) {
                finish(spool, accept(spool, journal), Map.of());
            }
        }
        try (Spool spool = Spool.open(folder, QUIET)) {
            assertEquals(List.of(2L), idsAfterKeeping(0, spool));
            assertEquals(7, spool.journalEnd("j"));

            Files.delete(spool.journals().resolve("j"));
            assertEquals(List.of(), idsAfterKeeping(0, spool));
        }
    }

    @Test
    void theIndexShrinksOnceMostOfItsJobsAreGone() throws IOException {
        try (Spool spool = Spool.open(folder, QUIET)) {
            for (int i = 0; i < 2; i++) {
                finish(spool, accept(spool, ""), Map.of());
            }
        }
        Path index = folder.resolve("jobs.index");
        String line = Files.readAllLines(index).get(1);
        StringBuilder ofRemovedJobs = new StringBuilder();
        for (int id = 3; id < 1100; id++) {
            ofRemovedJobs.append('\n').append(id).append(line.substring(1));
        }
        Files.writeString(index, ofRemovedJobs, StandardOpenOption.APPEND);

        try (Spool spool = Spool.open(folder, QUIET)) {
            assertEquals(List.of(2L), idsAfterKeeping(1, spool));
            finish(spool, accept(spool, ""), Map.of());
        }
        assertEquals(
                List.of("", "2", "1100"),
                Files.readAllLines(index).stream()
                        .map(kept -> kept.split("\t", 2)[0])
                        .toList());
    }
}
