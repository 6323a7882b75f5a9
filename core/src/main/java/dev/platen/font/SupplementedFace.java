package dev.platen.font;

import dev.platen.page.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A face whose gaps are filled from another font. The borrowed glyphs are scaled to the face's capitals and, if it has
 * a fixed pitch, fitted into its cell, so that they match their neighbours and columns stay in line.
 */
final class SupplementedFace extends LazyFace {
    private final Face base;
    private final Face supplement;

    SupplementedFace(Face base, Face supplement) {
        super(supplement.name());
        this.base = base;
        this.supplement = supplement;
    }

    @Override
    public double capHeight() {
        return base.capHeight();
    }

    @Override
    protected @Nullable Design design(int codePoint) {
        Glyph own = base.glyph(codePoint);
        if (own != null) {
            return new Design(own.advance(), own.shape());
        }
        Glyph glyph = supplement.glyph(codePoint);
        if (glyph == null || !(glyph.shape() instanceof GlyphShape.Filled filled)) {
            return null;
        }
        double scale = base.capHeight() / supplement.capHeight();
        double natural = glyph.advance() * scale;
        // An accent without an advance hangs back over the letter before it, and must stay there.
        double advance = natural > 0 ? cellOr(natural) : 0;
        boolean fillsCell = advance < natural || (natural > 0 && joins(codePoint));
        double stretch = fillsCell ? advance / natural : 1;
        Transform fit = Transform.scaling(scale * stretch, scale).moved((advance - natural * stretch) / 2, 0);
        return new Design(advance, new GlyphShape.Filled(filled.outline().transformed(fit)));
    }

    /** The width of every character if the base has a fixed pitch. */
    private double cellOr(double natural) {
        Glyph wide = base.glyph('W');
        return wide != null && FontStyle.hasFixedPitch(base) ? wide.advance() : natural;
    }

    /** Arabic letters that a host has already shaped must touch their neighbours. */
    private static boolean joins(int codePoint) {
        boolean tatweel = codePoint == 0x0640;
        return tatweel
                || Character.UnicodeBlock.ARABIC_PRESENTATION_FORMS_B.equals(Character.UnicodeBlock.of(codePoint));
    }
}
