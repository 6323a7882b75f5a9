package dev.platen.pcl.internal.state;

import dev.platen.spi.CommandException;
import java.util.List;

/** The kinds of pattern that Select Current Pattern and Fill Rectangular Area name. */
public enum FillType {
    BLACK,
    WHITE,
    SHADE,
    CROSS_HATCH,
    USER_DEFINED;

    private static final List<FillType> BY_NUMBER = List.of(values());

    /** The kind with a number, which must not be negative. The constants are in the order of their numbers. */
    public static FillType of(int value) {
        if (value >= BY_NUMBER.size()) {
            throw new CommandException("there is no kind of pattern " + value);
        }
        return BY_NUMBER.get(value);
    }
}
