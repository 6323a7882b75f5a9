package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A font's characters for vertical writing (PCL 5 Comparison Guide, "Character Text Path Direction"). */
final class RotatedGlyphs implements GlyphSource {
    private final GlyphSource upright;
    private final boolean everyCharacter;
    private final boolean twoByte;
    private final IdentityHashMap<Glyph, Glyph> turned = new IdentityHashMap<>();
    private final Face face = new Face() {
        @Override
        public String name() {
            return upright.face().name() + "-Vertical";
        }

        @Override
        public String designName() {
            return upright.face().designName() + "-Vertical";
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

    RotatedGlyphs(GlyphSource upright, boolean everyCharacter, boolean twoByte) {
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
        if (glyph == null || !(everyCharacter || (twoByte && VerticalForms.isFullWidth(glyph)))) {
            return glyph;
        }
        return turned.computeIfAbsent(
                glyph,
                key -> VerticalForms.transformed(key, VerticalForms.quarterTurn(key, upright.rotationDescender())));
    }
}
