package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.text.Encoding;
import org.jspecify.annotations.Nullable;

/** Where an element's data comes from. */
public sealed interface Content {
    /** For a shape, which needs none. */
    Content NONE = new Value("", Encoding.UNKNOWN, null, Location.NONE);

    /**
     * Data as a job gave it.
     *
     * @param bytes one to a character
     * @param counter how the data changes from print to print, if it does
     */
    record Value(String bytes, Encoding encoding, @Nullable Counter counter, Location location) implements Content {}

    /**
     * A dynamic field.
     *
     * @param name such as {@code AF1} or {@code IBF2}
     * @param length the most characters that it takes
     * @param truncates whether longer data is cut, rather than being an error
     */
    record Slot(String name, int length, boolean truncates) implements Content {
        /** The most characters of a text field, and the highest number of any field. */
        public static final int MOST = 512;

        /** The field that the printer itself fills. */
        public static final Slot PAGE_NUMBER = new Slot("PAGE", 8, false);
    }
}
