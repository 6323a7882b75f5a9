package dev.platen.pdf.internal.content;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.pdf.internal.image.Rendition;
import org.jspecify.annotations.Nullable;

/**
 * A paint in PDF's terms.
 *
 * @param rgb the colour, which is that of the ink if there is a bilevel tile
 * @param opacity from 0 to {@link #OPAQUE}
 */
record Ink(Blend blend, int rgb, int opacity, @Nullable Tiling tiling) {
    static final int OPAQUE = 255;

    /** Leaves the page as it is. */
    static final Ink NONE = new Ink(Blend.NORMAL, 0, 0, null);

    /**
     * A repeated cell.
     *
     * @param ground the colour that is painted under the cell, or {@link #CLEAR}
     */
    record Tiling(Texture.Tile tile, int ground, Rendition rendition) {
        static final int CLEAR = -1;
    }

    static Ink solid(Blend blend, int rgb) {
        return new Ink(blend, rgb, OPAQUE, null);
    }

    boolean isNone() {
        return opacity == 0;
    }

    /** Whether a second coat changes nothing. */
    boolean isIdempotent() {
        return blend != Blend.DIFFERENCE && opacity == OPAQUE;
    }

    /**
     * The same effect from a cell with no clear pixels, where a blend mode can give it. Some viewers paint the clear
     * pixels of a pattern black when they fill a stencil with it.
     */
    Ink forStencil() {
        if (tiling == null
                || tiling.ground() != Tiling.CLEAR
                || tiling.tile().cell().format() != Raster.Format.BILEVEL) {
            return this;
        }
        Blend mode = blend != Blend.NORMAL
                ? blend
                : rgb == Colors.BLACK ? Blend.MULTIPLY : rgb == Colors.WHITE ? Blend.SCREEN : blend;
        int neutral = mode == Blend.MULTIPLY ? Colors.WHITE : Colors.BLACK;
        return mode == Blend.NORMAL
                ? this
                : new Ink(mode, rgb, opacity, new Tiling(tiling.tile(), neutral, tiling.rendition()));
    }

    /** The same colour or pattern, painted over the page in the plain way. */
    Ink plain() {
        return new Ink(Blend.NORMAL, rgb, OPAQUE, tiling);
    }
}
