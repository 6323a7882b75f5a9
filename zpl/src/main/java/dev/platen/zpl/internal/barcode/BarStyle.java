package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.PostalPattern;
import dev.platen.barcode.ReadableLine;
import dev.platen.barcode.Symbol;
import dev.platen.page.Rotation;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.font.FontRequest;
import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * How a linear symbol is drawn. Lengths are in dots. The field is the bars alone: the readable line and the long ends
 * of guard bars lie outside it.
 *
 * @param wide the width of a wide bar, or 0 in a symbology of modules
 * @param guard how far the guard bars of UPC and EAN reach below the others
 * @param font of the readable line, or null for none
 */
record BarStyle(
        Rotation rotation,
        int module,
        int wide,
        int height,
        int guard,
        @Nullable SizedFont font,
        boolean isTextAbove) {
    // These distances were measured in Labelary's pictures at 8 dots/mm.
    private static final int GAP_BELOW = 6;
    private static final int GAP_BELOW_RETAIL = 4;
    private static final int GAP_ABOVE = 8;
    private static final int GUARD = 13;

    /** The guide sets the digits of UPC and EAN in OCR-B from this module on: 2, 3, 5 and 9 dots on its four heads. */
    private static final int MAX_OCR_MODULES_PER_INCH = 76;

    private static final int RETAIL_DIGIT_MODULES = 7;

    /** The style of a command whose height is followed by its two flags: print the line, and print it above. */
    static BarStyle of(BarcodeRequest request, int heightIndex) {
        Parameters values = request.values();
        return of(request, heightIndex, values.flag(heightIndex + 1, true), values.flag(heightIndex + 2, false));
    }

    static BarStyle of(BarcodeRequest request, int heightIndex, boolean hasText, boolean isTextAbove) {
        int module = request.defaults().module();
        FontRequest usual = new FontRequest('A', module * FontRequest.POWER_UP.height(), 0);
        SizedFont font =
                hasText ? request.chosenFont().orElseGet(() -> request.fonts().resident(usual)) : null;
        return new BarStyle(request.rotation(), module, 0, request.height(heightIndex), 0, font, isTextAbove);
    }

    /** The style of a UPC or EAN command. */
    static BarStyle retail(BarcodeRequest request) {
        BarStyle plain = of(request, 1);
        SizedFont font = plain.font;
        if (font != null && plain.module * MAX_OCR_MODULES_PER_INCH >= request.resolution()) {
            SizedFont smallest = request.fonts().resident(new FontRequest('E', 1, 0));
            int times = Math.max(1, (int) (RETAIL_DIGIT_MODULES * plain.module / smallest.width("0")));
            font = request.fonts().resident(new FontRequest('E', times * smallest.height(), 0));
        }
        return new BarStyle(
                plain.rotation, plain.module, 0, plain.height, request.scaled(GUARD), font, plain.isTextAbove);
    }

    /** This style for a symbology of two widths. A wide bar is rounded down to whole dots, as the guide's table has it. */
    BarStyle withRatio(double ratio) {
        int tenths = (int) Math.round(10 * ratio);
        return new BarStyle(rotation, module, module * tenths / 10, height, guard, font, isTextAbove);
    }

    Drawing draw(BarPattern pattern, Canvas canvas) {
        double dot = canvas.dot();
        BarWidths widths =
                wide == 0 ? BarWidths.ofModule(module * dot) : BarWidths.ofNarrowAndWide(module * dot, wide * dot);
        double width = pattern.width(widths);
        return new Drawing(rotation, width / dot, height, height, () -> {
            // Above the bars, the digits of UPC and EAN are one plain line.
            boolean isPlainLine = pattern.isRetail() && isTextAbove;
            ReadableLine line = isPlainLine ? null : line(dot);
            pattern.marks(
                            widths,
                            (height + guard) * dot,
                            guard * dot,
                            line,
                            canvas.device().paint())
                    .forEach(canvas::add);
            if (isPlainLine) {
                printCentred(pattern.text(), width, canvas);
            }
        });
    }

    /** Postal bars are a module wide and two and a half modules apart. */
    Drawing draw(PostalPattern pattern, Canvas canvas) {
        double dot = canvas.dot();
        int pitch = 5 * module / 2;
        Symbol symbol = pattern.symbol(module * dot, pitch * dot, height * dot);
        Drawing bars = Barcode.drawing(symbol, rotation, canvas);
        return new Drawing(rotation, bars.width(), height, height, () -> {
            bars.painter().run();
            printCentred(pattern.data(), symbol.shape().width(), canvas);
        });
    }

    private void printCentred(String text, double barsWidth, Canvas canvas) {
        ReadableLine line = line(canvas.dot());
        if (line != null) {
            canvas.add(line.centred(text, barsWidth / 2, canvas.device().paint()));
        }
    }

    private @Nullable ReadableLine line(double dot) {
        if (font == null) {
            return null;
        } else if (isTextAbove) {
            return new ReadableLine(font.font(dot), (font.baseline() - font.height() - GAP_ABOVE) * dot);
        } else if (guard > 0) {
            return ReadableLine.under(font.font(dot), (height + GAP_BELOW_RETAIL) * dot);
        }
        return new ReadableLine(font.font(dot), (height + GAP_BELOW + font.baseline()) * dot);
    }
}
