package dev.platen.font;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One font of an installed file. A damaged glyph counts as absent, and the face remembers why. */
final class InstalledFace extends LazyFace {
    private static final double USUAL_CAP_HEIGHT = 0.7;
    /** Where a font with a symbol encoding keeps its 256 characters. */
    private static final int SYMBOL_ROW = 0xF000;

    private final OpenTypeFile font;
    private final Map<Integer, String> faults = new ConcurrentHashMap<>();

    InstalledFace(String fileName, OpenTypeFile font) {
        super(font.name().orElse(fileName));
        this.font = font;
    }

    /** What is wrong with a character's glyph, or null if it is sound or the font never had it. */
    @Nullable
    String fault(int codePoint) {
        return glyph(codePoint) == null ? faults.get(codePoint) : null;
    }

    @Override
    public double capHeight() {
        Glyph capital = glyph('H');
        double height = capital == null ? 0 : -capital.shape().bounds().top();
        return height > 0 ? height : USUAL_CAP_HEIGHT;
    }

    @Override
    protected @Nullable Design design(int codePoint) {
        try {
            int id = font.characters().glyphId(codePoint);
            if (id == 0 && codePoint <= 0xFF) {
                id = font.characters().glyphId(SYMBOL_ROW + codePoint);
            }
            return id <= 0 ? null : new Design(font.advance(id), new GlyphShape.Filled(font.outline(id)));
        } catch (MalformedFontException e) {
            faults.put(codePoint, String.valueOf(e.getMessage()));
            return null;
        }
    }
}
