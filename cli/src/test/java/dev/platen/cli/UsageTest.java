package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rendr a                              | there is no command 'rendr'; did you mean render?
            a.pcl                                | start with one of render, batch, merge, inspect
            render a -o a.pdf --colour mono      | there is no option --colour; did you mean --color?
            render a -o a.pdf --strict=yes       | --strict takes no value
            render a -o a.pdf --dpi              | --dpi needs a value
            render a -o a.pdf --dpi high         | --dpi: 'high' is not a whole number
            render a -o a.pdf --dpi 5            | --dpi: the resolution must be from 10 to 4800
            render a -o a.pdf --rotate 45        | '45' is not one of auto, none, 90, 180, 270
            render a -o a.pdf --pages 5-2        | 5-2 runs backwards
            render a -o a.pdf --pages 0          | 0 is less than 1
            render a -o a.pdf --dialect epl      | --dialect: 'epl' is not one of
            render a -o a.pdf --encoding x       | there is no encoding 'x'
            render a -o a.pdf --character-set x  | there is no character set 'x'
            render a -o a.pdf --limit macro-dept=3 | did you mean macro-depth?
            render a -o a.doc                    | there is no format 'doc'
            render a -o -                        | give --format
            render a                             | -o OUT is needed
            render -o a.pdf                      | name a job
            batch a --format pdf                 | -d DIR is needed
            merge a -o a.pdf                     | name a form and then its data
            inspect a b                          | name one job
            """)
    void wrongUsageSaysWhatWouldBeRight(String commandLine, String message) {
        Run run = run(commandLine).expect(2);

        assertTrue(run.err().contains(message), run.err());
        assertEquals("", run.out());
    }

    @Test
    void noArgumentsIsWrongUsageButAskingForHelpIsNot() {
        assertEquals(
                run("--help").expect(0).out().lines().toList(),
                run("").expect(2).err().lines().toList());
    }

    @Test
    void versionNamesTheProgram() {
        assertTrue(run("--version").expect(0).out().startsWith("platen "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "batch", "merge", "inspect"})
    void helpHasExamplesFitsATerminalAndListsOnlyDocumentedOptions(String command) throws IOException {
        String help = run(command + " --help").expect(0).out();
        String manual = Files.readString(Path.of("../docs/cli.md"));

        assertTrue(help.contains("  platen " + command + " "), help);
        assertEquals(List.of(), help.lines().filter(line -> line.length() > 80).toList());
        assertEquals(
                List.of(),
                Pattern.compile("--[a-z-]+")
                        .matcher(help)
                        .results()
                        .map(MatchResult::group)
                        .filter(option -> !manual.contains(option))
                        .toList());
    }
}
