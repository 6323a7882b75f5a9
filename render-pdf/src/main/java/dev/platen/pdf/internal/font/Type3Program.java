package dev.platen.pdf.internal.font;

import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.image.ImageMatrix;
import java.io.IOException;
import java.util.List;

/** Bitmaps, centre lines and outsize outlines as a Type 3 font, in which each glyph is a content stream (section 9.6.5). */
final class Type3Program implements Subset.Program {
    private final GlyphStyle style;

    Type3Program(GlyphStyle style) {
        this.style = style;
    }

    @Override
    public void write(List<EncodedGlyph> codes, Syntax font, PdfFile file) throws IOException {
        FontDescriptor descriptor = new FontDescriptor(style, codes);
        font.add("/Subtype/Type3/FontMatrix[.001 0 0 .001 0 0]/Resources<<>>/Name/")
                .add(descriptor.name());
        font.add("/FontBBox[").corners(descriptor.bounds()).add(']');
        font.add("/FontDescriptor ").reference(file.object(descriptor.open().add(">>")));
        font.add("/CharProcs<<");
        for (EncodedGlyph code : codes) {
            font.add('/').add(code.name()).add(' ');
            font.reference(file.stream(StreamSource.of(new Syntax(), procedure(code))));
        }
        font.add(">>");
    }

    @Override
    public boolean needsSizeHint() {
        return true;
    }

    private byte[] procedure(EncodedGlyph code) {
        Syntax glyph = new Syntax().integer(code.width()).add("0 ");
        glyph.corners(FontDescriptor.bounds(style, code)).add("d1\n");
        GlyphShape shape = code.glyph().shape();
        if (shape instanceof GlyphShape.Bitmap bitmap) {
            addBitmap(bitmap.raster(), bitmap.bounds(), glyph);
        } else if (shape instanceof GlyphShape.Stroked stroked
                && !stroked.outline().isEmpty()) {
            addStrokes(stroked.outline(), glyph);
        } else if (shape instanceof GlyphShape.Filled filled
                && !filled.outline().isEmpty()) {
            glyph.path(filled.outline().transformed(FontDescriptor.TO_GLYPH_SPACE))
                    .add('f');
        }
        return glyph.toBytes();
    }

    /** The text matrix stretches the glyph, so the pen is narrowed by as much beforehand. */
    private void addStrokes(Outline lines, Syntax glyph) {
        double aspect = (double) style.aspect() / GlyphStyle.SQUARE;
        glyph.matrix(Transform.scaling(1 / aspect, 1))
                .add("cm 1 J 1 j ")
                .integer(style.pen())
                .add("w ");
        glyph.path(lines.transformed(FontDescriptor.TO_GLYPH_SPACE.then(Transform.scaling(aspect, 1))))
                .add('S');
    }

    /** The data is in hexadecimal, since readers look for the end of an inline image in its bytes. */
    private static void addBitmap(Raster raster, Box box, Syntax glyph) {
        if (raster.width() == 0 || raster.height() == 0) {
            return;
        }
        glyph.matrix(ImageMatrix.filling(raster, box).then(FontDescriptor.TO_GLYPH_SPACE))
                .add("cm\nBI/IM true/D[1 0]/F/AHx/W ");
        glyph.integer(raster.width()).add("/H ").integer(raster.height()).add("ID\n");
        byte[] row = new byte[raster.stride()];
        for (int y = 0; y < raster.height(); y++) {
            raster.copyRow(y, row, 0);
            for (byte pixelsOfByte : row) {
                glyph.hex(pixelsOfByte, 2);
            }
        }
        glyph.add(">\nEI\n");
    }
}
