package dev.platen.pdf.internal.content;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.pdf.internal.image.ImageOptions;
import org.jspecify.annotations.Nullable;

/**
 * A paint in PDF's terms.
 *
 * @param rgb the colour, which is that of the ink if there is a bilevel tile
 * @param opacity from 0 to {@link #OPAQUE}
 */
record PdfPaint(Blend blend, int rgb, int opacity, @Nullable Tiling tiling) {
    static final int OPAQUE = 255;

    /** Leaves the page as it is. */
    static final PdfPaint NONE = new PdfPaint(Blend.NORMAL, 0, 0, null);

    /**
     * A repeated cell.
     *
     * @param background the colour that is painted under the cell, or {@link #CLEAR}
     */
    record Tiling(Texture.Tile tile, int background, ImageOptions imageOptions) {
        static final int CLEAR = -1;
    }

    static PdfPaint solid(Blend blend, int rgb) {
        return new PdfPaint(blend, rgb, OPAQUE, null);
    }

    boolean isNone() {
        return opacity == 0;
    }

    /** Whether painting the same place twice looks the same as painting it once. */
    boolean isIdempotent() {
        return blend != Blend.DIFFERENCE && opacity == OPAQUE;
    }

    /**
     * The same effect from a cell with no clear pixels, where a blend mode can give it. Some viewers paint the clear
     * pixels of a pattern black when they fill a stencil with it.
     */
    PdfPaint forStencil() {
        if (tiling == null
                || tiling.background() != Tiling.CLEAR
                || tiling.tile().cell().format() != Raster.Format.BILEVEL) {
            return this;
        }
        Blend mode = blend != Blend.NORMAL
                ? blend
                : rgb == Colors.BLACK ? Blend.MULTIPLY : rgb == Colors.WHITE ? Blend.SCREEN : blend;
        int neutral = mode == Blend.MULTIPLY ? Colors.WHITE : Colors.BLACK;
        return mode == Blend.NORMAL
                ? this
                : new PdfPaint(mode, rgb, opacity, new Tiling(tiling.tile(), neutral, tiling.imageOptions()));
    }

    /** The same colour or pattern, painted over the page in the plain way. */
    PdfPaint plain() {
        return new PdfPaint(Blend.NORMAL, rgb, OPAQUE, tiling);
    }
}
