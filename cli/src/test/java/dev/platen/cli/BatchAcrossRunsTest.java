package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An archive that many runs write to keeps every job, and keeps it once. */
class BatchAcrossRunsTest extends CommandFixture {
    private static final String BATCH = "batch @in -d @out --format text ";
    private static final String RESUME = BATCH + "--skip-existing ";

    @ParameterizedTest
    @ValueSource(strings = {BATCH, RESUME})
    void aLaterJobWithTheSameStemGetsItsWholeName(String command) throws IOException {
        passThrough("SPOOL.001", "first", command);
        passThrough("SPOOL.002", "second", command);

        assertEquals(List.of("SPOOL.002.txt second", "SPOOL.txt first"), archive());
    }

    @ParameterizedTest
    @ValueSource(strings = {BATCH, RESUME})
    void aNameThatComesAgainWithOtherContentIsAnotherJob(String command) throws IOException {
        for (String text : List.of("one", "two", "six", "two")) {
            passThrough("a.pcl", text, command);
        }

        assertEquals(List.of("a.pcl.txt two", "a.pcl~2.txt six", "a.txt one"), archive());
    }

    @Test
    void aJobKeepsItsNameWhenAnotherWithItsStemJoinsIt() throws IOException {
        write("in/a.pgl", "first");
        run(BATCH).expect(0);
        write("out/a.txt", "stale");
        write("in/a.pcl", "second");

        run(BATCH).expect(0);

        assertEquals(List.of("a.pcl.txt second", "a.txt first"), archive());
    }

    @Test
    void aNameIsFreeAgainOnceItsOutputHasBeenTakenAway() throws IOException {
        passThrough("a.pcl", "one", RESUME);
        Files.delete(folder.resolve("out/a.txt"));

        passThrough("a.pcl", "two", RESUME);
        passThrough("a.pcl", "one", RESUME);

        assertEquals(List.of("a.pcl.txt one", "a.txt two"), archive());
    }

    @ParameterizedTest
    @ValueSource(strings = {BATCH, RESUME})
    void anUnrecordedOutputFromBeforeTheJobCameIsAnothers(String command) throws IOException {
        writeUnrecorded("out/SPOOL.txt", Duration.ofHours(-1));

        passThrough("SPOOL.002", "new", command);

        assertEquals(List.of("SPOOL.002.txt new", "SPOOL.txt old"), archive());
    }

    @Test
    void anUnrecordedOutputThatIsNewerIsSkippedWithOneWarningAndNeverReplaced() throws IOException {
        write("in/a.pcl", "new");
        writeUnrecorded("out/a.txt", Duration.ofHours(1));

        assertTrue(run(RESUME).expect(0).err().contains("[cli.assumed-output]"));
        run(RESUME + "--strict").expect(0);
        assertEquals(List.of("a.txt old"), archive());

        run(BATCH).expect(0);
        assertEquals(List.of("a.pcl.txt new", "a.txt old"), archive());
    }

    @Test
    void pagesThatACrashLeftIncompleteAreRenderedAgainUnderTheSameName() throws IOException {
        write("in/a.pcl", THREE_PAGES);
        String command = "batch @in -d @out --format png --dpi 20 --skip-existing";
        run(command).expect(0);
        Files.delete(folder.resolve("out/a-0001.png"));

        run(command).expect(0);

        assertEquals(List.of("a-0001.png", "a-0002.png", "a-0003.png"), files("out"));
    }

    @Test
    void aLineThatACrashCutShortSpoilsNoOther() throws IOException {
        passThrough("a.pcl", "one", RESUME);
        write("out/" + BATCH_RECORD, read("out/" + BATCH_RECORD) + "{\"output\":\"b.t");

        for (String text : List.of("two", "one", "two")) {
            passThrough("a.pcl", text, BATCH);
        }

        assertEquals(List.of("a.pcl.txt two", "a.txt one"), archive());
    }

    @Test
    void anEditedRecordCannotSendAnOutputElsewhere() throws IOException {
        passThrough("a.pcl", "one", BATCH);
        write("out/" + BATCH_RECORD, read("out/" + BATCH_RECORD).replace("a.txt", "../a.txt"));

        passThrough("a.pcl", "one", BATCH);

        assertFalse(Files.exists(folder.resolve("a.txt")));
    }

    @Test
    void aSkippedJobKeepsTheStatusThatItHad() throws IOException {
        write("in/a.pcl", "a");
        write("in/b.pcl", UNKNOWN_COMMAND);
        write("in/c.pgl", FORM + FILL.replace("Bolt", "x".repeat(25)));
        run(BATCH).expect(1);

        JsonNode jobs = run(RESUME + "--report -").expect(1).json().get("jobs");

        assertEquals(List.of("ok", "warnings", "errors"), jobs.findValuesAsText("status"));
        assertEquals(List.of("true", "true", "true"), jobs.findValuesAsText("skipped"));
    }

    @Test
    void outputsBesideTheInputsAreNotReadAsJobsWhenTheirInputsHaveGone() throws IOException {
        passThrough("a.pcl", "one", "batch @in -d @in --format text");
        passThrough("b.pcl", "two", "batch @in -d @in --format text");

        assertEquals(List.of("a.txt", "b.txt"), files("in"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whateverComesAndGoesEachJobIsKeptOnce(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> names = List.of("a", "a.1", "A.2", "a.1.x", "a.1~2", "b.1");
        Set<String> jobs = new TreeSet<>();
        for (int round = 0; round < 25; round++) {
            Files.deleteIfExists(folder.resolve("in/" + names.get(random.nextInt(names.size()))));
            int place = random.nextInt(names.size());
            String text = "job" + place + "v" + random.nextInt(3);
            write("in/" + names.get(place), text);
            jobs.add(text);
            run(random.nextBoolean() ? BATCH : RESUME).expect(0);
        }

        assertEquals(
                List.copyOf(jobs),
                archive().stream()
                        .map(file -> file.substring(file.indexOf(' ') + 1))
                        .sorted()
                        .toList());
    }

    /** A job arrives, is archived, and is deleted. */
    private void passThrough(String name, String text, String command) throws IOException {
        write("in/" + name, text);
        run(command).expect(0);
        Files.delete(folder.resolve("in/" + name));
    }

    private void writeUnrecorded(String name, Duration fromNow) throws IOException {
        write(name, "old");
        Files.setLastModifiedTime(
                folder.resolve(name), FileTime.from(Instant.now().plus(fromNow)));
    }

    /** Each output's name and text. */
    private List<String> archive() throws IOException {
        List<String> outputs = new ArrayList<>();
        for (String name : files("out")) {
            outputs.add(name + " " + read("out/" + name).strip());
        }
        return outputs;
    }
}
