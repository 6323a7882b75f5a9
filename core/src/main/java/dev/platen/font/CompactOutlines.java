package dev.platen.font;

import dev.platen.page.Outline;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The PostScript outlines of an OpenType font's {@code CFF} table, read by FontBox, which answers damaged data with
 * unchecked exceptions of many kinds.
 */
record CompactOutlines(CFFFont font) {

    static CompactOutlines read(ByteBuffer table) throws MalformedFontException {
        byte[] bytes = new byte[table.limit()];
        table.get(0, bytes);
        try {
            return new CompactOutlines(
                    new CFFParser().parse(new RandomAccessReadBuffer(bytes)).get(0));
        } catch (IOException | RuntimeException e) {
            throw new MalformedFontException("its table of PostScript outlines cannot be read", e);
        }
    }

    Outline outline(int glyphId, double emsPerUnit) throws MalformedFontException {
        try {
            // FontBox finds the glyphs of an East Asian font by character ID, and all others by glyph ID.
            int id = font instanceof CFFCIDFont ? font.getCharset().getCIDForGID(glyphId) : glyphId;
            AffineTransform toEms = AffineTransform.getScaleInstance(emsPerUnit, -emsPerUnit);
            return AwtShapes.outline(font.getType2CharString(id).getPath().getPathIterator(toEms));
        } catch (IOException | RuntimeException e) {
            throw new MalformedFontException("a PostScript outline cannot be read", e);
        }
    }
}
