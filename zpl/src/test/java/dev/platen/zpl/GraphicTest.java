package dev.platen.zpl;

import static dev.platen.zpl.Printed.job;
import static dev.platen.zpl.Printed.label;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.ColorMode;
import dev.platen.JobRefusedException;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.PrinterMemory;
import dev.platen.Settings;
import dev.platen.page.Box;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphicTest {
    private static final String STORE = "~DGR:LOGO.GRF,2,1,F00F";
    private static final String LOGO = "####.... ....####";

    @Test
    void aBorderGrowsInward() {
        assertEquals("...... .##### .#...# .#####", dots(label("^FO1,1^GB5,3^FS"), 6, 4));
        assertEquals(new Box(10, 20, 40, 120), label("^FO10,20^GB0,100,30^FS").ink());
        assertEquals(new Box(10, 60, 110, 100), label("^FT10,100^GB100,40,2^FS").ink());
    }

    @Test
    void whiteErasesAndAReversedFieldInvertsEachDotOnce() {
        assertEquals("#.#.", dots(label("^GB3,1^FS^FO1,0^GB1,1,1,W^FS"), 4, 1));
        assertEquals("..## .#.# ..##", dots(label("^GB2,3,2^FS^FR^GB4,3,1,W^FS"), 4, 3));
    }

    @Test
    void roundShapesLeaveTheirCornersAndMiddleWhite() {
        String ring = "..####.. .######. ###..### ##....## ##....## ###..### .######. ..####..";
        assertEquals(ring, dots(label("^GC8,2^FS"), 8, 8));
        assertEquals(ring, dots(label("^GE8,8,2^FS"), 8, 8));
        assertEquals(ring, dots(label("^GB8,8,2,B,8^FS"), 8, 8));
    }

    @Test
    void aDiagonalIsAsThickAlongEachRowAsItsBorder() {
        assertEquals("##... .##.. .##.. ..##. ..##. ...##", dots(label("^GD3,6,2,B,L^FS"), 5, 6));
        assertEquals("...## ..##. ..##. .##.. .##.. ##...", dots(label("^GD3,6,2^FS"), 5, 6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,2,2,1,F00F",
                ",2,2,1, f0\r\n0f",
                "A,2,2,1,F,0!",
                "A,2,2,1,:B64:8A8=:E875",
                "A,2,2,1,:Z64:eJz7wA8AAfEBAA==:04AC",
                "B,2,2,1,\u00F0\u000F"
            })
    void everyEncodingGivesTheSameDots(String parameters) {
        Printed printed = label("^FO0,0^GF" + parameters + "^FS");
        assertEquals(LOGO, dots(printed, 8, 2));
        assertEquals(List.of(), printed.codes());
    }

    @Test
    void repeatCountsAddUpAndAColonRepeatsTheRow() {
        String row = "#...".repeat(23) + "....";
        assertEquals(row + " " + row, dots(label("^GFA,24,24,12,Ig8,:^FS"), 96, 2));
    }

    @Test
    void binaryDataMayHoldThePrefixes() {
        assertEquals(".#.####. .######.", dots(label("^GFB,2,2,1,^~^FS"), 8, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,4,4,1,F00F | zpl.download-data",
                "A,1,1,1,F00F | zpl.download-data",
                "A,2,2,1,:B64:8A8=:0000 | zpl.download-data",
                "A,2,2,1,:Z64:AAAA:0000 | zpl.field-data",
                "A,2,2,0,F00F | zpl.field-data",
                "C,2,2,1,ab | zpl.field-data"
            })
    void faultyDataIsReported(String parameters, String code) {
        assertEquals(List.of(code), label("^GB1,1^FS^GF" + parameters + "^FS").codes());
    }

    @Test
    void aHugeCountIsRefusedBeforeMemoryIsTaken() {
        assertThrows(JobRefusedException.class, () -> label("^GFA,2000000000,2000000000,8000,!^FS"));
    }

    @Test
    void aStoredGraphicIsRecalledAndMagnified() {
        assertEquals(LOGO, dots(job(STORE + "^XA^IMLOGO^FS^XZ"), 8, 2));
        assertEquals(
                new Box(10, 94, 26, 100),
                job(STORE + "^XA^FT10,100^XGR:LOGO.GRF,2,3^FS^XZ").ink());
    }

    @Test
    void aStoredGraphicLastsIntoTheNextJobWithItsStatedHeight() {
        PrinterMemory memory = job("~DGE:LOGO,3,1,F00F").result().memory();

        Printed next = job("^XA^FT0,3^XGLOGO^FS^XZ", Settings.builder().memory(memory));

        assertEquals(LOGO, dots(next, 8, 2));
        assertEquals(List.of(), next.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"^IDR:LOGO.GRF", "^IDL*.*", "^EG"})
    void aDeletedGraphicIsMissed(String delete) {
        assertEquals(
                List.of("zpl.missing-object"),
                job(STORE + "^XA" + delete + "^XGLOGO^FS^GB1,1^FS^XZ").codes());
    }

    @Test
    void anImageFileIsDownloadedInHexadecimalOrBinary() throws IOException {
        BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(1, 0, 0xFFFFFF);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        String recall = "^XA^XGE:MARK^FS^XZ";
        String hex = "~DYE:MARK,P,P," + png.size() + ",," + HexFormat.of().formatHex(png.toByteArray());
        String binary = "~DYE:MARK,B,P," + png.size() + ",," + png.toString(StandardCharsets.ISO_8859_1);

        assertEquals("#.#.", dots(job(hex + recall), 4, 1));
        assertEquals("#.#.", dots(job(binary + recall), 4, 1));
        assertEquals(LOGO, dots(job("~DYE:MARK,A,G,2,1,F00F" + recall), 8, 2));
    }

    @Test
    void aSavedLabelIsLoadedBeneathTheNext() {
        Printed printed = job("^XA^PW5^LL2^FO1,0^GB2,1^FS^ISR:BACK.GRF,N^XZ^XA^PW8^FO2,0^FR^GB2,1^FS^ILR:BACK.GRF^XZ");
        assertEquals(".#.#.... ........", dots(printed, 8, 2));
        assertEquals(List.of(), printed.codes());
    }

    /** The top left corner of the only page, with a blank between its rows. */
    private static String dots(Printed printed, int width, int height) {
        BufferedImage image = Platen.create()
                .with(OutputOptions.DEFAULT.withColor(ColorMode.MONO))
                .image(printed.onlyPage());
        StringBuilder dots = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                dots.append((image.getRGB(x, y) & 1) == 0 ? '#' : '.');
            }
            dots.append(' ');
        }
        return dots.toString().strip();
    }
}
