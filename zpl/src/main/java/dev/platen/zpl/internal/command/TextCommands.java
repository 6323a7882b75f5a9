package dev.platen.zpl.internal.command;

import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.font.FontRequest;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;

/** The commands that choose a font and lay out text. */
final class TextCommands {
    private TextCommands() {}

    static void register(CommandTable<ZplState, Command> table) {
        table.on("^A", "Scalable/Bitmapped Font", TextCommands::font);
    }

    private static void font(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        zpl.field().setFont(zpl.fonts().resident(new FontRequest('0', values.dots(1, 0), values.dots(2, 0))));
    }
}
