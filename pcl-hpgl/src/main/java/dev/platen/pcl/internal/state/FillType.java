package dev.platen.pcl.internal.state;

import dev.platen.spi.CommandException;

/** The kinds of pattern that Select Current Pattern and Fill Rectangular Area name. */
public enum FillType {
    BLACK,
    WHITE,
    SHADE,
    CROSS_HATCH,
    USER_DEFINED;

    public static FillType of(int value) {
        return switch (value) {
            case 0 -> BLACK;
            case 1 -> WHITE;
            case 2 -> SHADE;
            case 3 -> CROSS_HATCH;
            case 4 -> USER_DEFINED;
            default -> throw new CommandException("there is no kind of pattern " + value);
        };
    }
}
