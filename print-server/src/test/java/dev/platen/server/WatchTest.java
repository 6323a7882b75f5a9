package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WatchTest extends ServerFixture {
    private static final Duration SOON = Duration.ofMillis(1);

    @TempDir
    Path inbox;

    private void startWatching() throws IOException {
        start(options -> options.watch(inbox).watchSettle(SOON).maxJobSize(1000));
    }

    private List<String> left() throws IOException {
        try (Stream<Path> files = Files.list(inbox)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void filesBecomeJobsOldestFirstAndLeaveTheFolder() throws Exception {
        Files.writeString(inbox.resolve("a.pgl"), Jobs.data("A-07"));
        Files.setLastModifiedTime(Files.writeString(inbox.resolve("z.pgl"), Jobs.FORM), FileTime.fromMillis(0));
        startWatching();

        assertEquals("BIN A-07", textOfJob(2));
        assertEquals("a.pgl", rendered(2).get("name").asText());
        assertEquals("folder", rendered(2).get("protocol").asText());
        await(() -> left().isEmpty());
    }

    @Test
    void aFileIsLeftUntilItHasSettled() throws Exception {
        Files.writeString(inbox.resolve("job"), "text");
        Path other = Files.createDirectory(inbox.resolve("other"));
        start(options -> options.watch(inbox)
                .watchSettle(Duration.ofHours(1))
                .queue(new QueueOptions("quick").watch(other).watchSettle(SOON)));
        for (int id = 1; id <= 2; id++) {
            Files.move(Files.writeString(other.resolve("job.tmp"), "text"), other.resolve("job"));
            assertEquals("quick", rendered(id).get("queue").asText());
        }

        assertEquals(List.of("job", "other"), left());
    }

    @Test
    void unfinishedEmptyAndOversizedFilesStay() throws Exception {
        Files.writeString(inbox.resolve(".hidden"), "text");
        Files.writeString(inbox.resolve("copy.TMP"), "text");
        Files.createFile(inbox.resolve("empty"));
        Files.writeString(inbox.resolve("large"), "x".repeat(1001));
        Files.writeString(inbox.resolve("small"), "small");
        startWatching();

        assertEquals("small", textOfJob(1));
        assertTrue(awaitHealth("degraded").contains("--max-job-size"));
        await(() -> left().equals(List.of(".hidden", "copy.TMP", "empty", "large")));
        Files.delete(inbox.resolve("large"));
        awaitHealth("ok");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a file that is being written cannot be taken there")
    void whatASlowWriterAddsAfterTheFileWasTakenIsNotLost() throws Exception {
        startWatching();
        try (OutputStream slow = Files.newOutputStream(inbox.resolve("job"))) {
            slow.write("early".getBytes(StandardCharsets.US_ASCII));
            assertEquals("early", textOfJob(1));
            slow.write(" late".getBytes(StandardCharsets.US_ASCII));
        }

        assertEquals("early late", textOfJob(2));
        await(() -> log.stream().anyMatch(line -> line.contains("grew after it was taken")));
    }

    @Test
    void aCrashWhileAFileIsTakenNeitherLosesNorRepeatsIt() throws Exception {
        Files.writeString(inbox.resolve("job"), "taken");
        startWatching();
        rendered(1);
        await(() -> left().isEmpty());
        stop();
        String claim = new ObjectMapper()
                .readTree(spool.resolve("jobs/00000001/ticket.json").toFile())
                .get("journal")
                .asText();
        Files.writeString(Files.createDirectory(inbox.resolve(claim)).resolve("job"), "taken");
        startWatching();
        await(() -> left().isEmpty());
        stop();
        Files.writeString(
                Files.createDirectory(inbox.resolve(".platen-taking-x")).resolve("job"), "only moved");
        startWatching();

        assertEquals("only moved", textOfJob(2));
    }

    @Test
    void aFolderThatIsGoneShowsInHealth() throws Exception {
        startWatching();
        Files.delete(inbox);

        assertTrue(awaitHealth("degraded").contains("no such file or folder"));
        Files.createDirectory(inbox);
        awaitHealth("ok");
    }
}
