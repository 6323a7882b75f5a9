package dev.platen.hpgl.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.hpgl.ManualRows;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RtlManualTest {
    @Test
    void theManualListsExactlyTheEscapesThatAreDispatched() throws IOException {
        assertEquals(
                RtlCommands.entries().stream()
                        .map(entry -> ManualRows.row(
                                (entry.notation().length() == 1 ? "ESC " : "ESC") + entry.notation(),
                                entry.name(),
                                entry.hasEffect() ? "yes" : "accepted"))
                        .sorted()
                        .toList(),
                ManualRows.matching("ESC[^`]+"));
    }
}
