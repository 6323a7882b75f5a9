package dev.platen.pgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import dev.platen.pgl.internal.create.FormCommands;
import dev.platen.pgl.internal.stream.SfccCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DocumentationTest {
    private static final Path ROOT = Files.isDirectory(Path.of("docs")) ? Path.of("") : Path.of("..");

    private static Printout example(String name) throws IOException {
        return Printout.of(Files.readAllBytes(ROOT.resolve("examples").resolve(name)), Settings.builder());
    }

    /** The words in code type in the first column of the table under a heading. */
    private static Set<String> firstColumn(String heading) throws IOException {
        String page = Files.readString(ROOT.resolve("docs/pgl.md"));
        int start = page.indexOf("\n### " + heading + "\n");
        Set<String> words = new TreeSet<>();
        Matcher rows =
                Pattern.compile("(?m)^\\| (`.*?`) \\|").matcher(page.substring(start, page.indexOf("\n#", start + 1)));
        while (rows.find()) {
            words.addAll(List.of(rows.group(1).replace("`", "").split(", ", -1)));
        }
        return words;
    }

    @Test
    void theTablesListEveryCommandAndNoOther() throws IOException {
        assertEquals(
                Stream.of(SfccCommand.values())
                        .map(command -> "~" + command.keyword())
                        .collect(Collectors.toSet()),
                firstColumn("Commands with the SFCC"));
        assertEquals(Set.copyOf(FormCommands.keywords()), firstColumn("Commands between CREATE and END"));
    }

    @ParameterizedTest
    @EnumSource(SfccCommand.class)
    void everyCommandIsObeyedOrReported(SfccCommand command) {
        String number = command.scope() == SfccCommand.Scope.FIELD || command == SfccCommand.USET ? "1" : "";

        Printout printout = Printout.of("~" + command.keyword() + number + "\n");

        assertLinesMatch(List.of("0 ~" + command.keyword() + number + " = (?!Unknown).+"), printout.trace);
    }

    @ParameterizedTest
    @CsvSource({"shipping-label.pgl, 1, 3", "invoice.pgl, 1, 1", "serial-labels.pgl, 2, 42", "shelf-label.pgl, 0, 0"})
    void theExamplesPrintWithoutAWarning(String name, int pages, int barcodes) throws IOException {
        Printout printout = example(name);

        assertEquals(List.of(), printout.problems());
        assertEquals(pages, printout.pages.size());
        assertEquals(barcodes, printout.barcodes().size());
    }

    @Property(tries = 300, seed = "20260309")
    void aDamagedExampleGivesPagesOrDiagnostics(
            @ForAll @IntRange(max = 9999) int place,
            @ForAll("damage") String damage,
            @ForAll @IntRange(max = 40) int lost)
            throws IOException {
        String job = Files.readString(ROOT.resolve("examples/shipping-label.pgl"));
        int at = place * 7 % (job.length() - lost);

        Printout printout = Printout.of(job.substring(0, at) + damage + job.substring(at + lost));

        assertTrue(!printout.pages.isEmpty() || !printout.result.diagnostics().isEmpty());
    }

    @Provide
    Arbitrary<String> damage() {
        return Arbitraries.of(
                "",
                ";",
                "*",
                "~",
                "\n",
                "\f",
                "-1",
                ".",
                "0",
                "\u001e",
                "\u00ff",
                "~IGON",
                "~SFON",
                "\nSTOP\n",
                "\nEND\n");
    }
}
