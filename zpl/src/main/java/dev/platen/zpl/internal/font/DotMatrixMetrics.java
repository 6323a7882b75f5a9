package dev.platen.zpl.internal.font;

import dev.platen.font.Face;
import dev.platen.font.FittedFace;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Box;
import org.jspecify.annotations.Nullable;

/**
 * The proportions of the fonts A to G, in ems of Liberation Mono. A printer's strokes are at least a dot thick each
 * way, so Liberation's level strokes, which would drop out of a small cell, are made as thick as its stems.
 */
record DotMatrixMetrics(double extraWeight, double extraBarWeight) implements FittedFace.Metrics {
    static final Face REGULAR =
            new FittedFace("ZPL-Mono", ResidentFamily.MONO.regular(), new DotMatrixMetrics(0.008, 0.016));
    static final Face BOLD =
            new FittedFace("ZPL-Mono-Bold", ResidentFamily.MONO.face(true, false), new DotMatrixMetrics(0, 0.01));

    private static final Box ASTERISK = new Box(0.08, -0.57, 0.52, -0.07);
    private static final Box HYPHEN = new Box(0.1, -0.35, 0.5, -0.255);

    @Override
    public double capHeight() {
        return 0.66;
    }

    @Override
    public double xHeight() {
        return 0.5;
    }

    @Override
    public double descender() {
        return 0.19;
    }

    @Override
    public double advance(int codePoint) {
        return Double.NaN;
    }

    @Override
    public @Nullable Box ink(int codePoint) {
        return codePoint == '-' ? HYPHEN : codePoint == '*' ? ASTERISK : null;
    }
}
