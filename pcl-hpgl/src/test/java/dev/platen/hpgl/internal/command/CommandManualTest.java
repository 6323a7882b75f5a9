package dev.platen.hpgl.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.hpgl.ManualRows;
import dev.platen.spi.CommandTable;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CommandManualTest {
    @Test
    void theManualListsExactlyTheCommandsThatAreDispatched() throws IOException {
        assertEquals(
                HpglCommands.groups().entries().stream()
                        .map(command -> ManualRows.row(command.key(), command.name(), word(command)))
                        .sorted()
                        .toList(),
                ManualRows.matching("[A-Z]{2}"));
    }

    private static String word(CommandTable.Entry<?, ?> command) {
        if (command.support() == CommandTable.Support.ACCEPTED) {
            return "accepted";
        }
        return command.handler() instanceof PlotterOnly ? "plot files" : "yes";
    }
}
