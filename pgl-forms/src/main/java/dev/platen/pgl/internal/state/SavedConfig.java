package dev.platen.pgl.internal.state;

import dev.platen.font.SymbolSet;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.text.Encoding;

/** Platen's own CONFIG items, by which a stored form carries the settings that it was read with. */
public final class SavedConfig {
    public static final String ENCODING = "PLATEN ENCODING";
    public static final String CHARACTER_SET = "PLATEN CHARACTER SET";
    public static final String BARCODES = "PLATEN RESET BARCODES";
    public static final String RESOLUTION = "PLATEN RESOLUTION";

    private SavedConfig() {}

    /** A CONFIG command, without its SFCC, after which a form is read as it was at this resolution. */
    static String restoring(FormDefinition form, int resolution) {
        Encoding encoding = form.encoding();
        return "CONFIG\r\n" + BARCODES + "\r\n" + form.barcodePanel().items()
                + (encoding.saved() == null
                        ? ""
                        : ENCODING + ";" + encoding.saved().name() + "\r\n")
                + CHARACTER_SET + ";"
                + (encoding.panel() == null
                        ? ""
                        : SymbolSet.label(encoding.panel().id())) + "\r\n"
                + RESOLUTION + ";" + resolution + "\r\nEND\r\n";
    }
}
