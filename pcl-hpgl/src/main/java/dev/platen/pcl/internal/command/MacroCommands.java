package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.macro.Macro;
import dev.platen.pcl.internal.macro.Macros;
import dev.platen.pcl.internal.state.Downloads;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import java.nio.charset.StandardCharsets;

/** Macros (chapter 12), and the alphanumeric IDs that later LaserJets give to macros and fonts. */
final class MacroCommands {
    private static final int MAX_NAME_LENGTH = 512;

    private MacroCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("&f#Y", "Macro ID", (pcl, id) -> pcl.env().macroId = Integer.toString(id.magnitude()));
        table.on("&f#X", "Macro Control", MacroCommands::control);
        table.on("&n#W", "Alphanumeric ID", MacroCommands::alphanumericId);
    }

    private static void control(PclState pcl, Command command) {
        String id = pcl.env().macroId;
        Downloads<String, Macro> store = pcl.macros.store;
        int operation = command.within(0, 10);
        switch (operation) {
            case 0 -> pcl.macros.startDefinition(command.input().offset());
            case 1 -> pcl.macros.stopDefinition();
            case 2, 3 -> run(pcl, command, operation == 3);
            case 4 -> pcl.overlay.enable(id, command.offset());
            case 5 -> pcl.overlay.disable();
            case 6 -> store.deleteAll();
            case 7 -> store.deleteTemporary();
            case 8 -> store.delete(id);
            default -> store.setPermanent(id, operation == 10);
        }
        if (operation >= 6 && operation <= 8) {
            pcl.overlay.checkStillDefined();
        }
    }

    private static void run(PclState pcl, Command command, boolean asCall) {
        Macro macro = pcl.macros.find(pcl.env().macroId, command.offset());
        if (macro != null && asCall) {
            pcl.macros.call(macro);
        } else if (macro != null) {
            pcl.macros.execute(macro);
        }
    }

    /** The data is an operation byte and then a name. */
    private static void alphanumericId(PclState pcl, Command command) {
        if (command.dataLength() > MAX_NAME_LENGTH) {
            throw new CommandException("a name has at most " + (MAX_NAME_LENGTH - 1) + " bytes");
        }
        byte[] data = pcl.data(command, Limit.MACRO_MEMORY);
        if (data.length == 0) {
            return;
        }
        String name = new String(data, 1, data.length - 1, StandardCharsets.ISO_8859_1);
        switch (data[0]) {
            case 0, 1, 2, 3, 20 -> FontCommands.alphanumericId(pcl, data[0], name);
            case 4 -> pcl.env().macroId = Macros.idOfName(name);
            case 5 -> associate(pcl, command, name);
            case 21 -> pcl.macros.store.delete(pcl.env().macroId);
            case 100 -> {
                // Media Select names a kind of paper, which does not change what is on the page.
            }
            default -> throw new CommandException("there is no operation " + data[0]);
        }
    }

    /** Makes the current macro ID another name of a named macro. */
    private static void associate(PclState pcl, Command command, String name) {
        Macro macro = pcl.macros.find(Macros.idOfName(name), command.offset());
        if (macro != null) {
            pcl.macros.store.put(pcl.env().macroId, macro);
        }
    }
}
