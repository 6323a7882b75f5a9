package dev.platen.pcl.internal.raster;

import dev.platen.pcl.internal.syntax.InvalidParameterException;
import java.util.List;

/** The values of Set Compression Method, {@code ESC*b#M}. */
public enum Compression {
    UNENCODED,
    RUN_LENGTH,
    TIFF,
    DELTA_ROW,
    /** Unencoded rows, many to a transfer. */
    BLOCK,
    /** Many rows to a transfer, each with a method of its own. */
    ADAPTIVE,
    CCITT_GROUP_3,
    CCITT_GROUP_3_2D,
    CCITT_GROUP_4,
    REPLACEMENT_DELTA_ROW;

    private static final List<Compression> BY_NUMBER = List.of(values());

    /** The method with a number from 0 to 9. */
    public static Compression of(int method) {
        if (method < 0 || method >= BY_NUMBER.size()) {
            throw new InvalidParameterException("there is no compression method " + method);
        }
        return BY_NUMBER.get(method);
    }
}
