package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.Symbol;
import dev.platen.font.Face;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Transform;

/** The printer's settings that decide how a barcode looks. */
public interface BarcodeStyle {
    /** The current pattern and colour. */
    Paint paint();

    /** OCR-B, or its stand-in. */
    Face ocrB();

    /** A symbol with its top left corner at a point. */
    default Mark place(Symbol symbol, double left, double top) {
        return new Mark.Barcode(symbol, Transform.translation(left, top), paint());
    }
}
