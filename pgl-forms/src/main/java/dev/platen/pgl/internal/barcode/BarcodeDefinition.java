package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Code128;
import dev.platen.barcode.Code39;
import dev.platen.barcode.Symbol;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;

/** What a BARCODE block says of its symbol, apart from the data. Immutable. */
public final class BarcodeDefinition {
    private final Parameters parameters;
    private final BarWidths widths;

    private BarcodeDefinition(Parameters parameters, BarWidths widths) {
        this.parameters = parameters;
        this.widths = widths;
    }

    /** Reads the first line of a block, such as {@code C3/9;H7;BF1;12;5;8}, in either case. */
    public static BarcodeDefinition parse(String parameterLine, BarcodeSetup setup, BarcodeWarnings warnings)
            throws BarcodeException {
        Parameters parameters = Parameters.parse(parameterLine);
        double dot = Units.dot(60);
        if (parameters.type().startsWith("C3/9")) {
            return new BarcodeDefinition(parameters, BarWidths.ofNarrowAndWide(dot, 3 * dot));
        } else if (parameters.type().startsWith("C128")) {
            return new BarcodeDefinition(parameters, BarWidths.ofModule(dot));
        }
        throw new BarcodeException(BarcodeCode.UNKNOWN_TYPE, parameters.type() + " is not a barcode type");
    }

    /** Whether a line of the block, after any data line, is the PDF line. */
    public static boolean isReadableLine(String line) {
        String text = line.strip();
        return text.regionMatches(true, 0, "PDF", 0, 3) && (text.length() == 3 || text.charAt(3) == ';');
    }

    /** This barcode with the readable text that a line such as {@code PDF;B;X} asks for. */
    public BarcodeDefinition withReadableLine(String pdfLine, BarcodeWarnings warnings) {
        warnings.warn(BarcodeCode.READABLE_LINE, pdfLine + " is not supported; the barcode has no text");
        return this;
    }

    /** The type's keyword in upper case, such as {@code C128B}. */
    public String type() {
        return parameters.type();
    }

    /** SR as written, for the caller to read in the current scale. */
    public String startRow() {
        return parameters.startRow();
    }

    /** SC as written. */
    public String startColumn() {
        return parameters.startColumn();
    }

    public FieldKind kind() {
        return parameters.field().kind();
    }

    /** The n of {@code BFn} or {@code IBFn}, as written; 0 for the other kinds. */
    public int fieldNumber() {
        return parameters.field().number();
    }

    /** The most characters that a dynamic field takes: its L, or what the type implies where it has none. */
    public int fieldLength() {
        return parameters.field().length();
    }

    /** Whether line ends between the delimiters are data, as in the two-dimensional codes. */
    public boolean allowsLineBreaks() {
        return false;
    }

    /** The room taken by a dynamic field of its full length, from SR;SC; an estimate where it depends on the data. */
    public Box greatestExtent() {
        try {
            return draw("X".repeat(fieldLength()), (code, message) -> {}).extent();
        } catch (BarcodeException e) {
            return Box.EMPTY;
        }
    }

    /**
     * Draws the barcode.
     *
     * @param data the bytes between the delimiters, one to a character, SO pairs and other control codes included
     */
    public DrawnBarcode draw(String data, BarcodeWarnings warnings) throws BarcodeException {
        try {
            Symbol symbol = (type().startsWith("C3/9")
                            ? Code39.fullAscii(data, type().endsWith("CD"), false)
                            : new Code128(Code128.Subset.B, 6).encode(data))
                    .symbol(widths, 0.7 * Units.INCH);
            Box box = new Box(0, 0, symbol.shape().width(), 0.9 * Units.INCH);
            Mark bars = new Mark.Barcode(symbol, Transform.translation(0, 0.1 * Units.INCH), Paint.BLACK);
            Transform turn = parameters.direction().ofBox(box.width(), box.height());
            return new DrawnBarcode(Marks.transformed(List.of(bars), turn), turn.bounds(box));
        } catch (BarcodeDataException e) {
            boolean length = e.fault() == BarcodeDataException.Fault.LENGTH;
            throw new BarcodeException(
                    length ? BarcodeCode.LENGTH : BarcodeCode.CHARACTER, String.valueOf(e.getMessage()));
        }
    }
}
