package dev.platen.font;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A face that makes each glyph on first use and then keeps it. Safe for use by many threads. */
public abstract class LazyFace implements Face {
    private static final Glyph ABSENT = new Glyph(-1, Glyph.UNKNOWN, 0, GlyphShape.BLANK);

    private final String name;
    // Read without the lock: a glyph is immutable, and a reader that sees none takes the lock.
    private final Glyph[][] rows = new Glyph[256][];
    private final Map<Integer, Glyph> supplementary = new HashMap<>();

    /**
     * What a glyph looks like.
     *
     * @param advance in ems
     */
    public record Design(double advance, GlyphShape shape) {}

    /** Creates a face with this {@linkplain #name() name} and no glyphs yet. */
    protected LazyFace(String name) {
        this.name = name;
    }

    /** The design of a Unicode character, or null if the face has none. Called by one thread at a time. */
    protected abstract @Nullable Design design(int codePoint);

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final @Nullable Glyph glyph(int codePoint) {
        Glyph[] row = Character.isBmpCodePoint(codePoint) ? rows[codePoint >> 8] : null;
        Glyph glyph = row == null ? null : row[codePoint & 0xFF];
        if (glyph == null) {
            glyph = Character.isBmpCodePoint(codePoint) ? basicGlyph(codePoint) : supplementaryGlyph(codePoint);
        }
        return glyph.index() < 0 ? null : glyph;
    }

    @Override
    public final String toString() {
        return name;
    }

    private synchronized Glyph basicGlyph(int codePoint) {
        Glyph[] row = rows[codePoint >> 8];
        if (row == null) {
            row = new Glyph[256];
            rows[codePoint >> 8] = row;
        }
        if (row[codePoint & 0xFF] == null) {
            row[codePoint & 0xFF] = Character.isSurrogate((char) codePoint) ? ABSENT : make(codePoint, codePoint);
        }
        return row[codePoint & 0xFF];
    }

    /** The few characters past U+FFFF take the indices of the surrogates, which no character has. */
    private synchronized Glyph supplementaryGlyph(int codePoint) {
        Glyph glyph = supplementary.get(codePoint);
        if (glyph != null) {
            return glyph;
        }
        int index = Character.MIN_SURROGATE + supplementary.size();
        if (index > Character.MAX_SURROGATE || !Character.isValidCodePoint(codePoint)) {
            return ABSENT;
        }
        glyph = make(index, codePoint);
        if (glyph.index() >= 0) {
            supplementary.put(codePoint, glyph);
        }
        return glyph;
    }

    private Glyph make(int index, int codePoint) {
        Design design = design(codePoint);
        return design == null ? ABSENT : new Glyph(index, codePoint, design.advance(), design.shape());
    }
}
