package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.Encoding;
import org.jspecify.annotations.Nullable;

/** Where an element's data comes from. */
public sealed interface Content {
    /** For a shape, which needs none. */
    Content NONE = new Value("", Encoding.UNKNOWN, null, Location.NONE);

    /** What the bytes of a value are. */
    enum Origin {
        /** Data from a job, which a printer sets from left to right as it comes. */
        JOB,
        /** Data from a program that fills the form, whose text is in reading order. */
        CALLER,
        /** The name of an RFID field, such as {@code DF2}, whose value is the data. */
        TAG
    }

    /**
     * Data as a job gave it.
     *
     * @param bytes one to a character
     * @param counter how the data changes from print to print, if it does
     */
    record Value(String bytes, Encoding encoding, @Nullable Counter counter, Location location, Origin origin)
            implements Content {
        public Value(String bytes, Encoding encoding, @Nullable Counter counter, Location location) {
            this(bytes, encoding, counter, location, Origin.JOB);
        }

        /**
         * Reads the delimited data that ends a line, with the printer's error number for a missing closing delimiter.
         */
        public static Value read(
                Parameters line,
                int unclosedError,
                @Nullable Counter counter,
                Encoding encoding,
                Reporter reporter,
                Location location) {
            String data = line.delimited(unclosedError);
            line.ignoreRest(reporter, location);
            if (counter != null) {
                counter.step().check(data, reporter, location);
            }
            return new Value(data, encoding, counter, location);
        }

        /** The value of the RFID field of this name. */
        public static Value ofTagField(String name, Location location) {
            return new Value(name, Encoding.UNKNOWN, null, location, Origin.TAG);
        }
    }

    /**
     * A dynamic field.
     *
     * @param name such as {@code AF1} or {@code IBF2}
     * @param length the most characters that it takes
     * @param truncates whether longer data is cut, rather than being an error
     */
    record Slot(String name, int length, boolean truncates) implements Content {
        /** The most characters of a text field. */
        public static final int MAX_LENGTH = 512;

        /** The highest number of a field. */
        public static final int MAX_NUMBER = 512;

        /** The field that the printer itself fills. */
        public static final Slot PAGE_NUMBER = new Slot("PAGE", 8, false);
    }
}
