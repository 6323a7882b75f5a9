package dev.platen.pgl.internal.barcode;

/**
 * What the data of a barcode type looks like.
 *
 * @param filler a character that the type can encode, and that takes as much room as any
 * @param fixedLength the length that the type implies, or 0
 * @param multiLine whether line ends are data
 */
record DataShape(char filler, int fixedLength, boolean multiLine) {
    static final DataShape DIGITS = new DataShape('0', 0, false);
    static final DataShape TEXT = new DataShape('X', 0, false);
    static final DataShape BYTES = new DataShape('x', 0, true);

    static DataShape digits(int count) {
        return new DataShape('0', count, false);
    }

    String sample(int fieldLength) {
        return String.valueOf(filler).repeat(fixedLength > 0 ? fixedLength : fieldLength);
    }
}
