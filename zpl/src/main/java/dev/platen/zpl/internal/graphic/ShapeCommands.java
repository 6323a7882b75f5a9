package dev.platen.zpl.internal.graphic;

import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Parameters;

/** Boxes, circles, ellipses and diagonals. A border grows inward from the size that the command states. */
public final class ShapeCommands {
    private static final int MAX_ROUNDING = 8;
    private static final int MIN_SIDE = 3;
    private static final int MAX_DIAMETER = 4095;

    private ShapeCommands() {}

    public static void register(CommandTable<ZplState, Command> table) {
        table.on("^GB", "Graphic Box", ShapeCommands::box);
        table.on("^GC", "Graphic Circle", (zpl, command) -> ellipse(zpl, command, 0));
        table.on("^GE", "Graphic Ellipse", (zpl, command) -> ellipse(zpl, command, 1));
        table.on("^GD", "Graphic Diagonal Line", ShapeCommands::diagonal);
    }

    private static void box(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        int border = values.dots(2, 1, 1, Parameters.MAX_DOTS);
        int width = values.dots(0, border, border, Parameters.MAX_DOTS);
        int height = values.dots(1, border, border, Parameters.MAX_DOTS);
        double rounding = (double) values.integer(4, 0, 0, MAX_ROUNDING) / MAX_ROUNDING;
        Figure figure = rounding == 0 ? new Figure.Rectangle() : new Figure.RoundedBox(rounding);
        zpl.field().setContent(new Shape(figure, width, height, border, isWhite(values, 3)), command);
    }

    /** A circle has one size, so its height is the same parameter as its width. */
    private static void ellipse(ZplState zpl, Command command, int heightIndex) {
        Parameters values = zpl.parameters(command);
        int border = values.dots(heightIndex + 1, 1, 1, MAX_DIAMETER);
        int width = values.dots(0, Math.max(border, MIN_SIDE), MIN_SIDE, MAX_DIAMETER);
        int height = values.dots(heightIndex, Math.max(border, MIN_SIDE), MIN_SIDE, MAX_DIAMETER);
        boolean isWhite = isWhite(values, heightIndex + 2);
        zpl.field().setContent(new Shape(new Figure.Ellipse(), width, height, border, isWhite), command);
    }

    private static void diagonal(ZplState zpl, Command command) {
        Parameters values = zpl.parameters(command);
        int border = values.dots(2, 1, 1, Parameters.MAX_DOTS);
        int width = values.dots(0, Math.max(border, MIN_SIDE), MIN_SIDE, Parameters.MAX_DOTS);
        int height = values.dots(1, Math.max(border, MIN_SIDE), MIN_SIDE, Parameters.MAX_DOTS);
        char direction = values.letter(4, "RL/\\", 'R');
        Figure figure = new Figure.Diagonal(direction == 'R' || direction == '/');
        zpl.field().setContent(new Shape(figure, width, height, border, isWhite(values, 3)), command);
    }

    private static boolean isWhite(Parameters values, int index) {
        return values.letter(index, "BW", 'B') == 'W';
    }
}
