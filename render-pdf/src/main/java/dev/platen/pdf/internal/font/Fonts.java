package dev.platen.pdf.internal.font;

import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Raster;
import dev.platen.pdf.internal.file.PdfFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A document's fonts. All pages share them, and they are written at the end, or sooner if they grow large. So a family
 * may be used only until the next is asked for.
 */
public final class Fonts {
    /** A job may download new fonts on every page, so glyphs are let go once they hold about this many bytes. */
    private static final long MOST_HELD = 16L << 20;

    // What things take on the heap, roughly, in bytes. A subset keeps its face alive, with all that the face holds.
    private static final int GLYPH_SIZE = 200;
    private static final int POINT_SIZE = 20;
    private static final int SUBSET_SIZE = 32 << 10;

    private final PdfFile file;
    private final Map<Style, Family> families = new HashMap<>();
    private final List<Subset> subsets = new ArrayList<>();
    private long held;

    public Fonts(PdfFile file) {
        this.file = file;
    }

    /** The family for a font whose glyphs are filled outlines or bitmaps. */
    public Family filled(Font font) throws IOException {
        return family(new Style(font.face(), Style.SQUARE, 0, true));
    }

    /** The family for a font whose glyphs are centre lines, drawn with a pen this many page units wide. */
    public Family stroked(Font font, double pen) throws IOException {
        int aspect = (int) Math.max(1, Math.rint(Math.abs(font.width() / font.height()) * Style.SQUARE));
        int width = (int) Math.max(1, Math.rint(pen / Math.abs(font.height()) * Code.EM));
        return family(new Style(font.face(), aspect, width, true));
    }

    /** A family with a font's characters and widths, and no ink. */
    public Family invisible(Font font) throws IOException {
        return family(new Style(font.face(), Style.SQUARE, 0, false));
    }

    /** Writes the subsets. No family may be used afterwards. */
    public void flush() throws IOException {
        for (Subset subset : subsets) {
            subset.write(file);
        }
        subsets.clear();
        families.clear();
        held = 0;
    }

    Subset newSubset(Subset.Program program) {
        Subset subset = new Subset(file.reserve(), program);
        subsets.add(subset);
        hold(SUBSET_SIZE);
        return subset;
    }

    void hold(long bytes) {
        held += bytes;
    }

    void hold(Glyph glyph) {
        hold(GLYPH_SIZE);
        if (glyph.shape() instanceof GlyphShape.Bitmap bitmap) {
            Raster raster = bitmap.raster();
            hold((long) raster.stride() * raster.height());
        } else if (glyph.shape() instanceof GlyphShape.Filled filled) {
            hold((long) POINT_SIZE * filled.outline().pointCount());
        }
    }

    private Family family(Style style) throws IOException {
        if (held > MOST_HELD) {
            flush();
        }
        Family family = families.get(style);
        if (family == null) {
            family = new Family(this, style);
            families.put(style, family);
        }
        return family;
    }
}
