package dev.platen.server;

import dev.platen.Platen;
import dev.platen.page.Page;
import dev.platen.spi.PageWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Documents of each kind that hosts send, for joining into streams. Each leaves the printer between pages. */
final class Streams {
    static final String UEL = "\033%-12345X";

    private static final String SMALL_PAGE = "\033&l80A";
    private static final String COUNTING_FORM = """
            ~CREATE;N;72
            ALPHA
            AF1;12;2;2;0;0
            I;4;2;0;0;001;*100*
            STOP
            PAGE;5;2
            END
            """;

    /** Each # becomes the document's number. */
    static final List<String> DOCUMENTS = List.of(
            Jobs.label("A#"),
            "~CREATE;L;72\r\nALPHA\r\n2;2;0;0;*FIXED #*\r\nSTOP\r\nEND\r\n~EXECUTE;L;2\r\n~NORMAL\r\n",
            COUNTING_FORM + "~EXECUTE;N;PAGE 7\n~AF1;*B#*\n\f~AF1;*C#*\n\f~DENSITY;15\noverlay\n~AF1;*D#*\n\f~NORMAL\n",
            "~PAPER;LANDSCAPE\n" + Jobs.label("E#") + Jobs.data("F#") + "~PAPER;PORTRAIT\n",
            "~CONFIG\nUPPERCASE;1\nEND\n~DENSITY;12\nsmall #\n\fletters #\n\f~CONFIG\nRESET\nEND\n",
            "~SFCC;94\n" + Jobs.label("G#").replace('~', '^') + Jobs.data("H#").replace('~', '^') + "^SFCC;126\n",
            Jobs.FORM + "~SFON\r\n~EXECUTE;BIN~LF\r\n~AF1;*I#*~LF~FF\r\n~AF1;*J#*~LF~FF~NORMAL~LF~SFOFF\n",
            Jobs.FORM + "~EXECUTE;BIN\n\036\020\021\022\021\037\022K#\f\022L#\f~NORMAL\n",
            "\033E" + SMALL_PAGE + "\033(s3Bbold #\f\033(s1Sand italic\r\f\033*p300x600Ymoved\r\f\033E",
            "\033E" + SMALL_PAGE + "\033&f1y0X\033*p0x0Y\033*c300a30b0P\033&f1x4XM#\r\fN#\r\f\033E",
            "\033E" + SMALL_PAGE
                    + "\033%0BIN;SP1;PW2;PA0,0;PD900,900;\033%0A\f\033%0BPU;PA0,900;PD900,0;\033%0A\f\033E",
            "\033E" + SMALL_PAGE + "\033*t75R\033*r1A\033*b1m2W\7\360\033*rB\f\033*r1A\033*b2W\3\252\033*rB\f\033E",
            UEL + "@PJL JOB NAME=\"#\"\r\n@PJL SET PAPER=A5\r\n@PJL ENTER LANGUAGE=PCL\r\nO#\r\fP#\r\f" + UEL
                    + "@PJL ENTER LANGUAGE=PCL\r\nQ#\r\f" + UEL + "@PJL EOJ\r\n" + UEL,
            "^XA^PW400^LL200^MCN^FO0,0^FDkept #^FS^FO0,40^FVT#^FS^XZ~CC+~CD;\n+XA+FO0;40+FVU#+FS+MCY+XZ~CD,~CC^\n",
            "^XA^DFF^PW400^LL200^FO0,0^FN1^FS^XZ\n^XA^XFF^FN1^FDV#^FS^XZ\n",
            "^XA^PW400^LL200^LH20,30^CF0,40^FO0,0^FDR#^FS^XZ\n~HS^XA^FO0,50^FDS#^FS^XZ\n",
            UEL + "@PJL ECHO #\r\n@PJL INFO STATUS\r\n" + UEL,
            UEL + "IN;SP1;PW3;PA0,0;PD2000,1#00;PG;PU;PA0,0;PD1#00,2000;PG;" + UEL);

    private Streams() {}

    static List<String> random(Random random, int count) {
        List<String> documents = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            documents.add(numbered(DOCUMENTS.get(random.nextInt(DOCUMENTS.size())), i));
        }
        return documents;
    }

    static String numbered(String document, int number) {
        return document.replace("#", Integer.toString(number));
    }

    static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** A checksum of the pixels of each page of a PDF, as another library draws it. */
    static List<String> pictures(byte[] pdf) throws IOException {
        List<String> pictures = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (int page = 0; page < document.getNumberOfPages(); page++) {
                BufferedImage image = new PDFRenderer(document).renderImageWithDPI(page, 40);
                int width = image.getWidth();
                int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
                pictures.add(width + " " + Arrays.hashCode(pixels));
            }
        }
        return pictures;
    }

    /** The size of a page and a checksum of its pixels. */
    static String picture(Platen platen, Page page) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (PageWriter writer = platen.with(platen.outputOptions().withDpi(60)).writer("png", png)) {
            writer.write(page);
            writer.finish();
        }
        return page.sheet().width() + "x" + page.sheet().height() + " " + Arrays.hashCode(png.toByteArray());
    }
}
