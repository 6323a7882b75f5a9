package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated reports, ledgers and tables come out with every word on the paper, or else with a warning or an error. */
class PlainTextPropertiesTest {
    private static final int JOBS = 90;
    private static final List<String> CODES =
            List.of("AR AP CR DR IN PA PD PU CI EA RA SP LB PE CO PS SC GL".split(" "));
    private static final List<String> WORDS =
            List.of("Freight Total INVOICE of pallets PUMP Spare 4100 18,240.75".split(" "));
    private static final List<String> ACCENTED = List.of(
            "Müller Straße Größe café Genève España Málaga MÜNCHEN Übergabe Søren São £12 20°C «net» € don’t Łódź Plzeň"
                    .split(" "));
    private static final List<String> LINE_ENDS = List.of("\r\n", "\n", "\r");

    @ParameterizedTest
    @ValueSource(strings = {"US-ASCII", "UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "IBM437", "IBM850", "IBM037"})
    void everyWordIsPrintedOrTheStatusSaysSo(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        Random random = new Random(encoding.hashCode());
        int withoutWarning = 0;
        for (int i = 0; i < JOBS; i++) {
            List<String> lines =
                    i % 3 == 0 ? ledger(random) : i % 3 == 1 ? report(random, charset) : table(random, charset);
            String lineEnd = pick(random, LINE_ENDS);
            String text = String.join(lineEnd, lines) + lineEnd;
            List<Page> pages = new ArrayList<>();

            JobResult result = Platen.create().read(new ByteArrayInputStream(text.getBytes(charset)), pages::add);

            if (!result.has(Severity.WARNING) && !result.has(Severity.ERROR)) {
                withoutWarning++;
                Set<String> missing = new HashSet<>(Arrays.asList(text.strip().split("\\s+")));
                missing.removeAll(wordsOnPaper(pages));
                missing.remove("");
                assertEquals(Set.of(), missing, "job " + i + " in " + result.dialects() + ": " + lines.get(0));
            }
        }
        // A warning on every job would satisfy the property too.
        assertTrue(withoutWarning >= JOBS * 8 / 10, withoutWarning + " jobs had no warning");
    }

    private static Set<String> wordsOnPaper(List<Page> pages) {
        Set<String> words = new HashSet<>();
        for (Page page : pages) {
            for (Mark.Text text : page.find(Mark.Text.class)) {
                if (text.bounds().intersection(page.sheet().bounds()).equals(text.bounds())) {
                    words.addAll(Arrays.asList(text.text().split(" +")));
                }
            }
        }
        return words;
    }

    /** Each line starts like a command of HP-GL. */
    private static List<String> ledger(Random random) {
        String format = pick(
                random, List.of("%s %d %9.2f", "%s %d %.2f", "%s\t%d\t%.2f", "%s,%d,%.2f", "%s;%d;%.2f", "%s%d %.0f"));
        List<String> lines = new ArrayList<>();
        for (int count = 1 + random.nextInt(random.nextBoolean() ? 4 : 100); lines.size() < count; ) {
            lines.add(String.format(
                    Locale.ROOT,
                    format,
                    pick(random, CODES),
                    1000 + random.nextInt(9000),
                    random.nextInt(99999) / 100.0));
        }
        return lines;
    }

    /** Now and then the report is longer than the look ahead, and only its last line is wide or has accents. */
    private static List<String> report(Random random, Charset charset) {
        List<String> lines = new ArrayList<>();
        List<String> accented = accented(charset);
        boolean late = random.nextInt(10) == 0;
        for (int count = late ? 1200 : random.nextInt(150); lines.size() < count; ) {
            lines.add((lines.size() % 66 == 65 ? "\f" : "") + line(random, late ? List.of() : accented, 60));
        }
        lines.add(line(random, accented, 20 + random.nextInt(230)));
        return lines;
    }

    private static List<String> table(Random random, Charset charset) {
        boolean boxed = charset.newEncoder().canEncode('─');
        int columns = 1 + random.nextInt(10);
        String rule = (boxed ? "─" : "-").repeat(16 * columns - 1);
        List<String> lines = new ArrayList<>(List.of(boxed ? "┌" + rule + "┐" : "+" + rule + "+"));
        for (int count = 2 + random.nextInt(20); lines.size() < count; ) {
            StringBuilder row = new StringBuilder();
            for (int i = 0; i < columns; i++) {
                row.append(boxed ? "│ " : "| ").append(String.format("%-14s", word(random, accented(charset))));
            }
            lines.add(row + (boxed ? "│" : "|"));
        }
        return lines;
    }

    private static String line(Random random, List<String> accented, int width) {
        StringBuilder line = new StringBuilder();
        while (line.length() < width) {
            line.append(word(random, accented)).append(" ".repeat(1 + random.nextInt(4)));
        }
        return line.toString();
    }

    private static String word(Random random, List<String> accented) {
        return pick(random, !accented.isEmpty() && random.nextInt(6) == 0 ? accented : WORDS);
    }

    private static List<String> accented(Charset charset) {
        return ACCENTED.stream().filter(charset.newEncoder()::canEncode).toList();
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
