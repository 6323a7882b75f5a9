package dev.platen.pdf.internal.foreign;

import dev.platen.pdf.internal.file.Syntax;
import java.awt.Rectangle;
import java.awt.geom.GeneralPath;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.util.Matrix;

/**
 * PDF/A wants every font embedded, but most programs leave out the 14 that every viewer has, such as Helvetica. Such a
 * font is replaced by a Type 3 font (section 9.6.5) with the same codes and widths, and the outlines of its stand-in.
 */
final class OutlinedFont {
    private static final int CODES = 256;
    private static final float EM = 1000;
    /** The path operators, in the order of the segment types of {@link PathIterator}. */
    private static final String OPERATORS = "mlcch";

    private OutlinedFont() {}

    /** Whether a font that is not embedded gets a replacement with a glyph for this code. */
    static boolean covers(PDFont font, int code) {
        return font instanceof PDType1Font type1
                && COSName.TYPE1.equals(type1.getCOSObject().getCOSName(COSName.SUBTYPE))
                && type1.isStandard14()
                && !type1.getEncoding().getName(code).equals(".notdef");
    }

    /** The replacement, if a dictionary is such a font, and else the dictionary itself. */
    static COSDictionary replacing(COSDictionary dictionary) throws IOException {
        if (!COSName.TYPE1.equals(dictionary.getCOSName(COSName.SUBTYPE))
                || !Standard14Fonts.containsName(dictionary.getNameAsString(COSName.BASE_FONT, ""))) {
            return dictionary;
        }
        PDFont font = StandInFonts.during(() -> PDFontFactory.createFont(dictionary));
        return font instanceof PDType1Font type1 && type1.isStandard14() ? outlined(type1) : dictionary;
    }

    private static COSDictionary outlined(PDType1Font font) throws IOException {
        COSDictionary procedures = new COSDictionary();
        COSArray differences = new COSArray();
        COSArray widths = new COSArray();
        for (int code = 0; code < CODES; code++) {
            widths.add(new COSFloat(covers(font, code) ? font.getWidth(code) : 0));
            if (covers(font, code)) {
                // Two codes may share a name and differ in width. What follows a full stop leaves its meaning as it is.
                String name = font.getEncoding().getName(code);
                COSName key = COSName.getPDFName(procedures.containsKey(name) ? name + "." + code : name);
                procedures.setItem(key, procedure(font.getPath(name), font.getWidth(code)));
                differences.add(COSInteger.get(code));
                differences.add(key);
            }
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, differences);
        COSDictionary type3 = new COSDictionary();
        type3.setItem(COSName.TYPE, COSName.FONT);
        type3.setItem(COSName.SUBTYPE, COSName.TYPE3);
        type3.setName(COSName.NAME, font.getFontBoxFont().getName());
        type3.setItem(COSName.FONT_BBOX, new PDRectangle(-EM / 2, -EM / 2, 2 * EM, 2 * EM));
        type3.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(1 / EM, 1 / EM).toCOSArray());
        type3.setItem(COSName.CHAR_PROCS, procedures);
        type3.setItem(COSName.ENCODING, encoding);
        type3.setInt(COSName.FIRST_CHAR, 0);
        type3.setInt(COSName.LAST_CHAR, CODES - 1);
        type3.setItem(COSName.WIDTHS, widths);
        type3.setItem(COSName.TO_UNICODE, font.getCOSObject().getItem(COSName.TO_UNICODE));
        return type3;
    }

    private static COSStream procedure(GeneralPath outline, float width) throws IOException {
        Rectangle box = outline.getBounds();
        Syntax content = new Syntax().real(width).real(0);
        content.real(box.getMinX())
                .real(box.getMinY())
                .real(box.getMaxX())
                .real(box.getMaxY())
                .add(" d1\n");
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(p);
            if (type == PathIterator.SEG_QUADTO) {
                p = new double[] {
                    (x + 2 * p[0]) / 3, (y + 2 * p[1]) / 3, (p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, p[2], p[3]
                };
            }
            int count = type == PathIterator.SEG_CLOSE ? 0 : type <= PathIterator.SEG_LINETO ? 2 : p.length;
            for (int i = 0; i < count; i += 2) {
                x = p[i];
                y = p[i + 1];
                content.real(Math.rint(x)).real(Math.rint(y));
            }
            content.add(' ').add(OPERATORS.charAt(type)).add('\n');
        }
        COSStream stream = new COSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.add(box.isEmpty() ? "n" : "f").toBytes());
        }
        return stream;
    }
}
