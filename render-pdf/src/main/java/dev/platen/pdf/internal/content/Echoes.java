package dev.platen.pdf.internal.content;

import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the glyphs that a job strikes a second time for bold or a shadow, so that they are read only once. */
final class Echoes {
    /** A second strike is within this many ems of the first. */
    private static final double NEAR = 0.12;

    private static final int MOST_RUNS = 8;

    private final List<Mark.Text> line = new ArrayList<>();
    private final BitSet echoes = new BitSet();

    /** The glyphs of a run that repeat those of the last few runs on its line. The answer holds until the next call. */
    BitSet find(Mark.Text text) {
        echoes.clear();
        double near = NEAR * Math.abs(text.font().width());
        for (Mark.Text earlier : line) {
            Transform at = text.placement();
            Transform back = earlier.placement().inverse();
            double start = back.x(at.e(), at.f());
            if (!Canvas.isParallel(at, earlier.placement()) || !(Math.abs(back.y(at.e(), at.f())) <= near)) {
                line.clear();
                break;
            }
            if (start < earlier.glyphs().width() - near
                    && text.font().height() == earlier.font().height()) {
                compare(text.glyphs(), start, earlier.glyphs(), near);
            }
        }
        if (line.size() == MOST_RUNS) {
            line.remove(0);
        }
        line.add(text);
        return echoes;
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
                echoes.set(i);
            }
        }
    }
}
