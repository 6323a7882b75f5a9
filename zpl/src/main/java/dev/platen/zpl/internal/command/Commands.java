package dev.platen.zpl.internal.command;

import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.barcode.LinearCommands;
import dev.platen.zpl.internal.barcode.MatrixCommands;
import dev.platen.zpl.internal.barcode.StackedCommands;
import dev.platen.zpl.internal.graphic.GraphicCommands;
import dev.platen.zpl.internal.graphic.ShapeCommands;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.ZplCode;

/** The table of all ZPL commands. */
public final class Commands {
    public static final CommandTable<ZplState, Command> TABLE =
            new CommandTable<>(ZplCode.UNKNOWN_COMMAND, ZplCode.UNSUPPORTED, ZplCode.SYNTAX);

    static {
        LabelCommands.register(TABLE);
        FieldCommands.register(TABLE);
        TextCommands.register(TABLE);
        LinearCommands.register(TABLE);
        MatrixCommands.register(TABLE);
        StackedCommands.register(TABLE);
        ShapeCommands.register(TABLE);
        GraphicCommands.register(TABLE);
        MemoryCommands.register(TABLE);
        PrinterCommands.register(TABLE);
    }

    private Commands() {}
}
