package dev.platen.pgl.internal.barcode;

import static dev.platen.pgl.internal.barcode.BarcodeOptions.TENTH;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Encoder;
import dev.platen.barcode.ReadableLine;
import dev.platen.font.Font;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear barcode. Its height holds a blank guard band above the bars and another below, and the readable line. */
record LinearDesign(
        DataShape data,
        Encoder<BarPattern> encoder,
        BarWidths widths,
        double height,
        Kind kind,
        @Nullable Text text) implements BarcodeDesign {

    /** Upright bars start this far below SR. Jobs from label drivers confirm it. */
    private static final double GUARD_BAND = TENTH;

    /** Bars shorter than this leave no room for a readable line: H3 has none. */
    private static final double MIN_BAR_HEIGHT = TENTH / 2;

    private static final int RETAIL_LEFT_MODULES = 11;
    private static final int RETAIL_RIGHT_MODULES = 7;

    /** The digits of UPC and EAN stand this far under their bars, between the guard bars. */
    private static final double RETAIL_TEXT_GAP = TENTH / 5;

    enum Kind {
        PLAIN,
        /** UPC or EAN, whose left quiet zone is part of the symbol. */
        RETAIL,
        /** The same, with long guard bars even where there is no text between them. */
        RETAIL_WITH_DESCENDERS
    }

    /** A readable line with its font. */
    record Text(Caption caption, Font font) {}

    @Override
    public BarcodeDesign withCaption(Caption caption, BarcodeWarnings warnings) {
        boolean fits = height - 2 * GUARD_BAND - Caption.HEIGHT >= MIN_BAR_HEIGHT;
        if (!fits && !caption.suppressed()) {
            warnings.warn(
                    BarcodeCode.READABLE_LINE, "the barcode is too low for a readable line; it prints without one");
        }
        Text wanted = fits && !caption.suppressed() ? new Text(caption, caption.font(isRetail(), warnings)) : null;
        // The line that PDF;S hides keeps its room: jobs put a caption of their own there.
        double hidden = fits && caption.suppressed() && !isRetail() ? Caption.HEIGHT : 0;
        return new LinearDesign(data, encoder, widths, height - hidden, kind, wanted);
    }

    @Override
    public DrawnBarcode draw(String content, BarcodeWarnings warnings) throws BarcodeDataException {
        BarPattern pattern = encoder.encode(content);
        double width = pattern.width(widths);
        double left = isRetail() ? RETAIL_LEFT_MODULES * widths.module() : 0;
        double right = isRetail() ? RETAIL_RIGHT_MODULES * widths.module() : 0;
        double top = GUARD_BAND + (text != null && text.caption().above() ? Caption.HEIGHT : 0);
        double descent = kind == Kind.RETAIL_WITH_DESCENDERS ? GUARD_BAND : 0;
        List<Mark> marks = text == null
                ? pattern.marks(widths, height - 2 * GUARD_BAND, descent, null, Paint.BLACK)
                : captioned(pattern, text, width);
        return new DrawnBarcode(
                Marks.transformed(marks, Transform.translation(left, top)),
                new Box(0, 0, left + width + right, height));
    }

    boolean isRetail() {
        return kind != Kind.PLAIN;
    }

    private List<Mark> captioned(BarPattern pattern, Text wanted, double width) {
        double bars = height - 2 * GUARD_BAND - Caption.HEIGHT;
        boolean above = wanted.caption().above();
        if (isRetail() && !above) {
            ReadableLine line = new ReadableLine(wanted.font(), bars + RETAIL_TEXT_GAP + Caption.HEIGHT);
            return pattern.marks(widths, bars + GUARD_BAND, GUARD_BAND, line, Paint.BLACK);
        }
        String shown = pattern.text()
                .substring(0, Math.min(pattern.text().length(), wanted.caption().maxLength()));
        ReadableLine line = new ReadableLine(wanted.font(), above ? -GUARD_BAND : bars + GUARD_BAND + Caption.HEIGHT);
        return pattern.withText(shown).marks(widths, bars, 0, condensed(line, shown, width), Paint.BLACK);
    }

    /** Keeps text from reaching past its bars, where it could leave the label or run into a neighbour. */
    private static ReadableLine condensed(ReadableLine line, String shown, double width) {
        double scale = Math.max(width, shown.length() * Caption.MIN_PITCH) / line.width(shown);
        Font font = line.font();
        return scale < 1
                ? new ReadableLine(new Font(font.face(), scale * font.width(), font.height(), 0, 0), line.baseline())
                : line;
    }
}
