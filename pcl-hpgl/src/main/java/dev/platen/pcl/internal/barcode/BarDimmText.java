package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.ReadableLine;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Units;

/**
 * The readable line of a BarDIMM symbol.
 *
 * @param style the value of {@code p}: its units place the text, its tens and hundreds add to it
 * @param fontCode the value of {@code h}: its units name the family, and its hundreds the style
 */
record BarDimmText(int style, int fontCode) {
    static final int NONE = 1;
    static final int HALF_EMBEDDED = 3;
    static final int BELOW = 4;

    private static final int EMBEDDED = 2;
    private static final int ABOVE = 5;
    private static final double MAX_SIZE = 15 * Units.POINT;

    /** The clear space between text and bars, in heights of a capital. */
    private static final double GAP = 0.25;

    /** Embedded text leaves this share of the bars' width whole, for the start and the stop. */
    private static final double CLEAR_ENDS = 0.2;

    /** A readable line, and how much the bars above it are cut short. */
    record Layout(ReadableLine line, double inset) {}

    static BarDimmText of(BarDimmSelection selection, int usualStyle) {
        int style = (int) selection.value('p', 0, usualStyle);
        return new BarDimmText(style % 10 == 0 ? style + usualStyle % 10 : style, (int) selection.value('h', 0, 0));
    }

    boolean isShown() {
        return style % 10 >= EMBEDDED && style % 10 <= ABOVE;
    }

    boolean showsStartAndStop() {
        return style / 10 % 10 == 1;
    }

    boolean showsCheck() {
        return style >= 100;
    }

    /** The same text kept clear of the symbol, for one whose bars cannot be cut short. */
    BarDimmText outside() {
        return isEmbedded() ? new BarDimmText(BELOW, fontCode) : this;
    }

    /** Sizes a text to a width, and places it against bars of a height. */
    Layout layOut(String text, double width, double height, BarcodeStyle barcodeStyle) {
        Font largest = Font.of(face(barcodeStyle), isEmbedded() ? Math.min(MAX_SIZE, height / 2) : MAX_SIZE);
        ReadableLine sized = new ReadableLine(largest, 0).fitted(text, isEmbedded() ? (1 - CLEAR_ENDS) * width : width);
        double capital = sized.capHeight();
        double baseline = switch (style % 10) {
            case EMBEDDED -> height;
            case HALF_EMBEDDED -> height + capital / 2;
            case ABOVE -> -2 * GAP * capital;
            default -> height + (1 + GAP) * capital;
        };
        return new Layout(
                new ReadableLine(sized.font(), baseline), isEmbedded() ? height - baseline + (1 + GAP) * capital : 0);
    }

    private boolean isEmbedded() {
        return style % 10 == EMBEDDED || style % 10 == HALF_EMBEDDED;
    }

    private Face face(BarcodeStyle barcodeStyle) {
        int weight = fontCode / 100;
        boolean bold = weight != 1 && weight != 2;
        boolean italic = weight == 2 || weight == 4;
        return switch (fontCode % 10) {
            case 2 -> ResidentFamily.SANS.face(bold, italic);
            case 3 -> ResidentFamily.CONDENSED.face(bold, italic);
            case 4 -> ResidentFamily.SERIF.face(bold, italic);
            case 5 -> barcodeStyle.ocrB();
            default -> ResidentFamily.MONO.face(bold, italic);
        };
    }
}
