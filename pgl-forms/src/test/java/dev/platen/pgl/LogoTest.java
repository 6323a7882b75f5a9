package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.assertInches;
import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Raster;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogoTest {
    private static final String CALL = form("SCALE;DOT;200;200", "LOGO", "201;401;L;DISK", "STOP") + "~EXECUTE;F;1\n";

    /** 16 x 2 pixels. The second row's bytes are a line feed and a tilde, which must stay data. */
    static String pcx() {
        byte[] header = new byte[128];
        header[0] = 0x0A;
        header[1] = 5;
        header[2] = 1;
        header[3] = 1;
        header[8] = 15;
        header[10] = 1;
        header[65] = 1;
        header[66] = 2;
        return new String(header, StandardCharsets.ISO_8859_1) + "\u00c2\u0000\n~";
    }

    private static List<String> rows(Printout printout) {
        Raster raster = printout.page().find(Mark.Image.class).get(0).raster();
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < raster.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < raster.width(); x++) {
                row.append(raster.rgb(x, y) == 0 ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    private static Printout image(String options, String file) {
        return Printout.of("~LOGO;L;" + options + "\r\n" + file + "~RASTEREND\r\nEND\r\n" + CALL);
    }

    /** A white file of 4 x 3 pixels with three black ones. */
    private static String file(String format) throws IOException {
        BufferedImage image = new BufferedImage(4, 3, BufferedImage.TYPE_BYTE_BINARY);
        for (int i = 0; i < 12; i++) {
            image.setRGB(i % 4, i / 4, ".....##..#..".charAt(i) == '#' ? 0xFF000000 : 0xFFFFFFFF);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toString(StandardCharsets.ISO_8859_1);
    }

    @Test
    void aDotListHasSingleDotsAndRangesOnTheIgpGrid() {
        Printout printout = Printout.of("~LOGO;L;2;12\n1;1-12\n2;1;4-5;12\nEND\n" + CALL);

        assertEquals(List.of("############", "#..##......#"), rows(printout));
        assertInches(Marks.bounds(printout.page().marks()), 2, 1, 2.2, 1 + 2 * DOT_ROW);
    }

    @Test
    void withDotALogoIsInPrinterDots() {
        assertInches(
                Marks.bounds(Printout.of("~LOGO;L;20;40;DOT\n20;40\nEND\n" + CALL)
                        .page()
                        .marks()),
                2,
                1,
                2 + 40.0 / 300,
                1 + 20.0 / 300);
    }

    @Test
    void aDotOutsideTheLogoIsAnErrorAndTheRestIsKept() {
        Printout printout = Printout.of("~LOGO;L;1;4\n1;2;9\n2;1\nEND\n" + CALL);

        assertEquals(List.of(".#.."), rows(printout));
        assertEquals(List.of("2 pgl.bad-logo", "3 pgl.bad-logo"), printout.problems());
    }

    @Test
    void inPcxZeroIsBlack() {
        assertEquals(List.of("################", "####.#.##......#"), rows(image("PCX", pcx())));
    }

    @Test
    void noFilterTouchesAnImageFile() {
        String job = "~SFON~LOGO;L;PCX~LF" + pcx() + "~RASTEREND~LFEND~LF~SFOFF" + CALL;

        assertEquals(rows(image("PCX", pcx())), rows(Printout.of(job)));
    }

    @Test
    void anImageFileMayComeAsHexadecimalDigits() {
        String hex = HexFormat.of().formatHex(pcx().getBytes(StandardCharsets.ISO_8859_1));

        assertEquals(rows(image("PCX", pcx())), rows(image("PCX", hex + "\r\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TIFF", "BMP", "PNG"})
    void otherFormatsAreRead(String format) throws IOException {
        assertEquals(List.of("....", ".##.", ".#.."), rows(image(format, file(format))));
    }

    @Test
    void anImageIsTrimmedAndTurned() throws IOException {
        assertEquals(List.of("##", ".#"), rows(image("PNG;TRIM;CW", file("PNG"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PCX", "TIFF", "BMP", "PNG"})
    void aDamagedFileIsAnErrorAndTheFormPrints(String format) throws IOException {
        Printout printout = image(format, (format.equals("PCX") ? pcx() : file(format)).substring(0, 40));

        assertEquals("1 pgl.bad-logo", printout.problems().get(0));
        assertTrue(printout.page().isBlank());
    }

    @Test
    void aDynamicLogoIsNamedInExecuteMode() {
        Printout printout =
                Printout.of("~LOGO;L;1;2\n1;2\nEND\n" + form("LOGO", "GF3;2;2", "STOP") + "~EXECUTE;F\n~GF3;*L*\n");

        assertEquals(List.of(".#"), rows(printout));
    }

    @Test
    void aMissingLogoIsOneWarningThatPointsToPreload() {
        Printout printout = Printout.of(CALL + "~PAPER;ROTATE 0\n~EXECUTE;F;1\n");

        assertEquals(List.of("4 pgl.missing-logo"), printout.problems());
        assertTrue(printout.message().contains("--preload"));
    }
}
