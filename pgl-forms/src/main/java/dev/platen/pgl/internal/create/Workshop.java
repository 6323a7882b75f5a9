package dev.platen.pgl.internal.create;

import dev.platen.Settings;
import dev.platen.pgl.internal.barcode.BarcodePanel;
import dev.platen.pgl.internal.stream.LineReader;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.Fonts;

/** What the printer lends to Create mode. */
public interface Workshop extends Reporter {
    Settings settings();

    LineReader lines();

    Fonts fonts();

    Encoding encoding();

    BarcodePanel barcodePanel();

    int sfcc();

    /** The printer's dots per inch, or 0 if nobody has said. */
    int resolution();

    /** Tells of a command, with its name in the manual. */
    void trace(Line line, String name);
}
