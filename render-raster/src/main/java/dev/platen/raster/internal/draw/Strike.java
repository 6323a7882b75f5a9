package dev.platen.raster.internal.draw;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.Bitmap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A face at one size, weight and orientation, with those of its glyphs that have been drawn. Equal by the former. */
@SuppressWarnings("ReferenceEquality") // Glyphs are known by their identity.
final class Strike {
    /**
     * A drawn glyph.
     *
     * @param bitmap null if it has no ink
     * @param left from the glyph's origin to the bitmap
     * @param top likewise
     */
    record Mask(Glyph glyph, @Nullable Bitmap bitmap, int left, int top) {}

    private static final Mask[] NO_MASKS = {};

    /** Not the face itself, which would keep every font of every job alive. Masks tell two faces of one hash apart. */
    private final int faceHash;

    private final Transform emToPixels;
    private final double weight;
    private @Nullable Mask[] masks = NO_MASKS;

    /** Describes a strike by where it puts an em, relative to a glyph's origin, and by its weight in pixels. */
    Strike(Face face, Transform emToPixels, double weight) {
        this.faceHash = System.identityHashCode(face);
        this.emToPixels = emToPixels;
        this.weight = weight;
    }

    Transform emToPixels() {
        return emToPixels;
    }

    double weight() {
        return weight;
    }

    @Nullable
    Mask find(Glyph glyph) {
        Mask mask = glyph.index() < masks.length ? masks[glyph.index()] : null;
        return mask != null && mask.glyph() == glyph ? mask : null;
    }

    /** Keeps a mask, and returns by how many bytes the table grew. */
    int keep(Mask mask) {
        int index = mask.glyph().index();
        int before = masks.length;
        if (index >= before) {
            masks = Arrays.copyOf(masks, Math.max(128, 2 * Integer.highestOneBit(index)));
        }
        masks[index] = mask;
        return (masks.length - before) * Integer.BYTES;
    }

    void forget() {
        masks = NO_MASKS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Strike strike
                && faceHash == strike.faceHash
                && weight == strike.weight
                && Transforms.haveSameAxes(emToPixels, strike.emToPixels)
                && emToPixels.e() == strike.emToPixels.e()
                && emToPixels.f() == strike.emToPixels.f();
    }

    @Override
    public int hashCode() {
        return 31 * faceHash + Transforms.hashOfAxes(emToPixels) + (int) weight;
    }
}
