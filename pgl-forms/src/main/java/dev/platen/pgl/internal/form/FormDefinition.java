package dev.platen.pgl.internal.form;

import dev.platen.page.Units;
import dev.platen.pgl.internal.barcode.BarcodePanel;
import dev.platen.pgl.internal.text.Encoding;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A form as CREATE defines it. It knows nothing yet of the logos or the settings that it prints with.
 *
 * @param length in page units, where the rule is {@link LengthRule#STATED}
 * @param resolution the printer's dots per inch, where the form's scale or the settings tell; else 0
 * @param fields the elements that show each dynamic field, by its name and in the order of definition
 * @param pageNumberHome where the page number goes if the form has no valid PAGE command
 * @param sfcc the SFCC that the form was sent with, which its data cannot hold
 * @param stock the size and turn of the paper when the form was created
 * @param source the commands from CREATE to END, one byte to a character
 */
public record FormDefinition(
        String name,
        LengthRule lengthRule,
        double length,
        int resolution,
        List<Element> elements,
        Map<String, List<Element>> fields,
        Element pageNumberHome,
        int sfcc,
        Encoding encoding,
        BarcodePanel barcodePanel,
        Stock stock,
        String source) {
    /** The dots per inch of a printer of which nothing is known. */
    private static final int USUAL_RESOLUTION = 300;

    /** What an element takes in memory beside its text, roughly, in bytes. */
    private static final int ELEMENT_SIZE = 384;

    /** Where a form's length comes from. */
    public enum LengthRule {
        STATED,
        /** None was given. */
        DEFAULT,
        /** {@code 0}: the form ends at its lowest element. */
        CONTENT,
        /** {@code X}: the paper that is loaded. */
        STOCK,
        /** {@code NOMOTION}: the form only talks to an RFID tag, and no page comes out. */
        NO_MOTION
    }

    public FormDefinition {
        elements = List.copyOf(elements);
        fields = Collections.unmodifiableMap(fields);
    }

    /** The size of a printer dot at a resolution that may be unknown. */
    public static double printerDot(int resolution) {
        return Units.dot(resolution > 0 ? resolution : USUAL_RESOLUTION);
    }

    /** The bytes that a form of this many source bytes and elements takes in memory. */
    public static long size(int sourceBytes, int elements) {
        return 2L * sourceBytes + (long) ELEMENT_SIZE * (elements + 1);
    }

    public long size() {
        return size(source.length(), elements.size());
    }
}
