package dev.platen.pcl.internal;

import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.raster.Compression;
import dev.platen.hp.internal.raster.InkLayer;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pcl.internal.barcode.LinePrinterBarcode;
import dev.platen.pcl.internal.layout.ChannelTable;
import dev.platen.pcl.internal.layout.LogicalPage;
import dev.platen.pcl.internal.layout.PageSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The modified print environment (chapter 3): the settings that commands change, and that a macro call saves. Lengths
 * are in page units. Every field holds an immutable value, so a shallow copy is a whole one.
 */
final class Environment implements Cloneable {
    static final double DECIPOINT = Units.INCH / 720;
    /** A dot of the 300 dpi printer in which the manual gives its measures. */
    static final double DOT = Units.dot(300);

    /** What an overlay shares with the page under it. */
    record Placement(LogicalPage page, double leftRegistration, double topRegistration) {
        Placement with(LogicalPage other) {
            return new Placement(other, leftRegistration, topRegistration);
        }
    }

    // Job and page control.
    Placement placement;
    int copies;
    Sheet.Duplex duplex;
    double unit = DOT;
    double customWidth;
    double customLength;
    /** Whether Page Size has chosen the custom paper, whose width and length may still follow. */
    boolean customPaper;

    LinePrinterPaper.Wish linePrinterPaper = LinePrinterPaper.Wish.UNKNOWN;
    /** The text area in cursor coordinates; its bottom is the top margin plus the text length. */
    Box margins = Box.EMPTY;

    boolean perforationSkip = true;
    /** The VFC table that the job has loaded. A change of the page, the text length or the line spacing drops it. */
    @Nullable
    ChannelTable channels;

    // Fonts and text.
    FontSelector.Choice primaryFont;
    FontSelector.Choice secondaryFont;
    boolean shiftedOut;
    /** Whether the job has set the HMI since it last selected a font. */
    boolean hmiSet;

    boolean symbolSetChosen;
    int fontId;
    int lineTermination;
    boolean wrap;
    boolean verticalText;
    TextParsing parsing = TextParsing.ONE_BYTE;
    Underline.Style underline = Underline.Style.NONE;

    String macroId = "0";

    LinePrinterBarcode lineBarcode = LinePrinterBarcode.DEFAULT;

    // The print model and rectangles.
    boolean opaqueSource;
    boolean opaquePattern;
    int logicalOperation = Paint.NORMAL;
    int patternId;
    FillType currentPattern = FillType.BLACK;
    int currentPatternId;
    /** In the coordinates of print direction 0. */
    Transform patternReference = Transform.IDENTITY;

    boolean patternTurns = true;
    double rectangleWidth;
    double rectangleHeight;

    // Raster graphics. A size of 0 is not set.
    int rasterResolution = 75;
    /** What Configure Raster Data has put in place of the raster resolution and the palette, or nothing. */
    List<InkLayer> inkLayers = List.of();

    boolean rasterAlongPaperWidth = true;
    Compression compression = Compression.UNENCODED;
    int seedRowSource;
    int sourceWidth;
    int sourceHeight;
    double destinationWidth;
    double destinationHeight;
    /** Null while it is at the left of the logical page. */
    @Nullable
    Double graphicsMargin;

    // Colour.
    Palette palette = Palette.BLACK_AND_WHITE;
    int paletteId;
    int paletteControlId;
    double firstComponent;
    double secondComponent;
    double thirdComponent;
    int foreground = Colors.BLACK;
    boolean monochrome;

    // HP-GL/2. A plot size of 0 is that of the picture frame.
    /** In the coordinates of print direction 0. */
    Box pictureFrame = Box.EMPTY;

    double plotWidth;
    double plotHeight;

    Environment(UserDefaults defaults) {
        placement = new Placement(LogicalPage.of(defaults.adjusted(defaults.size()), defaults.orientation()), 0, 0);
        copies = defaults.copies();
        duplex = defaults.duplex();
        primaryFont = FontSelector.Choice.of(defaults.font());
        secondaryFont = primaryFont;
        lineTermination = defaults.lineTermination();
    }

    LogicalPage page() {
        return placement.page();
    }

    /** The custom paper, once both of its sides are known. */
    @Nullable
    PageSize customSize() {
        return customWidth > 0 && customLength > 0 ? PageSize.custom(customWidth, customLength) : null;
    }

    /** A distance in PCL units, whose fraction does not count. */
    double units(double count) {
        return ((long) count) * unit;
    }

    /** The printer moves by whole PCL units for each character, and drivers count on that. */
    double inWholeUnits(double advance) {
        return Math.floor(advance / unit + 0.5) * unit;
    }

    Environment copy() {
        try {
            return (Environment) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
