package dev.platen.pcl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.pcl.internal.command.PclCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class CommandReferenceTest {
    @Test
    void theManualListsEveryCommandWithItsNameAndSupport() throws IOException {
        List<String> registered = PclCommands.TABLE.entries().stream()
                .map(entry -> "`ESC" + (entry.key().length() == 1 ? " " : "") + entry.key() + "` | " + entry.name()
                        + " | " + entry.support().name().toLowerCase(Locale.ROOT))
                .sorted()
                .toList();

        List<String> documented = Files.readAllLines(Path.of("../docs/pcl.md")).stream()
                .filter(line -> line.startsWith("| `ESC"))
                .map(line -> String.join(" | ", Arrays.copyOf(line.substring(2).split(" \\| ?"), 3)))
                .sorted()
                .toList();

        assertEquals(String.join("\n", registered), String.join("\n", documented));
    }
}
