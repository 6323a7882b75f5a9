package dev.platen.zpl.internal.command;

import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.state.FieldDefaults;
import dev.platen.zpl.internal.state.LengthUnit;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import java.util.List;

/** The commands that open and close a format, and those that apply to a label as a whole. */
final class LabelCommands {
    private static final int MAX_QUANTITY = 99_999_999;
    private static final int MAX_SHIFT_LEFT = 9999;
    private static final int MAX_SHIFT_DOWN = 120;
    private static final int MIN_WIDTH = 2;

    private LabelCommands() {}

    static void register(CommandTable<ZplState, Command> table) {
        // The reading loop and the reader carry these out, since they decide what becomes of later commands.
        table.on("^XA", "Start Format", (zpl, command) -> {});
        table.on("^XZ", "End Format", (zpl, command) -> {});
        for (String prefix : List.of("^", "~")) {
            table.on(prefix + "CC", "Change Caret", (zpl, command) -> {});
            table.on(prefix + "CD", "Change Delimiter", (zpl, command) -> {});
            table.on(prefix + "CT", "Change Tilde", (zpl, command) -> {});
        }

        table.accept("^FX", "Comment");
        table.on("^LH", "Label Home", LabelCommands::home);
        table.on("^PW", "Print Width", LabelCommands::width);
        table.on("^LL", "Label Length", LabelCommands::length);
        table.on(
                "^LS",
                "Label Shift",
                (zpl, command) ->
                        zpl.setup().setShiftLeft(zpl.parameters(command).dots(0, 0, -MAX_SHIFT_LEFT, MAX_SHIFT_LEFT)));
        table.on(
                "^LT",
                "Label Top",
                (zpl, command) -> zpl.setup()
                        .setShiftDown(zpl.parameters(command)
                                .dots(0, zpl.setup().shiftDown(), -MAX_SHIFT_DOWN, MAX_SHIFT_DOWN)));
        table.on(
                "^PO",
                "Print Orientation",
                (zpl, command) ->
                        zpl.setup().setInverted(zpl.parameters(command).letter(0, "NI", 'N') == 'I'));
        table.on(
                "^PM",
                "Printing Mirror Image of Label",
                (zpl, command) -> zpl.setup()
                        .setMirrored(zpl.parameters(command).flag(0, zpl.setup().isMirrored())));
        table.on(
                "^JM",
                "Set Dots per Millimeter",
                (zpl, command) ->
                        zpl.setup().setHalfDensity(zpl.parameters(command).letter(0, "AB", 'A') == 'B'));
        table.on(
                "^LR",
                "Label Reverse Print",
                (zpl, command) ->
                        zpl.defaults().setReversed(zpl.parameters(command).flag(0, false)));
        table.on(
                "^MC",
                "Map Clear",
                (zpl, command) ->
                        zpl.background().setKept(!zpl.parameters(command).flag(0, true)));
        table.on("^MU", "Set Units of Measurement", LabelCommands::unit);
        table.on("^PQ", "Print Quantity", LabelCommands::quantity);
    }

    private static void home(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        FieldDefaults defaults = zpl.defaults();
        defaults.setHome(values.dots(0, defaults.homeX()), values.dots(1, defaults.homeY()));
    }

    private static void width(ZplState zpl, Command command) {
        int width = zpl.parameters(command).dots(0, 0);
        if (width >= MIN_WIDTH) {
            zpl.setup().setWidth(width);
        }
    }

    private static void length(ZplState zpl, Command command) {
        int length = zpl.parameters(command).dots(0, 0);
        if (length > 0) {
            zpl.setup().setLength(length);
        }
    }

    private static void unit(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        LengthUnit old = zpl.defaults().unit();
        boolean converts = values.has(1) && values.has(2);
        zpl.defaults()
                .setUnit(new LengthUnit(
                        values.letter(0, "DIM", 'D'),
                        converts ? values.integer(1, 200, 150, 600) : old.writtenFor(),
                        converts ? values.integer(2, 200, 150, 600) : old.printedAt()));
    }

    private static void quantity(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        zpl.format().setQuantity(values.integer(0, 1, 1, MAX_QUANTITY), values.integer(2, 1, 1, MAX_QUANTITY));
    }
}
