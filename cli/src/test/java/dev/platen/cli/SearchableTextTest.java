package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Outline;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PCL jobs whose text prints well but is not what their bytes say, read back from the PDF by PDFBox. */
class SearchableTextTest extends CommandFixture {
    private static final String TEXT = "Invoice 30518 is still open";

    @ParameterizedTest
    @CsvSource({"300, 0, 50", "600, 0, 100", "300, 1, 50", "300, 0, 12", "300, 0, 255"})
    void recoversBitmapFontsAndMovesNoPixel(int dpi, int orientation, int statedHeight) throws IOException {
        save(job(dpi, orientation, statedHeight, c -> '!' + TEXT.indexOf(c)));

        assertEquals(TEXT, pdfText(""));
        run("render @job.pcl -o @on.png").expect(0);
        run("render @job.pcl -o @off.png --set pcl.recover-text=false").expect(0);
        assertArrayEquals(Files.readAllBytes(folder.resolve("off.png")), Files.readAllBytes(folder.resolve("on.png")));
    }

    @Test
    void recoversEbcdic() throws IOException {
        save(job(300, 0, 50, c -> Character.toString(c).getBytes(Charset.forName("IBM037"))[0] & 0xFF));

        assertEquals(TEXT, pdfText(""));
    }

    @Test
    void aSettingKeepsTheCodes() throws IOException {
        save(job(300, 0, 50, c -> c + 1));

        assertEquals("Jowpjdf 41629 jt tujmm pqfo", pdfText(" --set pcl.recover-text=false"));
        write("codes.json", "{\"version\": 1, \"settings\": {\"pcl.recover-text\": false}}");
        assertEquals("Jowpjdf 41629 jt tujmm pqfo", pdfText(" --profile @codes.json"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "_<D_<u_<e now|Due now",
                "D<_u<_e<_ now|Due now",
                "D<D<Du<u<ue<e<e now|Due now",
                "Due now>___|Due now",
                "Due now>Due now|Due now",
                "Rene<'e and Mu<\"ller|Renée and Müller",
                "Ren'<ee|Renée",
                "~(s1p12v4101Td<_u<_e<_ cafe<'|due café"
            })
    void overstruckWordsAreWholeAsInPlainText(String job, String words) throws IOException {
        save("\033E" + job.replace('<', '\b').replace('>', '\r').replace('~', '\033') + "\f");
        run("render @job.pcl -o @job.txt").expect(0);

        assertEquals(words, pdfText(""));
        assertEquals(words, Files.readString(folder.resolve("job.txt")).strip());
    }

    private void save(String job) throws IOException {
        Files.writeString(folder.resolve("job.pcl"), job, StandardCharsets.ISO_8859_1);
    }

    private String pdfText(String options) throws IOException {
        run("render @job.pcl -o @job.pdf" + options).expect(0);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("job.pdf").toFile())) {
            return new PDFTextStripper().getText(pdf).strip();
        }
    }

    /** Twelve-point text whose glyphs are downloaded as they are first used, and whose spaces are moves. */
    private static String job(int dpi, int orientation, int statedHeight, IntUnaryOperator codes) {
        ByteBuffer header =
                ByteBuffer.allocate(68).putShort((short) 68).put((byte) 20).put((byte) 2);
        header.put(12, (byte) orientation).put(13, (byte) 1).putShort(14, (short) 14);
        header.putShort(16, (short) 50).putShort(18, (short) (4 * statedHeight));
        header.putShort(64, (short) dpi).putShort(66, (short) dpi);
        StringBuilder job = new StringBuilder(
                "\033E\033&l" + orientation + "O\033*c1D" + data(")s", header) + "\033(1X\033*p300x300Y");
        Set<Character> downloaded = new HashSet<>();
        for (int i = 0; i < TEXT.length(); i++) {
            char c = TEXT.charAt(i);
            int code = codes.applyAsInt(c);
            if (c != ' ' && downloaded.add(c)) {
                job.append("\033*c" + code + "E").append(data("(s", bitmap(c, dpi / 6, orientation)));
            }
            job.append(c == ' ' ? "\033*p+14X" : Character.toString(code));
        }
        return job.append('\f').toString();
    }

    private static ByteBuffer bitmap(char character, int em, int orientation) {
        Glyph glyph = ResidentFamily.SERIF.regular().glyph(character);
        Path2D path = path(((GlyphShape.Filled) glyph.shape()).outline());
        path.transform(AffineTransform.getScaleInstance(em, em));
        path.transform(AffineTransform.getQuadrantRotateInstance(-orientation));
        Rectangle box = path.getBounds();
        int stride = (box.width + 7) / 8;
        ByteBuffer data =
                ByteBuffer.allocate(16 + stride * box.height).put(new byte[] {4, 0, 14, 1, (byte) orientation, 0});
        for (int field : new int[] {box.x, -box.y, box.width, box.height, (int) (4 * em * glyph.advance())}) {
            data.putShort((short) field);
        }
        for (int y = 0; y < box.height; y++) {
            for (int x = 0; x < box.width; x++) {
                if (path.contains(box.x + x + 0.5, box.y + y + 0.5)) {
                    data.array()[16 + y * stride + x / 8] |= (byte) (0x80 >> (x % 8));
                }
            }
        }
        return data;
    }

    /** The outline of a TrueType glyph, which has no cubic curves. */
    private static Path2D path(Outline outline) {
        Path2D path = new Path2D.Double();
        for (int segment = 0, at = 0; segment < outline.segmentCount(); segment++) {
            switch (outline.verb(segment)) {
                case MOVE -> path.moveTo(outline.x(at), outline.y(at));
                case LINE -> path.lineTo(outline.x(at), outline.y(at));
                case QUADRATIC -> path.quadTo(outline.x(at), outline.y(at), outline.x(at + 1), outline.y(at + 1));
                default -> path.closePath();
            }
            at += outline.verb(segment).points();
        }
        return path;
    }

    private static String data(String command, ByteBuffer bytes) {
        return "\033" + command + bytes.capacity() + "W" + StandardCharsets.ISO_8859_1.decode(bytes.rewind());
    }
}
