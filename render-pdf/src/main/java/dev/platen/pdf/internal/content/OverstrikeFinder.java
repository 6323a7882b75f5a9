package dev.platen.pdf.internal.content;

import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the glyphs that a job prints a second time, slightly shifted, to make bold or a shadow. They are hidden from
 * text extraction, so that a search finds the word and not doubled letters.
 */
final class OverstrikeFinder {
    /** A glyph counts as a repeat if it is within this many ems of the first, which is less than any letter is wide. */
    private static final double MAX_OFFSET = 0.12;

    /** How many earlier runs of the line are compared. The limit keeps a long line from taking quadratic time. */
    private static final int MAX_RUNS = 8;

    private final List<Mark.Text> line = new ArrayList<>();
    private final BitSet overstrikes = new BitSet();

    /** The indexes of the glyphs that repeat those of earlier runs on the line. The next call reuses the set. */
    BitSet find(Mark.Text text) {
        overstrikes.clear();
        double near = MAX_OFFSET * Math.abs(text.font().width());
        for (Mark.Text earlier : line) {
            Transform at = text.placement();
            Transform back = earlier.placement().inverse();
            double start = back.x(at.e(), at.f());
            if (!at.hasSameAxes(earlier.placement()) || !(Math.abs(back.y(at.e(), at.f())) <= near)) {
                line.clear();
                break;
            }
            if (start < earlier.glyphs().width() - near
                    && text.font().height() == earlier.font().height()) {
                compare(text.glyphs(), start, earlier.glyphs(), near);
            }
        }
        if (line.size() == MAX_RUNS) {
            line.remove(0);
        }
        line.add(text);
        return overstrikes;
    }

    private void compare(GlyphRun run, double start, GlyphRun earlier, double near) {
        for (int i = 0, twin = 0; i < run.size(); i++) {
            double x = start + run.offset(i);
            while (twin < earlier.size() && earlier.offset(twin) < x - near) {
                twin++;
            }
            if (twin < earlier.size()
                    && earlier.offset(twin) <= x + near
                    && earlier.glyph(twin).codePoint() == run.glyph(i).codePoint()) {
                overstrikes.set(i);
            }
        }
    }
}
