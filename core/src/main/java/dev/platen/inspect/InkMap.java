package dev.platen.inspect;

import dev.platen.internal.text.Letter;
import dev.platen.internal.text.ShownMark;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Texture;
import dev.platen.page.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The dark ink of a page as boxes, filed in a grid of cells so that neighbours are found without a search. A cell holds
 * only so many and the work on a page is capped, so a page that is black with marks stays quick, and is checked in part.
 */
final class InkMap {
    /**
     * A glyph, a barcode, a filled box or a straight stretch of line.
     *
     * @param order the place of its mark in painting order
     * @param codePoint a glyph's character, or 0
     */
    record Spot(Box box, Mark mark, int order, int codePoint) {}

    private static final int CELLS_ACROSS = 256;

    /** A cell is at least one line of text high, so that an ordinary glyph lies in few cells. */
    private static final double MIN_CELL_SIZE = Units.INCH / 6;

    // These three bound the time and memory that one page can take.
    private static final int MAX_PER_CELL = 24;
    private static final int MAX_SPOTS = 100_000;
    private static final int MAX_CELL_VISITS = 2_000_000;

    /** Colours darker than middle grey, on a scale from 0 to 255, count as ink. */
    private static final int MAX_INK_LUMINANCE = 127;

    private final Box sheet;
    private final double cell;
    private final Map<Integer, List<Spot>> cells = new HashMap<>();

    /** Every spot in painting order, those that were later painted out included. */
    final List<Spot> spots = new ArrayList<>();

    private final boolean withRules;

    private int visits;

    /** The map of a page, on which rules and boxes matter only beside a barcode. */
    InkMap(List<ShownMark> marks, Box sheet) {
        this(marks, sheet, marks.stream().anyMatch(shown -> shown.mark() instanceof Mark.Barcode));
    }

    InkMap(List<ShownMark> marks, Box sheet, boolean withRules) {
        this.sheet = sheet;
        this.withRules = withRules;
        this.cell = Math.max(MIN_CELL_SIZE, Math.max(sheet.width(), sheet.height()) / CELLS_ACROSS);
        for (int order = 0; order < marks.size() && spots.size() < MAX_SPOTS; order++) {
            add(marks.get(order), order);
        }
    }

    /** The spots that reach into a box and have not been painted out. One may be listed more than once. */
    List<Spot> touching(Box box) {
        List<Spot> found = new ArrayList<>();
        for (List<Spot> held : cellsUnder(box)) {
            for (Spot spot : held) {
                if (!spot.box().intersection(box).isEmpty()) {
                    found.add(spot);
                }
            }
        }
        return found;
    }

    private void add(ShownMark shown, int order) {
        Mark mark = shown.mark();
        if (mark instanceof Mark.Text text
                && isDark(text.paint())
                && text.placement().keepsAxes()) {
            for (int i = 0; i < text.glyphs().size(); i++) {
                Box shape = text.glyphs().glyph(i).shape().bounds();
                if (shape.width() > 0 || shape.height() > 0) {
                    add(
                            Letter.ink(text, i),
                            shown,
                            order,
                            text.glyphs().glyph(i).codePoint());
                }
            }
        } else if (mark instanceof Mark.Barcode
                || (withRules && mark instanceof Mark.Fill fill && isDark(fill.paint()))) {
            add(mark.bounds(), shown, order, 0);
        } else if (mark instanceof Mark.Fill fill && fill.paint().equals(Paint.WHITE)) {
            erase(fill.bounds().intersection(shown.window()));
        } else if (withRules && mark instanceof Mark.Stroke stroke && isDark(stroke.paint())) {
            addRules(stroke, shown, order);
        }
    }

    /** Only level and upright lines: the box round any other is mostly paper. */
    private void addRules(Mark.Stroke stroke, ShownMark shown, int order) {
        Outline outline = stroke.outline();
        int next = 0;
        int start = 0;
        for (int i = 0; i < outline.segmentCount(); i++) {
            Outline.Verb verb = outline.verb(i);
            start = verb == Outline.Verb.MOVE ? next : start;
            if (next > 0 && (verb == Outline.Verb.LINE || verb == Outline.Verb.CLOSE)) {
                int end = verb == Outline.Verb.LINE ? next : start;
                Box line = Box.spanning(outline.x(next - 1), outline.y(next - 1), outline.x(end), outline.y(end));
                if (line.isEmpty()) {
                    add(line.grown(Math.max(1, stroke.pen().width() / 2)), shown, order, 0);
                }
            }
            next += verb.points();
        }
    }

    private void add(Box ink, ShownMark shown, int order, int codePoint) {
        Box box = ink.intersection(shown.window()).intersection(sheet);
        if (box.isEmpty() || spots.size() == MAX_SPOTS) {
            return;
        }
        Spot spot = new Spot(box, shown.mark(), order, codePoint);
        spots.add(spot);
        for (List<Spot> held : cellsUnder(box)) {
            if (held.size() < MAX_PER_CELL) {
                held.add(spot);
            }
        }
    }

    private void erase(Box white) {
        for (List<Spot> held : cellsUnder(white)) {
            held.removeIf(spot -> !(spot.mark() instanceof Mark.Barcode)
                    && !white.intersection(spot.box()).isEmpty());
        }
    }

    private List<List<Spot>> cellsUnder(Box area) {
        Box box = area.intersection(sheet);
        List<List<Spot>> under = new ArrayList<>();
        if (box.isEmpty() || visits > MAX_CELL_VISITS) {
            return under;
        }
        for (int row = (int) (box.top() / cell); row <= box.bottom() / cell; row++) {
            for (int column = (int) (box.left() / cell); column <= box.right() / cell; column++) {
                under.add(cells.computeIfAbsent(row * (CELLS_ACROSS + 1) + column, key -> new ArrayList<>(2)));
            }
        }
        visits += under.size();
        return under;
    }

    /** Tints, patterns and pale colours are backgrounds and watermarks, which are meant to be printed over. */
    private static boolean isDark(Paint paint) {
        return paint.texture() instanceof Texture.Solid solid && Colors.luminance(solid.rgb()) <= MAX_INK_LUMINANCE;
    }
}
