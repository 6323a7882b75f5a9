package dev.platen.font;

import dev.platen.page.Outline;
import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A TrueType or OpenType file, or the first font of a collection, read by FontBox. */
final class InstalledFace extends LazyFace {
    private static final double USUAL_CAP_HEIGHT = 0.7;
    /** Where a font with a symbol encoding keeps its 256 characters. */
    private static final int SYMBOL_ROW = 0xF000;

    private final TrueTypeFont font;
    private final CmapLookup characters;

    private InstalledFace(String name, TrueTypeFont font) throws IOException {
        super(name);
        this.font = font;
        this.characters = font.getUnicodeCmapLookup(false);
    }

    /** The face in a file, unless the file is unreadable or not a font. */
    static Optional<Face> read(Path file) {
        try {
            TrueTypeFont font = parse(file);
            String name = font.getName();
            return Optional.of(new InstalledFace(name == null ? String.valueOf(file.getFileName()) : name, font));
        } catch (IOException | RuntimeException e) {
            // FontBox answers damaged files with unchecked exceptions of many kinds.
            return Optional.empty();
        }
    }

    private static TrueTypeFont parse(Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
            return new OTFParser().parse(new RandomAccessReadBuffer(Files.readAllBytes(file)));
        }
        // Glyphs are read on demand for the life of the process, so the collection stays open.
        List<TrueTypeFont> fonts = new ArrayList<>();
        new TrueTypeCollection(file.toFile()).processAllFonts(fonts::add);
        return fonts.get(0);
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
            int id = characters.getGlyphId(codePoint);
            if (id == 0 && codePoint <= 0xFF) {
                id = characters.getGlyphId(SYMBOL_ROW + codePoint);
            }
            if (id == 0) {
                return null;
            }
            double unit = 1.0 / font.getUnitsPerEm();
            Outline outline = Shapes.outline(path(id).getPathIterator(AffineTransform.getScaleInstance(unit, -unit)));
            return new Design(font.getAdvanceWidth(id) * unit, new GlyphShape.Filled(outline));
        } catch (IOException | RuntimeException e) {
            // A damaged glyph counts as missing, which the dialect reports.
            return null;
        }
    }

    private GeneralPath path(int id) throws IOException {
        if (font instanceof OpenTypeFont openType && openType.isPostScript()) {
            CFFFont compact = openType.getCFF().getFont();
            return compact.getType2CharString(id).getPath();
        }
        GlyphData glyph = font.getGlyph().getGlyph(id);
        return glyph == null ? new GeneralPath() : glyph.getPath();
    }
}
