package dev.platen.pgl.internal.text;

import dev.platen.font.Face;
import dev.platen.font.GlyphShape;
import dev.platen.font.LazyFace;
import dev.platen.page.Outline;

/** A hollow box for every character, so that text which no font can show keeps its place and can still be searched. */
final class MissingGlyphs extends LazyFace {
    static final Face FACE = new MissingGlyphs();

    private static final double HEIGHT = 0.72;
    private static final double MARGIN = 0.12;
    private static final double STROKE = 0.06;

    private final Design box;

    private MissingGlyphs() {
        super("MissingGlyphs");
        Outline.Builder outline = Outline.builder();
        outline.moveTo(MARGIN, 0).lineTo(MARGIN, -HEIGHT).lineTo(1 - MARGIN, -HEIGHT);
        outline.lineTo(1 - MARGIN, 0).close();
        double left = MARGIN + STROKE;
        outline.moveTo(left, -STROKE).lineTo(1 - left, -STROKE).lineTo(1 - left, STROKE - HEIGHT);
        outline.lineTo(left, STROKE - HEIGHT).close();
        box = new Design(1, new GlyphShape.Filled(outline.build()));
    }

    @Override
    protected Design design(int codePoint) {
        return box;
    }

    @Override
    public double capHeight() {
        return HEIGHT;
    }
}
