package dev.platen.pdf.internal.file;

import java.util.Arrays;

/** Where each object is, for the cross-reference stream (section 7.5.8). */
final class CrossReference {
    private static final long IN_FILE = 1;
    private static final long IN_OBJECT_STREAM = 2;

    /** An entry is one byte of type, five of offset or containing stream, and two of generation or index. */
    private static final int ENTRY_SIZE = 8;

    private static final int TYPE_SHIFT = 56;
    private static final int OFFSET_SHIFT = 16;
    private static final long FREE_LIST_HEAD = 0xFFFF;
    private static final int PNG_UP = 2;

    private long[] entries = {FREE_LIST_HEAD};
    private int size = 1;

    int reserve() {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        return size++;
    }

    void setOffset(int object, long offset) {
        entries[object] = IN_FILE << TYPE_SHIFT | offset << OFFSET_SHIFT;
    }

    void setContainer(int object, int stream, int index) {
        entries[object] = IN_OBJECT_STREAM << TYPE_SHIFT | (long) stream << OFFSET_SHIFT | index;
    }

    /** The stream. Each entry is stored as its difference from the one before, which is mostly zeros. */
    StreamSource toStream(Syntax trailer) {
        Syntax rows = new Syntax();
        for (int object = 0; object < size; object++) {
            long before = object == 0 ? 0 : entries[object - 1];
            rows.add(PNG_UP);
            for (int shift = 8 * (ENTRY_SIZE - 1); shift >= 0; shift -= 8) {
                rows.add((int) (entries[object] >> shift) - (int) (before >> shift));
            }
        }
        trailer.add("/Type/XRef/W[1 5 2]/DecodeParms<</Predictor 12/Columns 8>>/Size ")
                .integer(size);
        return StreamSource.of(trailer, rows.toBytes());
    }
}
