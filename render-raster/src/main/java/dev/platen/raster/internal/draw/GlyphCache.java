package dev.platen.raster.internal.draw;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.Bitmap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs that have been drawn in one face, size, weight and orientation. Two caches are equal if those four are,
 * whatever they hold, so a new cache serves as the key that finds an existing one.
 */
@SuppressWarnings("ReferenceEquality") // Glyphs are known by their identity.
final class GlyphCache {
    /**
     * A drawn glyph.
     *
     * @param bitmap null if it has no ink
     * @param left the pixels from the glyph's origin to the left edge of the bitmap
     * @param top the pixels from the glyph's origin to the top edge of the bitmap
     */
    record Mask(Glyph glyph, @Nullable Bitmap bitmap, int left, int top) {}

    private static final Mask[] NO_MASKS = {};

    /**
     * Stands for the face, because a reference would keep every font of every job alive. Two faces with the same hash
     * do no harm, since {@link #get} compares the glyph itself.
     */
    private final int faceHash;

    final Transform emToPixels;
    final double weight;
    private @Nullable Mask[] masks = NO_MASKS;

    /** Creates an empty cache. The transform is relative to the origin of a glyph, and the weight is in pixels. */
    GlyphCache(Face face, Transform emToPixels, double weight) {
        this.faceHash = System.identityHashCode(face);
        this.emToPixels = emToPixels;
        this.weight = weight;
    }

    @Nullable
    Mask get(Glyph glyph) {
        Mask mask = glyph.index() < masks.length ? masks[glyph.index()] : null;
        return mask != null && mask.glyph() == glyph ? mask : null;
    }

    /** Stores a mask, and returns the number of bytes by which the table grew. */
    int put(Mask mask) {
        int index = mask.glyph().index();
        int before = masks.length;
        if (index >= before) {
            masks = Arrays.copyOf(masks, Math.max(128, 2 * Integer.highestOneBit(index)));
        }
        masks[index] = mask;
        return (masks.length - before) * Integer.BYTES;
    }

    void clear() {
        masks = NO_MASKS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GlyphCache glyphCache
                && faceHash == glyphCache.faceHash
                && weight == glyphCache.weight
                && emToPixels.hasSameAxes(glyphCache.emToPixels)
                && emToPixels.e() == glyphCache.emToPixels.e()
                && emToPixels.f() == glyphCache.emToPixels.f();
    }

    @Override
    public int hashCode() {
        // A record's own equals and hashCode take longer to link than a label takes to draw.
        double axes = emToPixels.a() + 3 * emToPixels.b() + 7 * emToPixels.c() + 31 * emToPixels.d();
        return 31 * faceHash + Double.hashCode(axes) + (int) weight;
    }
}
