package dev.platen.pdf;

import dev.platen.OutputOptions;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.ResidentFamily;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.spi.PageWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;

/** Writes pages with Platen, and reads them back with PDFBox. Pictures are at 300 dpi, so a dot is 24 page units. */
final class Pdfs {
    static final double DOT = 24;
    static final Font COURIER = Font.of(ResidentFamily.MONO.regular(), 1200);

    private Pdfs() {}

    /** A page of two inches by one: 600 by 300 dots. */
    static Page page(Mark... marks) {
        return page(Sheet.of(14_400, 7200), marks);
    }

    static Page page(Sheet sheet, Mark... marks) {
        return new Page(1, sheet, List.of(marks), "test", "");
    }

    static Mark.Text text(Font font, String text, double x, double y) {
        return text(font, text, x, y, Paint.BLACK);
    }

    static Mark.Text text(Font font, String text, double x, double y, Paint paint) {
        GlyphRun.Builder run = GlyphRun.builder();
        text.codePoints().forEach(codePoint -> {
            Glyph glyph = Objects.requireNonNull(font.face().glyph(codePoint));
            run.add(glyph, font.advance(glyph));
        });
        return new Mark.Text(font, run.build(), Transform.translation(x, y), paint);
    }

    /** A bilevel raster from rows in which {@code #} is ink. */
    static Raster bits(String... rows) {
        int width = rows[0].length();
        int stride = Raster.Format.BILEVEL.stride(width);
        byte[] samples = new byte[stride * rows.length];
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < width; x++) {
                samples[y * stride + x / 8] |= (byte) (rows[y].charAt(x) == '#' ? 0x80 >> x % 8 : 0);
            }
        }
        return Raster.wrap(Raster.Format.BILEVEL, width, rows.length, samples);
    }

    static byte[] write(OutputOptions options, List<Page> pages) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PageWriter writer = new PdfFormat().open(() -> out, options)) {
            for (Page page : pages) {
                writer.write(page);
            }
            writer.finish();
        }
        return out.toByteArray();
    }

    static PDDocument open(Page... pages) throws IOException {
        return Loader.loadPDF(write(OutputOptions.DEFAULT, List.of(pages)));
    }

    static BufferedImage picture(Page page) throws IOException {
        return picture(page, OutputOptions.DEFAULT, 300);
    }

    static BufferedImage picture(Page page, OutputOptions options, int dpi) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(write(options, List.of(page)))) {
            return new PDFRenderer(pdf).renderImageWithDPI(0, dpi);
        }
    }

    static int rgb(BufferedImage picture, int x, int y) {
        return picture.getRGB(x, y) & 0xFFFFFF;
    }

    /** The area of the ink in pixels, a grey one counting in part. */
    static double ink(BufferedImage picture) {
        double ink = 0;
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                ink += 1 - (picture.getRGB(x, y) & 0xFF) / 255.0;
            }
        }
        return ink;
    }

    /** The text as it is copied, with no help from PDFBox's own search for glyphs that are printed twice. */
    static String copiedText(Page... pages) throws IOException {
        try (PDDocument pdf = open(pages)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSuppressDuplicateOverlappingText(false);
            stripper.setLineSeparator("\n");
            stripper.setPageEnd("\n");
            return stripper.getText(pdf).strip();
        }
    }

    /** Every object in the file with this subtype. */
    static List<COSDictionary> objects(PDDocument pdf, String subtype) {
        List<COSDictionary> found = new ArrayList<>();
        for (COSObjectKey key : List.copyOf(pdf.getDocument().getXrefTable().keySet())) {
            if (pdf.getDocument().getObjectFromPool(key).getObject() instanceof COSDictionary object
                    && subtype.equals(object.getNameAsString(COSName.SUBTYPE))) {
                found.add(object);
            }
        }
        return found;
    }
}
