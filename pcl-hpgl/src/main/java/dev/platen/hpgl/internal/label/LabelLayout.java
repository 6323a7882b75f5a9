package dev.platen.hpgl.internal.label;

import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.page.GlyphRun;
import dev.platen.spi.text.Accents;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a label, up to a carriage return, placed about the pen as LO and DV say. It works in page units, with the
 * pen at the origin, x along the label's direction and y up.
 */
public final class LabelLayout {
    /** Marks the code of a downloaded character that prints whatever the symbol set. */
    public static final int USER_CHARACTER = 1 << 25;

    private static final int SPACES_PER_TAB = 5;

    /** Takes glyphs that share a font and a baseline, and where that starts. */
    public interface Runs {
        void add(Font font, GlyphRun glyphs, double x, double y);
    }

    /** A character at its distances along and across the text path. */
    private record Placed(Font font, Glyph glyph, double along, double across, double advance) {}

    private final LabelStyle style;
    private final LabelOrigin origin;
    private final TextPath path;
    private final List<Placed> characters = new ArrayList<>();
    private double along;
    private double across;
    private double firstAdvance = Double.NaN;
    private double lastAdvance;
    private int lastCode;
    private double widest;
    private @Nullable Cell tallest;

    public LabelLayout(LabelStyle style, LabelOrigin origin) {
        this.style = style;
        this.origin = origin;
        this.path = style.path;
    }

    public int size() {
        return characters.size();
    }

    public void addCharacter(Cell cell, int character) {
        int code = withAccent(cell.resolved(character));
        Glyph glyph = cell.glyph(code);
        lastCode = glyph == null ? 0 : code;
        lastAdvance = cell.advance(glyph);
        if (glyph != null) {
            characters.add(new Placed(cell.font(code), glyph, along, across, lastAdvance));
        }
        firstAdvance = Double.isNaN(firstAdvance) ? lastAdvance : firstAdvance;
        along += lastAdvance;
        widest = Math.max(widest, cell.width(glyph));
        tallest = tallest == null || cell.height() > tallest.height() ? cell : tallest;
    }

    /** Carries out a backspace, tab or line feed. Other control codes do nothing. */
    public void addControl(Cell cell, int code) {
        switch (code) {
            case '\b' -> along -= lastAdvance != 0 ? lastAdvance : cell.advance(null);
            case '\t' -> along += SPACES_PER_TAB * cell.advance(null);
            case '\n' -> across += cell.lineFeed();
            default -> {}
        }
        lastCode = 0;
    }

    /** Moves by spaces and lines, as CP does. */
    public void move(Cell cell, double spaces, double lines) {
        along += spaces * cell.advance(null);
        across -= lines * cell.lineFeed();
    }

    /** Where the pen is afterwards. */
    public double penX() {
        return x(travel(), across);
    }

    public double penY() {
        return y(travel(), across);
    }

    public void emit(Runs runs) {
        Cell cell = tallest;
        if (cell == null) {
            return;
        }
        double width = (path.isStacked() ? widest : along) - cell.trailingGap();
        double offset = origin.isOffset() ? cell.offset() : 0;
        double startX = offset - origin.across() * (width + 2 * offset) + (path == TextPath.LEFT ? along : 0);
        double startY =
                offset - origin.up() * (height(cell) + 2 * offset) + (path == TextPath.DOWN ? along - firstAdvance : 0);
        GlyphRun.Builder run = GlyphRun.builder();
        for (int i = 0; i < characters.size(); ) {
            Placed first = characters.get(i);
            run.clear();
            do {
                run.add(
                        characters.get(i).glyph(),
                        path == TextPath.RIGHT
                                ? characters.get(i).advance()
                                : first.font().advance(first.glyph()));
                i++;
            } while (i < characters.size() && follows(characters.get(i - 1), characters.get(i)));
            double at = first.along() + (path == TextPath.LEFT ? first.advance() : 0);
            runs.add(first.font(), run.build(), startX + x(at, first.across()), startY + y(at, first.across()));
        }
    }

    /** In PCL a stacked label's height leaves out its first character and part of the others, as GhostPCL prints it. */
    private double height(Cell cell) {
        if (!path.isStacked()) {
            return cell.height();
        }
        double baselines = along - firstAdvance;
        if (cell.isPlotter() || baselines == 0) {
            return baselines + cell.height();
        }
        return baselines * Cell.STACKING * cell.height() * (1 + style.extraLine) / cell.advance(null);
    }

    /** Puts a combining accent on the character before it, which is taken back. */
    private int withAccent(int code) {
        boolean decoded = (code & lastCode & LabelReader.DECODED) != 0;
        int joined = decoded ? Accents.join(lastCode ^ LabelReader.DECODED, code ^ LabelReader.DECODED) : Accents.APART;
        if (joined == Accents.APART) {
            return code;
        }
        along = characters.remove(characters.size() - 1).along();
        return LabelReader.DECODED | joined;
    }

    @SuppressWarnings("ReferenceEquality") // A cell keeps its fonts, and this runs for every character.
    private boolean follows(Placed before, Placed next) {
        return path == TextPath.RIGHT
                && next.font() == before.font()
                && next.across() == before.across()
                && next.along() == before.along() + before.advance();
    }

    private double travel() {
        return origin.movesOn(path) || tallest == null ? along : 0;
    }

    private double x(double onPath, double fed) {
        return onPath * path.x() + (style.reverseLineFeed ? -fed : fed) * path.y();
    }

    private double y(double onPath, double fed) {
        return onPath * path.y() - (style.reverseLineFeed ? -fed : fed) * path.x();
    }
}
