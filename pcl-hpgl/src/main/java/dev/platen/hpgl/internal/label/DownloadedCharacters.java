package dev.platen.hpgl.internal.label;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.StickFont;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Outline;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stroked characters that a job draws itself, in the Stick font's cell. */
public final class DownloadedCharacters implements Face {
    /** The code that the character of UC is kept under. */
    public static final int USER_DEFINED = 256;

    private static final int PEN_UP = -128;
    private static final double DL_GRID = 32;
    private static final int UC_PEN_CONTROL = 99;
    private static final double UC_COLUMNS = 4;
    private static final double UC_ROWS = 8;

    private final Limits limits;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private long bytes;

    public DownloadedCharacters(Limits limits) {
        this.limits = limits;
    }

    /** DL: points on a grid of 32 by 32 over the character's body. The first, and each after -128, is a pen-up move. */
    public void download(Instruction in) {
        if (!in.hasNumber()) {
            clear();
            return;
        }
        int code = in.within(0, 255);
        Outline.Builder strokes = Outline.builder();
        boolean down = false;
        while (in.hasNumber()) {
            double x = in.clamped();
            if (x != PEN_UP) {
                add(strokes, x / DL_GRID, in.clamped() / DL_GRID, down);
            }
            down = x != PEN_UP;
        }
        store(code, code > ' ' && code < 0x7F ? code : Glyph.UNKNOWN, strokes.build());
    }

    /** UC: steps on a grid of 4 by 8 over the character's body, with 99 to lower the pen and -99 to raise it. */
    public void defineUserCharacter(Instruction in) {
        Outline.Builder strokes = Outline.builder();
        double x = 0;
        double y = 0;
        boolean down = false;
        while (in.hasNumber()) {
            double step = in.clamped();
            if (Math.abs(step) >= UC_PEN_CONTROL) {
                down = step > 0;
                if (down) {
                    add(strokes, x, y, false);
                }
            } else {
                x += step / UC_COLUMNS;
                y += in.clamped() / UC_ROWS;
                if (down) {
                    add(strokes, x, y, true);
                }
            }
        }
        store(USER_DEFINED, Glyph.UNKNOWN, strokes.build());
    }

    public void clear() {
        glyphs.clear();
    }

    @Override
    public String name() {
        return "Downloaded";
    }

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        return glyphs.get(codePoint);
    }

    @Override
    public double capHeight() {
        return StickFont.CAP_HEIGHT;
    }

    /** Takes a point as shares of the body's width and height. */
    private void add(Outline.Builder strokes, double x, double y, boolean down) {
        limits.check(Limit.POLYGON_POINTS, strokes.pointCount() + 1L);
        if (down) {
            strokes.lineTo(x * StickFont.BODY_WIDTH, -y * StickFont.CAP_HEIGHT);
        } else {
            strokes.moveTo(x * StickFont.BODY_WIDTH, -y * StickFont.CAP_HEIGHT);
        }
    }

    /** A character that is replaced still counts against the limit, since a page may hold it. */
    private void store(int code, int codePoint, Outline strokes) {
        bytes += strokes.heapBytes();
        limits.check(Limit.FONT_MEMORY, bytes);
        if (strokes.isEmpty()) {
            glyphs.remove(code);
        } else {
            glyphs.put(code, new Glyph(code, codePoint, StickFont.CELL_WIDTH, new GlyphShape.Stroked(strokes)));
        }
    }
}
