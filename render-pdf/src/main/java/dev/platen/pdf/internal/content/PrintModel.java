package dev.platen.pdf.internal.content;

import dev.platen.ColorMode;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.pdf.internal.content.PdfPaint.Tiling;
import dev.platen.pdf.internal.image.ImageOptions;
import org.jspecify.annotations.Nullable;

/**
 * Translates the print model of PCL 5 into blend modes. Of texture and source, one is always uniform where a mark is
 * painted, so a logical operation comes down to two effects: one where the other is black, and one where it is white.
 */
final class PrintModel {
    /** How a grey or colour image is painted. */
    record ImagePaint(Blend blend, ImageOptions imageOptions) {}

    private final ColorMode mode;

    PrintModel(ColorMode mode) {
        this.mode = mode;
    }

    /** The ink for the black pixels of a source or for its white ones; null if PDF cannot express it. */
    @Nullable
    PdfPaint ink(Paint paint, boolean whiteSource) {
        BitEffect onDark = BitEffect.of(paint.operation(), false, whiteSource);
        BitEffect onWhite = BitEffect.of(paint.operation(), true, whiteSource);
        // A transparent texture lets the page show only through the black of the source.
        boolean opaque = (paint.opaqueTexture() || whiteSource) && onWhite != BitEffect.KEEP;
        Texture texture = paint.texture();
        if (opaque && onDark == onWhite) {
            return solid(Colors.BLACK, onDark, onWhite);
        } else if (texture instanceof Texture.Solid solid) {
            int rgb = printed(solid.rgb());
            return rgb == Colors.WHITE && !opaque ? PdfPaint.NONE : solid(rgb, onDark, onWhite);
        } else if (texture instanceof Texture.Shade shade) {
            return shade(shade, opaque, onDark, onWhite);
        }
        Texture.Tile tile = (Texture.Tile) texture;
        double area = Math.abs(tile.placement().determinant())
                * tile.cell().width()
                * tile.cell().height();
        // A cell of no size is an error to viewers.
        return area >= 1 ? tile(tile, opaque, onDark, onWhite) : PdfPaint.NONE;
    }

    /** How the pixels of a grey or colour image meet the page; null if PDF cannot express it. */
    @Nullable
    ImagePaint imagePaint(Paint paint) {
        int operation = paint.operation();
        boolean black = paint.texture() instanceof Texture.Solid solid && printed(solid.rgb()) == Colors.BLACK;
        boolean ignoresTexture = paint.opaqueTexture() && operation >> 4 == (operation & 0xF);
        BitEffect ofBlack = BitEffect.of(operation, false, false);
        BitEffect ofWhite = BitEffect.of(operation, false, true);
        Blend blend = Blend.withBoth(ofBlack, ofWhite);
        if (blend == null || ofBlack == ofWhite || !(black || ignoresTexture)) {
            return null;
        }
        boolean inverted = blend.color(Colors.BLACK, ofBlack, ofWhite) == Colors.WHITE;
        return new ImagePaint(blend, new ImageOptions(inverted, !paint.opaqueSource(), mode == ColorMode.GRAY));
    }

    private int printed(int rgb) {
        return switch (mode) {
            case MONO -> rgb == Colors.WHITE ? Colors.WHITE : Colors.BLACK;
            case GRAY -> Colors.gray(Colors.luminance(rgb));
            case AUTO, RGB -> rgb;
        };
    }

    private static @Nullable PdfPaint solid(int rgb, BitEffect onDark, BitEffect onWhite) {
        BitEffect ofClearBits = rgb == Colors.WHITE ? onWhite : onDark;
        BitEffect ofSetBits = rgb == Colors.BLACK ? onDark : onWhite;
        if (ofClearBits == BitEffect.KEEP && ofSetBits == BitEffect.KEEP) {
            return PdfPaint.NONE;
        }
        Blend blend = Blend.withBoth(ofClearBits, ofSetBits);
        return blend == null ? null : PdfPaint.solid(blend, blend.color(rgb, ofClearBits, ofSetBits));
    }

    /** A tint has the average effect of its dots and of the paper between them. */
    private @Nullable PdfPaint shade(Texture.Shade shade, boolean opaque, BitEffect onDark, BitEffect onWhite) {
        int rgb = printed(shade.rgb());
        double coverage = rgb == Colors.WHITE ? 0 : Math.max(0, Math.min(1, shade.coverage()));
        if (!opaque) {
            PdfPaint dots = solid(rgb, onDark, onWhite);
            return dots == null
                    ? null
                    : new PdfPaint(dots.blend(), dots.rgb(), (int) (dots.opacity() * coverage + 0.5), null);
        }
        int tint = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            tint |= (int) (0xFF - (0xFF - (rgb >> shift & 0xFF)) * coverage + 0.5) << shift;
        }
        return solid(tint, onDark, onWhite);
    }

    private @Nullable PdfPaint tile(Texture.Tile tile, boolean opaque, BitEffect onDark, BitEffect onWhite) {
        int rgb = printed(tile.rgb());
        boolean bilevel = tile.cell().format() == Raster.Format.BILEVEL;
        if (bilevel && !opaque) {
            PdfPaint dots = rgb == Colors.WHITE ? PdfPaint.NONE : solid(rgb, onDark, onWhite);
            return dots == null
                    ? null
                    : new PdfPaint(
                            dots.blend(),
                            dots.rgb(),
                            dots.opacity(),
                            new Tiling(tile, Tiling.CLEAR, ImageOptions.PLAIN));
        }
        Blend blend = Blend.withBoth(onDark, onWhite);
        if (blend == null || onDark == onWhite) {
            return null;
        }
        int white = blend.color(Colors.WHITE, onDark, onWhite);
        Tiling tiling = bilevel
                ? new Tiling(tile, white, ImageOptions.PLAIN)
                : new Tiling(
                        tile, Tiling.CLEAR, new ImageOptions(white == Colors.BLACK, !opaque, mode == ColorMode.GRAY));
        return new PdfPaint(blend, blend.color(rgb, onDark, onWhite), PdfPaint.OPAQUE, tiling);
    }
}
