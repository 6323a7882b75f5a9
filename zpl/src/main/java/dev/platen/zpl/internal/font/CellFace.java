package dev.platen.zpl.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.LazyFace;
import dev.platen.font.StickFont;
import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A face whose glyphs are set in the cell of one of the fonts A to H. Its em is the cell's height. */
final class CellFace extends LazyFace {
    /** The pen of the stand-in for an OCR font, as a share of the capitals' height. */
    private static final double STROKE_SHARE = 0.135;

    private record Key(char font, Cell cell, Face source) {}

    private static final Map<Key, CellFace> FACES = new ConcurrentHashMap<>();

    private final char font;
    private final Cell cell;
    private final Face source;

    private CellFace(Key key) {
        super("ZPL-" + key.font() + (key.font() == 'B' ? "-Bold" : ""));
        this.font = key.font();
        this.cell = key.cell();
        this.source = key.source();
    }

    /** The face that shows another's glyphs in a font's cell. Renderers know faces by identity, so each is made once. */
    static CellFace of(char font, Cell cell, Face source) {
        return FACES.computeIfAbsent(new Key(font, cell, source), CellFace::new);
    }

    /** The width of the pen in dots if the glyphs are centre lines, and else 0. */
    double penWidth() {
        return source instanceof StickFont ? STROKE_SHARE * cell.capHeight() : 0;
    }

    /** Whether a printer has no glyph for a character that stand-ins have: a small letter in font H. */
    boolean leavesBlank(int codePoint) {
        return font == 'H' && Character.isLowerCase(codePoint);
    }

    @Override
    public double capHeight() {
        return cell.capHeight() / cell.height();
    }

    @Override
    protected @Nullable Design design(int codePoint) {
        // B prints small letters as capitals.
        Glyph glyph = source.glyph(font == 'B' ? Character.toUpperCase(codePoint) : codePoint);
        Glyph model = source.glyph('M');
        if (glyph == null || model == null || leavesBlank(codePoint)) {
            return null;
        }
        double pen = penWidth();
        Box ink = model.shape().bounds();
        double across = (cell.inkWidth() - pen) / ink.width();
        Transform toCell = Transform.scaling(across, (cell.capHeight() - pen) / source.capHeight())
                .moved(cell.inkLeft() + pen / 2 - across * ink.left(), -pen / 2)
                .then(Transform.scaling(1.0 / cell.height(), 1.0 / cell.height()));
        double advance = glyph.advance() == 0 ? 0 : (double) cell.pitch() / cell.height();
        if (glyph.shape() instanceof GlyphShape.Stroked stroked) {
            return new Design(advance, new GlyphShape.Stroked(stroked.outline().transformed(toCell)));
        }
        Outline outline = glyph.shape() instanceof GlyphShape.Filled filled ? filled.outline() : Outline.EMPTY;
        boolean isDotted = codePoint == '0' && font != 'E' && font != 'H';
        return new Design(advance, new GlyphShape.Filled((isDotted ? dotted(outline) : outline).transformed(toCell)));
    }

    /** A dot in the zero tells it from an O. */
    private static Outline dotted(Outline zero) {
        Box ink = zero.bounds();
        double x = (ink.left() + ink.right()) / 2;
        double y = (ink.top() + ink.bottom()) / 2;
        return Outline.builder()
                .append(zero)
                .box(new Box(x, y, x, y).grown(ink.width() / 10))
                .build();
    }
}
