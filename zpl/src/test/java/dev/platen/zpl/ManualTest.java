package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theManualNamesEveryCommandThatIsNotMerelyAccepted() throws IOException {
        String manual =
                Files.readString(Path.of("../docs/zpl.md")) + Files.readString(Path.of("../docs/zpl-barcodes.md"));

        assertEquals(
                List.of(),
                Commands.TABLE.entries().stream()
                        .filter(entry -> entry.support() != CommandTable.Support.ACCEPTED)
                        .map(CommandTable.Entry::key)
                        .filter(key -> !manual.contains("`" + key))
                        .toList());
    }
}
