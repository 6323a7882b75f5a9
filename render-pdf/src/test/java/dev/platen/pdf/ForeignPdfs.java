package dev.platen.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** PDFs as another program would write them. */
final class ForeignPdfs {
    /** A change to a document before it is saved. */
    interface Edit {
        void apply(PDDocument document) throws IOException;
    }

    private ForeignPdfs() {}

    /** A PDF with a page of 144 by 72 points for each content. */
    static byte[] pdf(String... contents) throws IOException {
        return pdf(document -> {}, contents);
    }

    static byte[] pdf(Edit edit, String... contents) throws IOException {
        try (PDDocument document = new PDDocument()) {
            for (String content : contents) {
                PDPage page = new PDPage(new PDRectangle(144, 72));
                page.setResources(new PDResources());
                page.setContents(stream(document, content));
                document.addPage(page);
            }
            edit.apply(document);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        }
    }

    /** A page of text in a font that the PDF names and does not hold. */
    static byte[] text(String fontType, String fontName, String text) throws IOException {
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setName(COSName.SUBTYPE, fontType);
        font.setName(COSName.BASE_FONT, fontName);
        COSDictionary fonts = new COSDictionary();
        fonts.setItem("F", font);
        return pdf(
                document -> document.getPage(0).getResources().getCOSObject().setItem(COSName.FONT, fonts),
                "BT /F 40 Tf 10 20 Td (" + text + ") Tj ET");
    }

    static PDStream stream(PDDocument document, String content) throws IOException {
        PDStream stream = new PDStream(document);
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(StandardCharsets.ISO_8859_1));
        }
        return stream;
    }

    static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
