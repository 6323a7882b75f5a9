package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.SymbolSet;
import org.jspecify.annotations.Nullable;

/** An unbound soft font in a symbol set. Its characters are downloaded by their Unicode numbers. */
record UnboundGlyphs(GlyphSource font, SymbolSet symbolSet) implements GlyphSource {
    @Override
    public Face face() {
        return font.face();
    }

    @Override
    public @Nullable Glyph glyph(int code) {
        return font.glyph(symbolSet.codePoint(code));
    }
}
