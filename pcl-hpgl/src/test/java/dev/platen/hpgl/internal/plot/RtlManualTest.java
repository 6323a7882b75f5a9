package dev.platen.hpgl.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.hpgl.ManualRows;
import dev.platen.spi.CommandTable;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RtlManualTest {
    @Test
    void theManualListsExactlyTheEscapesThatAreDispatched() throws IOException {
        assertEquals(
                RtlCommands.TABLE.entries().stream()
                        .map(entry -> ManualRows.row(
                                (entry.key().length() == 1 ? "ESC " : "ESC") + entry.key(),
                                entry.name(),
                                entry.support() == CommandTable.Support.SUPPORTED ? "yes" : "accepted"))
                        .sorted()
                        .toList(),
                ManualRows.matching("ESC[^`]+"));
    }
}
