package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Symbol;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import java.util.List;

/** A barcode type with its options read: all that is needed to draw data upright. */
interface BarcodeDesign {
    DataShape data();

    DrawnBarcode draw(String data, BarcodeWarnings warnings) throws BarcodeDataException;

    /** This design with the text of a PDF line. */
    BarcodeDesign withCaption(Caption caption, BarcodeWarnings warnings);

    /** Makes the symbol for some data. */
    @FunctionalInterface
    interface SymbolEncoder {
        Symbol encode(String data, BarcodeWarnings warnings) throws BarcodeDataException;
    }

    /** A symbol that starts at SR;SC itself, with no guard bands and no readable line. */
    record Bare(DataShape data, SymbolEncoder encoder) implements BarcodeDesign {
        @Override
        public DrawnBarcode draw(String text, BarcodeWarnings warnings) throws BarcodeDataException {
            Symbol symbol = encoder.encode(text, warnings);
            Box extent = new Box(0, 0, symbol.shape().width(), symbol.shape().height());
            return new DrawnBarcode(List.of(new Mark.Barcode(symbol, Transform.IDENTITY, Paint.BLACK)), extent);
        }

        @Override
        public BarcodeDesign withCaption(Caption caption, BarcodeWarnings warnings) {
            if (!caption.suppressed()) {
                warnings.warn(
                        BarcodeCode.CAPTION, "this barcode type has no readable line; the PDF line has no effect");
            }
            return this;
        }
    }
}
