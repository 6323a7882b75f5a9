package dev.platen.inspect;

import dev.platen.barcode.Symbol;
import dev.platen.barcode.SymbolShape;
import dev.platen.inspect.InkMap.Spot;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Units;
import org.jspecify.annotations.Nullable;

/** Finds what would stop a barcode from scanning: ink over it, and ink or the sheet's edge in its quiet zone. */
final class BarcodeCheck {
    /** Scanners forgive a margin a little short of the standard's, and label designers count on it. */
    private static final double MIN_QUIET_ZONE_SHARE = 0.7;

    /** Ink that only touches a symbol is not over it. */
    private static final double TOUCH_TOLERANCE = Units.POINT / 2;

    private BarcodeCheck() {}

    static void run(InkMap ink, Box sheet, LayoutReport report) {
        for (Spot spot : ink.spots) {
            if (spot.mark() instanceof Mark.Barcode code) {
                check(code, spot.order(), ink, sheet, report);
            }
        }
    }

    /** The first other ink that lies on a symbol, or null if there is none. */
    static @Nullable Spot inkOver(Mark.Barcode code, int order, InkMap ink) {
        return otherInk(code, order, ink, code.bounds().grown(-TOUCH_TOLERANCE));
    }

    private static void check(Mark.Barcode code, int order, InkMap ink, Box sheet, LayoutReport report) {
        Box bounds = code.bounds();
        Spot over = inkOver(code, order, ink);
        if (over != null) {
            Mark other = over.mark();
            OverlapCheck.warn(over.order() > order ? other : code, over.order() > order ? code : other, report);
            return;
        }
        Box zone = quietZone(code);
        Spot beside = otherInk(code, order, ink, zone);
        if (beside != null
                || (sheet.grown(TOUCH_TOLERANCE).contains(bounds)
                        && !sheet.grown(TOUCH_TOLERANCE).contains(zone))) {
            String obstacle = beside == null ? "the edge of the page" : LayoutReport.describe(beside.mark());
            double needed = Math.round(code.symbol().quietZone() / Units.INCH * 100) / 100.0;
            report.warn(
                    LayoutCode.QUIET_ZONE,
                    bounds,
                    LayoutReport.describe(code) + " needs a quiet zone of " + needed + " in, but " + obstacle
                            + " is nearer; it may not scan");
        }
    }

    /** The symbol with its margins. A linear one needs them only beside the middle of its bars, where it is scanned. */
    private static Box quietZone(Mark.Barcode code) {
        Symbol symbol = code.symbol();
        double margin = MIN_QUIET_ZONE_SHARE * symbol.quietZone();
        double width = symbol.shape().width();
        double height = symbol.shape().height();
        Box zone = symbol.symbology().isTwoDimensional()
                ? new Box(0, 0, width, height).grown(margin)
                : new Box(-margin, height / 3, width + margin, 2 * height / 3);
        return code.placement().bounds(zone);
    }

    private static @Nullable Spot otherInk(Mark.Barcode code, int order, InkMap ink, Box area) {
        for (Spot spot : ink.touching(area)) {
            if (spot.order() != order && !belongsTo(code, spot)) {
                return spot;
            }
        }
        return null;
    }

    /** Whether ink is the symbol printed again, the ground of a reversed symbol, or a part of its readable line. */
    private static boolean belongsTo(Mark.Barcode code, Spot spot) {
        if (spot.mark() instanceof Mark.Text text) {
            String shown = lettersAndDigits(text.text());
            String data = lettersAndDigits(code.symbol().data());
            boolean spellsData = data.contains(shown) || shown.startsWith(data);
            return spellsData && !code.symbol().symbology().isTwoDimensional() && !coversBars(spot.box(), code);
        } else if (spot.mark() instanceof Mark.Barcode other) {
            return other.bounds().equals(code.bounds())
                    && other.symbol().data().equals(code.symbol().data());
        }
        return spot.box().contains(code.bounds());
    }

    /** A readable line may stand inside a symbol's bounds, but only where the bars are shortened to make room for it. */
    private static boolean coversBars(Box glyph, Mark.Barcode code) {
        Box area = code.placement().inverse().bounds(glyph.grown(-TOUCH_TOLERANCE));
        if (!(code.symbol().shape() instanceof SymbolShape.Grid grid)) {
            return !glyph.grown(-TOUCH_TOLERANCE).intersection(code.bounds()).isEmpty();
        }
        for (int row = 0; row < grid.rows().count(); row++) {
            if (reaches(grid.rows(), row, area.top(), area.bottom())) {
                for (int column = 0; column < grid.columns().count(); column++) {
                    if (reaches(grid.columns(), column, area.left(), area.right()) && grid.isDark(column, row)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean reaches(SymbolShape.Axis axis, int cell, double from, double to) {
        return axis.edge(cell) < to && axis.edge(cell + 1) > from;
    }

    private static String lettersAndDigits(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
        return kept.toString();
    }
}
