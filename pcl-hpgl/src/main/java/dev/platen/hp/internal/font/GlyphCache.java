package dev.platen.hp.internal.font;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps the glyph of each 16-bit code, or that it has none, in rows of 256. */
abstract class GlyphCache {
    private static final Glyph NONE = new Glyph(-1, Glyph.UNKNOWN, 0, GlyphShape.BLANK);

    private final Glyph[][] rows = new Glyph[256][];

    /** Makes the glyph of a code that is asked for the first time. */
    abstract @Nullable Glyph load(int code);

    public final @Nullable Glyph glyph(int code) {
        if (code >>> 16 != 0) {
            return null;
        }
        Glyph[] row = rows[code >> 8];
        if (row == null) {
            row = new Glyph[256];
            rows[code >> 8] = row;
        }
        Glyph glyph = row[code & 0xFF];
        if (glyph == null) {
            Glyph loaded = load(code);
            glyph = loaded == null ? NONE : loaded;
            row[code & 0xFF] = glyph;
        }
        return glyph.index() < 0 ? null : glyph;
    }

    /** Has a code's glyph loaded again on its next use. */
    final void forgetAll() {
        Arrays.fill(rows, null);
    }

    final void forget(int code) {
        if (rows[code >> 8] != null) {
            rows[code >> 8][code & 0xFF] = null;
        }
    }
}
