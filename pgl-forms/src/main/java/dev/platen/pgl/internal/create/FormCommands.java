package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.spi.CommandTable;
import java.util.List;

/** The commands of Create mode, which stand between CREATE and END and have no SFCC. */
public final class FormCommands {
    static final CommandTable<FormBuilder, Line> TABLE =
            new CommandTable<>(PglCode.UNKNOWN_COMMAND, PglCode.UNSUPPORTED, PglCode.SYNTAX);

    static {
        TABLE.describeUnknown("is not a command of Create mode (PGL error 61)");
        SettingCommands.register(TABLE);
        AlphaLine.register(TABLE);
        BarcodeBlock.register(TABLE);
        ShapeCommands.register(TABLE);
        LogoCall.register(TABLE);
        TagCommands.register(TABLE);
    }

    private FormCommands() {}

    /** Every keyword that is understood between CREATE and END. */
    public static List<String> keywords() {
        return TABLE.entries().stream().map(CommandTable.Entry::key).toList();
    }

    static boolean isCommand(String key) {
        return TABLE.find(key) != null;
    }
}
