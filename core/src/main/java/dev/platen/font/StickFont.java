package dev.platen.font;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * The plotter's stroke font. Its glyphs are {@linkplain GlyphShape.Stroked centre lines}.
 *
 * <p>The em is HP-GL/2's point size. A character's body starts at the origin, is {@link #BODY_WIDTH} wide and {@link
 * #CAP_HEIGHT} tall, and stands in a cell 1.5 times as wide and twice as tall. So for {@code SI w,h} the font's width
 * is {@code w / BODY_WIDTH} and its height {@code h / CAP_HEIGHT}; for a pitch, its width is {@code 1 / pitch /
 * CELL_WIDTH}. The characters of a DL or UC grid span the body.
 */
public final class StickFont extends LazyFace {
    /** The height of a capital letter, in ems. */
    public static final double CAP_HEIGHT = 2.0 / 3;
    /** The width of a character without the space after it, in ems. */
    public static final double BODY_WIDTH = 4.0 / 9;
    /** The advance of every fixed-spaced character, and of a proportional digit or space. */
    public static final double CELL_WIDTH = 1.5 * BODY_WIDTH;

    /** The distance from one baseline to the next, in ems. */
    public static final double LINE_HEIGHT = 2 * CAP_HEIGHT;

    private static final double GRID = CAP_HEIGHT / 24;
    /** Accents are drawn for small letters, whose top is this far below a capital's. */
    private static final double ACCENT_LIFT = 7 * GRID;

    private static final GlyphDrawings DRAWINGS = new GlyphDrawings("stick-font.txt", GRID);
    private static final Face FIXED = new StickFont("Stick", false);
    private static final Face PROPORTIONAL = new StickFont("Arc", true);

    private final boolean proportional;

    private StickFont(String name, boolean proportional) {
        super(name);
        this.proportional = proportional;
    }

    /** The face in which every character is {@link #CELL_WIDTH} wide. */
    public static Face fixed() {
        return FIXED;
    }

    /** The same strokes, each character only as wide as it needs: the plotter's arc font. */
    public static Face proportional() {
        return PROPORTIONAL;
    }

    @Override
    public double capHeight() {
        return CAP_HEIGHT;
    }

    @Override
    protected @Nullable Design design(int codePoint) {
        Outline strokes = codePoint == ' ' || codePoint == 0xA0 ? Outline.EMPTY : strokes(codePoint);
        if (strokes == null) {
            return null;
        }
        if (!proportional || strokes.isEmpty() || Character.isDigit(codePoint)) {
            return new Design(CELL_WIDTH, new GlyphShape.Stroked(strokes));
        }
        Box box = strokes.bounds();
        Outline flushLeft = strokes.transformed(Transform.translation(-box.left(), 0));
        return new Design(box.width() + CELL_WIDTH - BODY_WIDTH, new GlyphShape.Stroked(flushLeft));
    }

    private static @Nullable Outline strokes(int codePoint) {
        Outline drawn = DRAWINGS.lines(codePoint);
        return drawn != null ? drawn : composed(codePoint);
    }

    private static @Nullable Outline composed(int codePoint) {
        String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
        Outline accent = parts.length() == 2 ? DRAWINGS.lines(parts.charAt(1)) : null;
        if (accent == null) {
            return null;
        }
        boolean above = accent.bounds().bottom() < 0;
        Outline letter = DRAWINGS.lines(above && parts.charAt(0) == 'i' ? 'ı' : parts.charAt(0));
        if (letter == null) {
            return null;
        }
        double lift = above && letter.bounds().top() < ACCENT_LIFT / 2 - CAP_HEIGHT ? ACCENT_LIFT : 0;
        return Outline.builder()
                .append(letter)
                .append(accent.transformed(Transform.translation(0, -lift)))
                .build();
    }
}
