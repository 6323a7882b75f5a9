package dev.platen.pcl.internal.state;

import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.raster.Compression;
import dev.platen.hp.internal.raster.InkLayer;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The modified print environment (chapter 3): the settings that commands change, and that a macro call saves. Lengths
 * are in page units. Every field holds an immutable value, so a shallow copy is a whole one.
 */
public final class Environment implements Cloneable {
    /** A tenth of a point. */
    public static final double DECIPOINT = Units.INCH / 720;
    /** A dot of the 300 dpi printer in which the manual gives its measures. */
    public static final double DOT = Units.dot(300);

    /** Lengths that differ by less than this are the same; the difference is a rounding error. */
    public static final double TOLERANCE = 1e-6;

    public enum UnderlineStyle {
        NONE,
        FIXED,
        FIXED_DOUBLE,
        /** As far down as the lowest of the fonts in the stretch wants it. */
        FLOATING,
        FLOATING_DOUBLE
    }

    /** What is known of whether the job uses the channels of a line printer. */
    public enum FormsControl {
        UNKNOWN,
        USED,
        /** No channel was in sight when a line first reached the edge. A later one still counts. */
        UNLIKELY
    }

    // Job and page control.
    public LogicalPage page;
    public double leftRegistration;
    public double topRegistration;
    public int copies;
    public Sheet.Duplex duplex;

    /** The PCL unit, in which most moves and sizes are given. */
    public double unit = DOT;

    public double customWidth;
    public double customLength;
    /** Whether Page Size has chosen the custom paper, whose width and length may still follow. */
    public boolean customPaper;

    /** Whether the job has chosen its paper, in PJL or with a command. */
    public boolean paperChosen;

    /** Whether the job is a report so far: text, with no commands but those that choose its font, spacing or tray. */
    public boolean report = true;

    public FormsControl formsControl = FormsControl.UNKNOWN;
    /** The text area in cursor coordinates; its bottom is the top margin plus the text length. */
    public Box margins = Box.EMPTY;

    public boolean perforationSkip = true;
    /** The channels that the job has loaded. A change of the page, the text length or the line spacing drops it. */
    public @Nullable ChannelTable channels;

    // Fonts and text.
    public FontChoice primaryFont;
    public FontChoice secondaryFont;

    /** Whether the control code Shift Out has put the secondary font in use. */
    public boolean shiftedOut;
    /** Whether the job has set the horizontal motion index (HMI), the width of a column, since it last selected a font. */
    public boolean hmiSet;

    public boolean symbolSetChosen;
    public int fontId;
    public int lineTermination;
    public boolean wrap;
    public boolean verticalText;
    public TextParsing parsing = TextParsing.ONE_BYTE;
    public UnderlineStyle underline = UnderlineStyle.NONE;

    public String macroId = "0";

    // The barcodes of line printers, as LinePrinterBarcode takes them.
    public int barcodeType;
    public int barcodeHeight = 6;
    public int barcodeHeader = 1;
    public double barcodeRatio = 3;

    // The print model and rectangles.
    public boolean opaqueSource;
    public boolean opaquePattern;
    public int logicalOperation = Paint.NORMAL;
    public int patternId;
    public FillType currentPattern = FillType.BLACK;
    public int currentPatternId;
    /** In the coordinates of print direction 0. */
    public Transform patternReference = Transform.IDENTITY;

    public boolean patternTurns = true;
    public double rectangleWidth;
    public double rectangleHeight;

    // Raster graphics. A size of 0 is not set.
    public int rasterResolution = 75;
    /** What Configure Raster Data has put in place of the raster resolution and the palette, or nothing. */
    public List<InkLayer> inkLayers = List.of();

    public boolean rasterAlongPaperWidth = true;
    public Compression compression = Compression.UNENCODED;
    public int seedRowSource;
    public int sourceWidth;
    public int sourceHeight;
    public double destinationWidth;
    public double destinationHeight;
    /** Null while it is at the left of the logical page. */
    public @Nullable Double graphicsMargin;

    // Colour.
    public Palette palette = Palette.BLACK_AND_WHITE;
    public int paletteId;
    public int paletteControlId;
    public double firstComponent;
    public double secondComponent;
    public double thirdComponent;
    public int foreground = Colors.BLACK;
    public boolean monochrome;

    // HP-GL/2. A plot size of 0 is that of the picture frame.
    /** In the coordinates of print direction 0. */
    public Box pictureFrame = Box.EMPTY;

    public double plotWidth;
    public double plotHeight;

    public Environment(UserDefaults defaults) {
        page = LogicalPage.of(defaults.adjusted(defaults.size()), defaults.orientation());
        paperChosen = defaults.paperChosen();
        copies = defaults.copies();
        duplex = defaults.duplex();
        primaryFont = FontChoice.of(defaults.font());
        secondaryFont = primaryFont;
        lineTermination = defaults.lineTermination();
    }

    /** The custom paper, once both of its sides are known. */
    public @Nullable PageSize customSize() {
        return customWidth > 0 && customLength > 0 ? PageSize.custom(customWidth, customLength) : null;
    }

    /** A distance in PCL units, whose fraction does not count. */
    public double units(double count) {
        return ((long) count) * unit;
    }

    /** The printer moves by whole PCL units for each character, and drivers count on that. */
    public double inWholeUnits(double advance) {
        return Math.floor(advance / unit + 0.5) * unit;
    }

    /** A copy for a macro call to go back to. */
    public Environment copy() {
        try {
            return (Environment) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** The palette that raster data and patterns are printed with. */
    public Palette activePalette() {
        return monochrome ? palette.inGray() : palette;
    }

    /** The font that is in use. */
    public FontChoice font() {
        return shiftedOut ? secondaryFont : primaryFont;
    }
}
