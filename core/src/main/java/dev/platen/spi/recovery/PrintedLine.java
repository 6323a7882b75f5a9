package dev.platen.spi.recovery;

import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import dev.platen.spi.recovery.Neighbours.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * Glyphs of recovered fonts that print one after another on a baseline. One word may take its glyphs from several
 * fonts, and one font may hold several typefaces, so it is the line and not the font that tells a glyph's size.
 */
final class PrintedLine {
    /** Kerning stays below this many ems, and the tightest space of justified text above. */
    private static final double MIN_SPACE = 0.115;

    /** The glyphs on each side that are asked for the size of the type. */
    private static final int SIZE_WINDOW = 6;

    private final Transform placement;
    private final Transform fromPage;
    private final List<Printed> glyphs = new ArrayList<>();

    /** One appearance of a glyph, with its start and end along the line in page units. */
    private record Printed(GlyphReading reading, Mark.Text text, double start, double end) {
        double statedEm() {
            return Math.abs(text.font().height());
        }
    }

    private PrintedLine(Transform placement) {
        this.placement = placement;
        this.fromPage = placement.inverse();
    }

    /** The lines of some text marks, which are in the order of printing. */
    static List<PrintedLine> of(List<Mark.Text> texts, Function<Mark.Text, FontReading> fonts) {
        List<PrintedLine> lines = new ArrayList<>();
        PrintedLine line = null;
        for (Mark.Text text : texts) {
            if (line == null || !line.continuesWith(text)) {
                line = new PrintedLine(text.placement());
                lines.add(line);
            }
            line.add(text, fonts.apply(text));
        }
        return lines;
    }

    private boolean continuesWith(Mark.Text text) {
        Transform at = text.placement();
        return at.hasSameAxes(placement)
                && Math.abs(fromPage.y(at.e(), at.f())) < 1
                && !glyphs.isEmpty()
                && fromPage.x(at.e(), at.f()) >= glyphs.get(glyphs.size() - 1).start;
    }

    private void add(Mark.Text text, FontReading font) {
        GlyphRun run = text.glyphs();
        double start = fromPage.x(text.placement().e(), text.placement().f());
        for (int i = 0; i < run.size(); i++) {
            glyphs.add(new Printed(font.reading(run.glyph(i)), text, start + run.offset(i), start + run.offset(i + 1)));
        }
    }

    /** Tells each glyph how high the capitals around it are: the median of what its neighbours show. */
    void shareSizes() {
        double[] capitals = new double[2 * SIZE_WINDOW + 1];
        for (int i = 0; i < glyphs.size(); i++) {
            Printed own = glyphs.get(i);
            int count = 0;
            for (int near = Math.max(0, i - SIZE_WINDOW); near <= i + SIZE_WINDOW && near < glyphs.size(); near++) {
                Printed other = glyphs.get(near);
                if (other.reading.showsSize()) {
                    capitals[count++] = other.reading.ownCapital() * other.statedEm();
                }
            }
            if (count > 0) {
                Arrays.sort(capitals, 0, count);
                own.reading.addCapital(capitals[count / 2] / own.statedEm());
            }
        }
    }

    /** Tells each glyph what its neighbours are taken for. */
    void countNeighbours() {
        for (int i = 0; i < glyphs.size(); i++) {
            Kind left = i == 0 || isSpacedFromNext(i - 1) ? Kind.SPACE : kind(i - 1);
            Kind right = i == glyphs.size() - 1 || isSpacedFromNext(i) ? Kind.SPACE : kind(i + 1);
            glyphs.get(i).reading.neighbours().add(left, right);
        }
    }

    /** Notes how far the cursor was moved after each mark: forward to make a word space, or back to kern. */
    void findGaps(IdentityHashMap<Mark.Text, Double> gaps) {
        for (int i = 0; i < glyphs.size() - 1; i++) {
            Printed before = glyphs.get(i);
            double gap = glyphs.get(i + 1).start - before.end;
            boolean isSpace = isSpacedFromNext(i) && kind(i) != Kind.SPACE && kind(i + 1) != Kind.SPACE;
            // A longer move back prints one character over another.
            boolean isKerning = gap < 0 && -gap < (before.end - before.start) / 2;
            if (isSpace || isKerning) {
                gaps.put(before.text, gap);
            }
        }
    }

    private Kind kind(int index) {
        return Kind.of(glyphs.get(index).reading.codePoint());
    }

    private boolean isSpacedFromNext(int index) {
        Printed before = glyphs.get(index);
        double gap = glyphs.get(index + 1).start - before.end;
        return gap > 0 && gap > MIN_SPACE * before.reading.trueEm() * before.statedEm();
    }
}
