package dev.platen.hpgl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.hpgl.ManualRows;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CommandManualTest {
    @Test
    void theManualListsExactlyTheCommandsThatAreDispatched() throws IOException {
        assertEquals(
                CommandTable.ALL.commands().stream()
                        .map(command -> ManualRows.row(command.mnemonic(), command.name(), word(command.support())))
                        .sorted()
                        .toList(),
                ManualRows.matching("[A-Z]{2}"));
    }

    private static String word(CommandTable.Support support) {
        return switch (support) {
            case EVERYWHERE -> "yes";
            case PLOT_FILES -> "plot files";
            case NO_EFFECT -> "accepted";
        };
    }
}
