package dev.platen.page;

import dev.platen.font.Glyph;
import java.util.Arrays;

/** Glyphs with their distances from the start of the baseline, in page units. */
public final class GlyphRun {
    private final Glyph[] glyphs;
    private final double[] offsets;

    private GlyphRun(Glyph[] glyphs, double[] offsets) {
        this.glyphs = glyphs;
        this.offsets = offsets;
    }

    /** Starts an empty run. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of glyphs. */
    public int size() {
        return glyphs.length;
    }

    /** The glyph at an index, counted from 0. */
    public Glyph glyph(int index) {
        return glyphs[index];
    }

    /** Where a glyph starts. The offset at {@link #size()} is where the last one ends. */
    public double offset(int index) {
        return offsets[index];
    }

    /** The total advance. */
    public double width() {
        return offsets[glyphs.length];
    }

    /** The characters of the glyphs, in order. */
    public String text() {
        StringBuilder text = new StringBuilder(glyphs.length);
        for (Glyph glyph : glyphs) {
            text.appendCodePoint(glyph.codePoint());
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return text();
    }

    /** Collects glyphs from left to right. */
    public static final class Builder {
        private Glyph[] glyphs = new Glyph[32];
        private double[] offsets = new double[33];
        private int size;

        private Builder() {}

        /** Puts a glyph at the end of the run. */
        public Builder add(Glyph glyph, double advance) {
            if (size == glyphs.length) {
                glyphs = Arrays.copyOf(glyphs, 2 * size);
                offsets = Arrays.copyOf(offsets, 2 * size + 1);
            }
            glyphs[size] = glyph;
            offsets[size + 1] = offsets[size] + advance;
            size++;
            return this;
        }

        /** The number of glyphs so far. */
        public int size() {
            return size;
        }

        /** The total advance so far. */
        public double width() {
            return offsets[size];
        }

        /** Empties the builder for reuse. */
        public void clear() {
            size = 0;
        }

        /** The run so far. The builder can go on being used. */
        public GlyphRun build() {
            return new GlyphRun(Arrays.copyOf(glyphs, size), Arrays.copyOf(offsets, size + 1));
        }
    }
}
