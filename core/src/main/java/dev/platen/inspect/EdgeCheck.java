package dev.platen.inspect;

import dev.platen.internal.text.ShownMark;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Units;
import java.util.List;

/** Finds content that the edge of the sheet cuts off. */
final class EdgeCheck {
    /** A glyph may lose a serif to the edge unnoticed. */
    private static final double TEXT_TOLERANCE = Units.POINT;

    /** A barcode may lose no more than rounding to printer dots would take. */
    private static final double BARCODE_TOLERANCE = Units.dot(300);

    /** Rules and pictures are often drawn over the edge, so that no white is left beside them. */
    private static final double BLEED = Units.INCH / 4;

    private EdgeCheck() {}

    static void run(List<ShownMark> marks, Box sheet, LayoutReport report) {
        for (ShownMark shown : marks) {
            Mark mark = shown.mark();
            Box whole = mark instanceof Mark.Stroke stroke
                    ? stroke.outline().bounds().grown(1)
                    : mark.bounds();
            Box ink = whole.intersection(shown.window());
            if (ink.isEmpty() || (mark instanceof Mark.Fill fill && fill.paint().equals(Paint.WHITE))) {
                continue;
            }
            if (ink.intersection(sheet).isEmpty()) {
                report.warn(
                        LayoutCode.OFF_PAGE,
                        ink,
                        LayoutReport.describe(mark) + " lies off the page, and does not print");
            } else if (!sheet.grown(tolerance(mark)).contains(ink)) {
                report.warn(
                        LayoutCode.OFF_PAGE, ink, LayoutReport.describe(mark) + " runs off the page, and is cut short");
            }
        }
    }

    private static double tolerance(Mark mark) {
        if (mark instanceof Mark.Barcode) {
            return BARCODE_TOLERANCE;
        }
        return mark instanceof Mark.Text ? TEXT_TOLERANCE : BLEED;
    }
}
