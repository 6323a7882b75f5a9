package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.List;

/** What a BARCODE block says of its symbol, apart from the data. Immutable. */
public final class BarcodeDefinition {
    /** The length of a dynamic field that states none, in a type that implies none. */
    private static final int MAX_FIELD_LENGTH = 4096;

    private final ParameterLine parameters;
    private final BarcodeSetup setup;
    private final BarcodeDesign design;

    private BarcodeDefinition(ParameterLine parameters, BarcodeSetup setup, BarcodeDesign design) {
        this.parameters = parameters;
        this.setup = setup;
        this.design = design;
    }

    /** Reads the first line of a block, such as {@code C3/9;H7;BF1;12;5;8}, in either case. */
    public static BarcodeDefinition parse(String parameterLine, BarcodeSetup setup, BarcodeWarnings warnings) {
        ParameterLine parameters = ParameterLine.parse(parameterLine);
        BarcodeOptions options = new BarcodeOptions(parameters, setup, warnings);
        // Jobs and manuals differ in the punctuation of keywords, and no two types differ in nothing else.
        String keyword = parameters.type().replace("-", "").replace("/", "").replace(" ", "");
        BarcodeDesign design = LinearTypes.design(keyword, options);
        if (design == null) {
            design = MatrixTypes.design(keyword, options);
        }
        if (design == null) {
            design = PostalTypes.design(keyword, options);
        }
        if (design == null) {
            throw BarcodeCode.UNKNOWN_TYPE.fault(parameters.type() + " is not a barcode type that Platen draws");
        }
        options.reportUnread();
        return new BarcodeDefinition(parameters, setup, design);
    }

    /** Whether a line of the block, after any data line, is the PDF line. */
    public static boolean isReadableLine(String line) {
        String text = line.strip();
        return text.regionMatches(true, 0, "PDF", 0, 3)
                && (text.length() == 3 || !Character.isLetterOrDigit(text.charAt(3)));
    }

    /** This barcode with the readable text that a line such as {@code PDF;B;X} asks for. */
    public BarcodeDefinition withReadableLine(String pdfLine, BarcodeWarnings warnings) {
        Caption caption = Caption.parse(pdfLine, setup.settings(), warnings);
        return new BarcodeDefinition(parameters, setup, design.withCaption(caption, warnings));
    }

    /** This barcode as it prints if no PDF line follows: UPC and EAN show their digits all the same. */
    public BarcodeDefinition withoutReadableLine(BarcodeWarnings warnings) {
        return design instanceof LinearDesign linear && linear.isRetail() ? withReadableLine("PDF", warnings) : this;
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
        int stated = Math.max(parameters.field().length(), design.data().fixedLength());
        return stated > 0 ? stated : MAX_FIELD_LENGTH;
    }

    /** Whether line ends between the delimiters are data, as in the two-dimensional codes. */
    public boolean allowsLineBreaks() {
        return design.data().multiLine();
    }

    /**
     * The room taken by a dynamic field of its full length, from SR;SC. It is an estimate where it depends on the
     * data, and empty where the type has no symbol of that length.
     */
    public Box greatestExtent() {
        try {
            return draw(design.data().sample(Math.min(fieldLength(), MAX_FIELD_LENGTH)), (code, message) -> {})
                    .extent();
        } catch (PglException e) {
            return Box.EMPTY;
        }
    }

    /**
     * Draws the barcode. Empty data draws nothing.
     *
     * @param data the bytes between the delimiters, one to a character, SO pairs and other control codes included
     */
    public DrawnBarcode draw(String data, BarcodeWarnings warnings) {
        if (data.isEmpty()) {
            return new DrawnBarcode(List.of(), Box.EMPTY);
        }
        try {
            return turned(design.draw(data, warnings));
        } catch (BarcodeDataException e) {
            boolean length = e.fault() == BarcodeDataException.Fault.LENGTH;
            throw (length ? BarcodeCode.LENGTH : BarcodeCode.CHARACTER).fault(String.valueOf(e.getMessage()));
        }
    }

    /**
     * The anchor rule: a turned barcode has the top left corner of its turned box at SR;SC. An inverted one without
     * text has its bars on SR, with no guard band between, as jobs from label drivers show. Nothing has confirmed CW.
     */
    private DrawnBarcode turned(DrawnBarcode upright) {
        if (parameters.direction() == Rotation.NONE) {
            return upright;
        }
        Transform turn = parameters
                .direction()
                .ofBox(upright.extent().right(), upright.extent().bottom());
        if (parameters.direction() == Rotation.HALF_TURN
                && Marks.find(upright.marks(), Mark.Text.class).isEmpty()) {
            turn = turn.moved(0, -turn.bounds(Marks.bounds(upright.marks())).top());
        }
        return new DrawnBarcode(Marks.transformed(upright.marks(), turn), turn.bounds(upright.extent()));
    }
}
