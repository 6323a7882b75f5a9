package dev.platen.hp.internal.raster;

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
    REPLACEMENT_DELTA_ROW,
    /** Any other number, such as a maker's own method. Its rows stay empty. */
    UNSUPPORTED;

    private static final List<Compression> BY_NUMBER = List.of(values());

    /** The method with a number. Those from 0 to 9 are supported. */
    public static Compression of(int method) {
        return method >= 0 && method < BY_NUMBER.size() ? BY_NUMBER.get(method) : UNSUPPORTED;
    }
}
