package dev.platen.pdf.internal.image;

/**
 * How a raster's pixels are stored.
 *
 * @param inverted whether each pixel is complemented; a stencil then marks the paper and not the ink
 * @param whiteClear whether the white pixels of a grey or colour raster are left unpainted
 * @param gray whether colours are reduced to their brightness
 */
public record ImageOptions(boolean inverted, boolean whiteClear, boolean gray) {
    public static final ImageOptions PLAIN = new ImageOptions(false, false, false);

    int flags() {
        return (inverted ? 1 : 0) | (whiteClear ? 2 : 0) | (gray ? 4 : 0);
    }
}
