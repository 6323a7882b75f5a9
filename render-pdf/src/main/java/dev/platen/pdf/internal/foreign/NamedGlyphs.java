package dev.platen.pdf.internal.foreign;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.awt.geom.GeneralPath;
import java.util.List;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.jspecify.annotations.Nullable;

/** A face as a Type 1 font for PDFBox, which asks for glyphs by their PostScript names, those of dingbats included. */
final class NamedGlyphs implements FontBoxFont {
    private static final float UNITS_PER_EM = 1000;

    private final Face face;

    NamedGlyphs(Face face) {
        this.face = face;
    }

    @Override
    public String getName() {
        return face.name();
    }

    @Override
    public BoundingBox getFontBBox() {
        return new BoundingBox(0, 0, UNITS_PER_EM, UNITS_PER_EM);
    }

    @Override
    public List<Number> getFontMatrix() {
        return List.of(1 / UNITS_PER_EM, 0f, 0f, 1 / UNITS_PER_EM, 0f, 0f);
    }

    @Override
    public boolean hasGlyph(String name) {
        return glyph(name) != null;
    }

    @Override
    public float getWidth(String name) {
        Glyph glyph = glyph(name);
        return glyph == null ? 0 : (float) glyph.advance() * UNITS_PER_EM;
    }

    @Override
    public GeneralPath getPath(String name) {
        Glyph glyph = glyph(name);
        return glyph != null && glyph.shape() instanceof GlyphShape.Filled filled
                ? path(filled.outline().transformed(Transform.scaling(UNITS_PER_EM, -UNITS_PER_EM)))
                : new GeneralPath();
    }

    private @Nullable Glyph glyph(String name) {
        String characters = GlyphList.getAdobeGlyphList().toUnicode(name);
        if (characters == null) {
            characters = GlyphList.getZapfDingbats().toUnicode(name);
        }
        return characters == null ? null : face.glyph(characters.codePointAt(0));
    }

    private static GeneralPath path(Outline from) {
        GeneralPath path = new GeneralPath();
        for (int i = 0, p = 0; i < from.segmentCount(); p += from.verb(i++).points()) {
            switch (from.verb(i)) {
                case MOVE -> path.moveTo(from.x(p), from.y(p));
                case LINE -> path.lineTo(from.x(p), from.y(p));
                case QUADRATIC -> path.quadTo(from.x(p), from.y(p), from.x(p + 1), from.y(p + 1));
                case CUBIC ->
                    path.curveTo(from.x(p), from.y(p), from.x(p + 1), from.y(p + 1), from.x(p + 2), from.y(p + 2));
                case CLOSE -> path.closePath();
            }
        }
        return path;
    }
}
