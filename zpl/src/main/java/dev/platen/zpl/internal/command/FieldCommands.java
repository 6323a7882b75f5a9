package dev.platen.zpl.internal.command;

import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.field.Origin;
import dev.platen.zpl.internal.field.SerialMask;
import dev.platen.zpl.internal.field.SerialNumber;
import dev.platen.zpl.internal.state.FieldDefaults;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;
import java.util.regex.Pattern;

/** The commands that place a field and give it its data, whatever it shows. */
final class FieldCommands {
    private static final int MAX_FIELD_NUMBER = 9999;
    private static final int RIGHT_JUSTIFIED = 1;

    private FieldCommands() {}

    static void register(CommandTable<ZplState, Command> table) {
        table.on("^FO", "Field Origin", (zpl, command) -> origin(zpl, command, false));
        table.on("^FT", "Field Typeset", (zpl, command) -> origin(zpl, command, true));
        table.on("^FW", "Field Orientation", FieldCommands::orientation);
        table.on("^FD", "Field Data", FieldCommands::data);
        table.on("^FV", "Field Variable", FieldCommands::data);
        table.on("^SN", "Serialization Data", FieldCommands::serialNumber);
        table.on("^SF", "Serialization Field", FieldCommands::serialMask);
        table.on("^FS", "Field Separator", (zpl, command) -> zpl.endField());
        table.on("^FR", "Field Reverse Print", (zpl, command) -> zpl.field().reverse());
        table.on(
                "^FH",
                "Field Hexadecimal Indicator",
                (zpl, command) -> zpl.field().setHexIndicator(indicator(command, '_')));
        table.on(
                "^FE",
                "Field Concatenation",
                (zpl, command) -> zpl.field().setInsertIndicator(indicator(command, '#')));
        table.on(
                "^FN",
                "Field Number",
                (zpl, command) ->
                        zpl.field().setNumber(zpl.parameters(command).integer(0, 0, 0, MAX_FIELD_NUMBER), command));
    }

    private static void origin(ZplState zpl, Command command, boolean isBaseline) {
        // Jobs often leave out the ^FS before the next field.
        if (zpl.field().isComplete()) {
            zpl.endField();
        }
        Parameters values = zpl.parameters(command);
        int missing = isBaseline ? Origin.AFTER_TEXT : 0;
        boolean isRight = isRightJustified(values, 2, zpl.defaults());
        zpl.field()
                .setOrigin(zpl.defaults()
                        .origin(coordinate(values, 0, missing), coordinate(values, 1, missing), isBaseline, isRight));
    }

    /** A printer reads the digits of a coordinate and ignores its sign. */
    private static int coordinate(Parameters values, int index, int missing) {
        int dots = values.dots(index, missing, -Parameters.MAX_DOTS, Parameters.MAX_DOTS);
        return dots == missing ? missing : Math.abs(dots);
    }

    private static void orientation(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        FieldDefaults defaults = zpl.defaults();
        defaults.setRotation(values.rotation(0, defaults.rotation()));
        defaults.setRightJustified(isRightJustified(values, 1, defaults));
        // Carriers' labels count on it to turn the open field too, whatever its ^A has said.
        zpl.field().followDefaultRotation();
    }

    private static boolean isRightJustified(Parameters values, int index, FieldDefaults defaults) {
        return values.has(index) ? values.decimal(index, 0) == RIGHT_JUSTIFIED : defaults.isRightJustified();
    }

    private static void data(ZplState zpl, Command command) {

        zpl.field().setData(command.parameters(), command);
    }

    private static void serialNumber(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        // Blanks before the starting value give the number its width.
        String start = values.rest(0)
                .split(Pattern.quote(String.valueOf(command.syntax().delimiter())), 2)[0];
        zpl.field().setData(start.isBlank() ? "1" : start, command);
        zpl.field().setCounter(new SerialNumber((long) values.decimal(1, 1), values.flag(2, false)));
    }

    private static void serialMask(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        zpl.field().setCounter(new SerialMask(values.text(0), values.text(1)));
    }

    private static char indicator(Command command, char usual) {
        return command.parameters().isBlank() ? usual : command.parameters().charAt(0);
    }
}
