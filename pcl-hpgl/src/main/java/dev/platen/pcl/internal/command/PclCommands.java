package dev.platen.pcl.internal.command;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.spi.CommandTable;
import dev.platen.spi.CommandTable.Entry;
import java.util.HashSet;
import java.util.Set;

/** Every PCL command that Platen knows. To add one, register it in the class of its chapter and list it in docs/pcl.md. */
public final class PclCommands {
    public static final CommandTable<PclState, Command> TABLE =
            new CommandTable<>(PclCode.UNKNOWN_COMMAND, PclCode.UNSUPPORTED_COMMAND, PclCode.INVALID_PARAMETER);

    private static final Set<String> RASTER_KEYS = new HashSet<>();

    /** What a report may use beside the selection of fonts: spacing, underlining, and the handling of its sheets. */
    private static final Set<String> REPORT_KEYS = Set.of(
            "&k#S", "&k#H", "&k#G", "&l#C", "&l#D", "&l#E", "&l#F", "&l#L", "&l#P", "&l#O", "&a#L", "9", "&d#D", "&d#@",
            "&l#X", "&l#S", "&l#H", "&l#M");

    static {
        RasterCommands.register(TABLE);
        for (Entry<PclState, Command> entry : TABLE.entries()) {
            RASTER_KEYS.add(entry.key());
        }
        JobControlCommands.register(TABLE);
        PageControlCommands.register(TABLE);
        CursorCommands.register(TABLE);
        VerticalFormsCommands.register(TABLE);
        FontCommands.register(TABLE);
        TextCommands.register(TABLE);
        MacroCommands.register(TABLE);
        PrintModelCommands.register(TABLE);
        RectangleCommands.register(TABLE);
        ColorCommands.register(TABLE);
        PictureFrameCommands.register(TABLE);
        BarcodeCommands.register(TABLE);
    }

    private PclCommands() {}

    /** Every command that acts, other than the raster commands themselves, implies End Raster Graphics (chapter 15). */
    static boolean endsRaster(Entry<PclState, Command> entry) {
        return entry.support() == CommandTable.Support.SUPPORTED && !RASTER_KEYS.contains(entry.key());
    }

    /** Whether a job that has this command may still be a report, which lays its text out with blanks and line ends. */
    static boolean suitsReport(Entry<PclState, Command> entry) {
        return entry.support() != CommandTable.Support.SUPPORTED
                || REPORT_KEYS.contains(entry.key())
                || selectsFont(entry.key());
    }

    /** The commands of the primary and the secondary font, other than those that download one or call it by its ID. */
    private static boolean selectsFont(String key) {
        String rest = key.startsWith("(") || key.startsWith(")") ? key.substring(1) : "";
        return rest.equals("#ID") || rest.equals("#@") || (rest.startsWith("s#") && !rest.equals("s#W"));
    }
}
