package dev.platen.spi.recovery;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of a downloaded face under their recovered characters.
 *
 * <p>Readers of text find words and lines by the size of the font, and some drivers state a size that is far from true.
 * So the em can be scaled, and the glyphs by the inverse. The scale is a power of two, which rounds nothing and so moves
 * no pixel.
 */
final class RecoveredFace implements Face {
    private static final Glyph SPACE = new Glyph(0, ' ', 0.25, GlyphShape.BLANK);

    /** A font that is out by more than this power of two is damaged, and is left as it is. */
    private static final int MAX_EXPONENT = 10;

    private final String name;
    private final double capHeight;
    private final double scale;
    private final Map<Integer, Recovered> byCode = new HashMap<>();
    private final Map<Integer, Glyph> byCharacter = new ConcurrentHashMap<>();

    private record Recovered(GlyphReading reading, Glyph glyph) {}

    RecoveredFace(Face downloaded, double scale) {
        this.name = downloaded.name();
        this.capHeight = downloaded.capHeight();
        this.scale = scale;
    }

    /** The scale for a font whose true em is some multiple of the stated one: 1 unless it is out by a factor of two. */
    static double scaleFor(double trueEm) {
        boolean isOut = trueEm <= 0.5 || trueEm >= 2;
        int exponent = Math.getExponent(trueEm * Math.sqrt(2));
        return isOut && Math.abs(exponent) <= MAX_EXPONENT ? Math.scalb(1.0, exponent) : 1;
    }

    /**
     * The same ink with its recovered characters.
     *
     * @param gap the move to the next mark. One forward becomes a space. One back is taken off the last advance, or
     *     readers of PDF would break the word there
     */
    Mark.Text rewrite(Mark.Text text, FontReading readings, double gap) {
        Font stated = text.font();
        Font font = new Font(this, stated.width() * scale, stated.height() * scale, stated.slant(), stated.weight());
        GlyphRun run = text.glyphs();
        GlyphRun.Builder glyphs = GlyphRun.builder();
        for (int i = 0; i < run.size(); i++) {
            double kerning = i == run.size() - 1 ? Math.min(gap, 0) : 0;
            glyphs.add(glyphOf(readings.reading(run.glyph(i))), run.offset(i + 1) - run.offset(i) + kerning);
        }
        if (gap > 0) {
            glyphs.add(SPACE, Math.min(gap, font.advance(SPACE)));
        }
        return new Mark.Text(font, glyphs.build(), text.placement(), text.paint());
    }

    private Glyph glyphOf(GlyphReading reading) {
        Glyph source = reading.glyph();
        Recovered known = byCode.get(source.index());
        if (known != null && known.reading == reading && known.glyph.codePoint() == reading.codePoint()) {
            return known.glyph;
        }
        int index = known != null ? known.glyph.index() : byCode.size() + 1;
        Glyph glyph = new Glyph(index, reading.codePoint(), source.advance() / scale, scaled(source.shape()));
        byCode.put(source.index(), new Recovered(reading, glyph));
        byCharacter.put(glyph.codePoint(), glyph);
        return glyph;
    }

    private GlyphShape scaled(GlyphShape shape) {
        Transform shrink = Transform.scaling(1 / scale, 1 / scale);
        if (shape instanceof GlyphShape.Bitmap bitmap) {
            return new GlyphShape.Bitmap(bitmap.raster(), shrink.bounds(bitmap.bounds()));
        } else if (shape instanceof GlyphShape.Filled filled) {
            return new GlyphShape.Filled(filled.outline().transformed(shrink));
        }
        return new GlyphShape.Stroked(((GlyphShape.Stroked) shape).outline().transformed(shrink));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        return byCharacter.get(codePoint);
    }

    @Override
    public double capHeight() {
        return capHeight;
    }
}
