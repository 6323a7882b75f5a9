package dev.platen.pdf.internal.font;

import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.page.Marks;
import dev.platen.pdf.internal.file.PdfFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fonts of a document. All pages share them. They are written at the end, or sooner if they grow large, so an
 * {@link EmbeddedFace} is valid only until the next one is asked for.
 */
public final class EmbeddedFonts {
    /** A job may download new fonts on every page, so glyphs are let go once they hold about this many bytes. */
    private static final long MAX_HELD_BYTES = 16L << 20;

    // What things take on the heap, roughly, in bytes. A subset keeps its face alive, with all that the face holds.
    private static final int GLYPH_SIZE = 200;
    private static final int SUBSET_SIZE = 32 << 10;

    private final PdfFile file;
    private final Map<GlyphStyle, EmbeddedFace> faces = new HashMap<>();
    private final List<Subset> subsets = new ArrayList<>();
    private long held;

    public EmbeddedFonts(PdfFile file) {
        this.file = file;
    }

    /** The embedded face for a font whose glyphs are filled outlines or bitmaps. */
    public EmbeddedFace filled(Font font) throws IOException {
        return embeddedFace(new GlyphStyle(font.face(), GlyphStyle.SQUARE, 0, true));
    }

    /** The embedded face for a font whose glyphs are centre lines, drawn with a pen this many page units wide. */
    public EmbeddedFace stroked(Font font, double pen) throws IOException {
        int aspect = (int) Math.max(1, Math.rint(Math.abs(font.width() / font.height()) * GlyphStyle.SQUARE));
        int width = (int) Math.max(1, Math.rint(pen / Math.abs(font.height()) * EncodedGlyph.EM));
        return embeddedFace(new GlyphStyle(font.face(), aspect, width, true));
    }

    /** An embedded face with a font's characters and widths, and no ink. */
    public EmbeddedFace invisible(Font font) throws IOException {
        return embeddedFace(new GlyphStyle(font.face(), GlyphStyle.SQUARE, 0, false));
    }

    /** Writes the subsets. No embedded face may be used afterwards. */
    public void flush() throws IOException {
        for (Subset subset : subsets) {
            subset.write(file);
        }
        subsets.clear();
        faces.clear();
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
        hold(GLYPH_SIZE + Marks.heapBytes(glyph.shape()));
    }

    private EmbeddedFace embeddedFace(GlyphStyle style) throws IOException {
        if (held > MAX_HELD_BYTES) {
            flush();
        }
        EmbeddedFace embeddedFace = faces.get(style);
        if (embeddedFace == null) {
            embeddedFace = new EmbeddedFace(this, style);
            faces.put(style, embeddedFace);
        }
        return embeddedFace;
    }
}
