package dev.platen.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Counts the labels of {@link LabelHost} in the files of a spool, without the server's help. */
final class SpoolTally {
    private final Path spool;
    private final BitSet taken = new BitSet();
    private final int[] timesPrinted;
    private int jobsTaken;
    private int jobsPrinted;

    SpoolTally(Path spool, int labels) {
        this.spool = spool;
        this.timesPrinted = new int[labels];
    }

    /** Notes the labels that a dead server had written down, in a job or in a journal. */
    void readTaken() throws IOException {
        while (Files.exists(file(jobsTaken + 1, "job.prn"))) {
            find(file(++jobsTaken, "job.prn"), LabelHost.SENT, taken::set);
        }
        try (Stream<Path> files = Files.walk(spool.resolve("journals"))) {
            for (Path file : files.filter(f -> f.toString().endsWith(".prn")).toList()) {
                find(file, LabelHost.SENT, taken::set);
            }
        }
    }

    /** The first label from this one on that the server has not taken. */
    int firstNotTaken(int from) {
        return taken.nextClearBit(from);
    }

    /** Notes the labels in the text of newly rendered jobs, and tells whether no job is waiting. */
    boolean readPrinted() throws IOException {
        while (Files.exists(file(jobsPrinted + 1, "report.json"))) {
            Path text = file(++jobsPrinted, "text.txt");
            if (Files.exists(text)) {
                find(text, LabelHost.NUMBER, number -> timesPrinted[number]++);
            }
        }
        return !Files.exists(file(jobsPrinted + 1, "job.prn"));
    }

    long missing() {
        return Arrays.stream(timesPrinted).filter(times -> times == 0).count();
    }

    long repeated() {
        return Arrays.stream(timesPrinted).filter(times -> times > 1).count();
    }

    int jobs() {
        return jobsPrinted;
    }

    private Path file(int job, String name) {
        return spool.resolve(String.format(Locale.ROOT, "jobs/%08d/%s", job, name));
    }

    private static void find(Path file, Pattern label, IntConsumer numbers) throws IOException {
        Matcher matcher = label.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
        while (matcher.find()) {
            numbers.accept(Integer.parseInt(matcher.group(1)));
        }
    }
}
