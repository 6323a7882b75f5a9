package dev.platen.pcl.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Transform;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A font's characters for vertical writing (PCL 5 Comparison Guide, "Character Text Path Direction"). */
final class TurnedCharacters implements Characters {
    private final Characters upright;
    private final boolean everyCharacter;
    private final boolean twoByte;
    private final IdentityHashMap<Glyph, Glyph> turned = new IdentityHashMap<>();
    private final Face face = new Face() {
        @Override
        public String name() {
            return upright.face().name() + "-Vertical";
        }

        @Override
        public @Nullable Glyph glyph(int codePoint) {
            return turn(upright.unicodeGlyph(codePoint));
        }

        @Override
        public double capHeight() {
            return upright.face().capHeight();
        }
    };

    TurnedCharacters(Characters upright, boolean everyCharacter, boolean twoByte) {
        this.upright = upright;
        this.everyCharacter = everyCharacter;
        this.twoByte = twoByte;
    }

    @Override
    public Face face() {
        return face;
    }

    @Override
    public @Nullable Glyph glyph(int code) {
        return turn(upright.verticalGlyph(code));
    }

    private @Nullable Glyph turn(@Nullable Glyph glyph) {
        if (glyph == null || !(everyCharacter || (twoByte && SelectedFont.isFullWidth(glyph)))) {
            return glyph;
        }
        return turned.computeIfAbsent(glyph, this::turnedCopy);
    }

    /** Turns a glyph about the middle of its cell, which is one em tall. */
    private Glyph turnedCopy(Glyph glyph) {
        double x = glyph.advance() / 2;
        double y = upright.rotationDescender() - 0.5;
        Transform quarterTurn = new Transform(0, -1, 1, 0, x - y, y + x);
        GlyphShape shape = glyph.shape();
        if (shape instanceof GlyphShape.Filled filled) {
            shape = new GlyphShape.Filled(filled.outline().transformed(quarterTurn));
        } else if (shape instanceof GlyphShape.Stroked stroked) {
            shape = new GlyphShape.Stroked(stroked.outline().transformed(quarterTurn));
        }
        return new Glyph(glyph.index(), glyph.codePoint(), glyph.advance(), shape);
    }
}
