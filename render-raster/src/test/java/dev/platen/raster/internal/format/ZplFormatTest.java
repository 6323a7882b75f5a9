package dev.platen.raster.internal.format;

import static dev.platen.raster.Pictures.DOT;
import static dev.platen.raster.Pictures.bilevel;
import static dev.platen.raster.Pictures.files;
import static dev.platen.raster.Pictures.pageOf;
import static dev.platen.raster.Pictures.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.raster.Pictures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ZplFormatTest {
    private static final Pattern LABEL =
            Pattern.compile("\\^PW(\\d+)\\s+\\^LL(\\d+)[^A]*GFA,(\\d+),\\3,(\\d+),([^^]*)\\^FS");

    private static String zpl(Page... pages) throws IOException {
        return new String(
                files(new ZplFormat(), OutputOptions.DEFAULT, List.of(pages)).get(0), StandardCharsets.US_ASCII);
    }

    private static Raster decode(String zpl) {
        Matcher label = LABEL.matcher(zpl);
        assertTrue(label.find(), zpl);
        int digitsPerRow = 2 * Integer.parseInt(label.group(4));
        StringBuilder hex = new StringBuilder();
        int count = 0;
        for (char c : label.group(5).chars().mapToObj(i -> (char) i).toList()) {
            if (c == ':') {
                hex.append(hex.substring(hex.length() - digitsPerRow));
            } else if (c == ',' || c == '!') {
                hex.append((c == ',' ? "0" : "F").repeat(digitsPerRow - hex.length() % digitsPerRow));
            } else if (c > 'F') {
                count += c >= 'g' ? 20 * (c - 'f') : c - 'F';
            } else {
                hex.append(String.valueOf(c).repeat(Math.max(1, count)));
                count = 0;
            }
        }
        byte[] samples = HexFormat.of().parseHex(hex);
        assertEquals(Integer.parseInt(label.group(3)), samples.length);
        return Raster.wrap(
                Raster.Format.BILEVEL, Integer.parseInt(label.group(1)), Integer.parseInt(label.group(2)), samples);
    }

    @Test
    void aLabelStatesItsSizeItsCompressedRowsAndItsCopies() throws IOException {
        Raster picture = bilevel(96, 4, (x, y) -> y < 2 ? x < 84 : y == 2 && x >= 7);
        Sheet sheet = new Sheet(96 * DOT, 4 * DOT, Rotation.NONE, 0, 3, Sheet.Duplex.SIMPLEX);

        assertEquals("""
                ^XA
                ^MUD,200,200^JMA^MCY^PON^PMN^LRN^LS0^LT0^LH0,0^FWN,0
                ^PW96
                ^LL4
                ^FO0,0^GB96,4,4,W^FS
                ^FO0,0^GFA,48,48,12,gGF0,:01!,^FS
                ^PQ3
                ^XZ
                """, zpl(new Page(1, sheet, pageOf(picture).marks(), "test", "")));
    }

    @Property(seed = "1", tries = 60)
    void theFieldDecodesToTheSameBitmap(@ForAll @IntRange(min = 1, max = 4000) int width, @ForAll long seed)
            throws IOException {
        Raster picture = Pictures.random(Raster.Format.BILEVEL, width, 20, seed);

        assertEquals(rows(picture), rows(decode(zpl(pageOf(picture)))));
    }

    @Test
    void aLargePictureIsSentInBandsOfWholeRows() throws IOException {
        String zpl = zpl(Pictures.page(812, 1218));

        assertEquals(
                List.of("^FO0,0^GFA,99960,99960,102", "^FO0,980^GFA,24276,24276,102"),
                found("\\^FO0,\\d+\\^GFA(,\\d+){3}", zpl));
    }

    @Test
    void pagesInARowThatLookTheSameAreOneFormatWithTheirQuantity() throws IOException {
        Page left = Pictures.page(4, 1, Pictures.fill(0, 0, 2, 1, Paint.BLACK));
        Page halves =
                Pictures.page(4, 1, Pictures.fill(0, 0, 1, 1, Paint.BLACK), Pictures.fill(1, 0, 1, 1, Paint.BLACK));
        Page wider = Pictures.page(5, 1, Pictures.fill(0, 0, 2, 1, Paint.BLACK));

        assertEquals(List.of("^PQ3", "^PQ1", "^PQ1"), found("\\^PQ\\d+", zpl(left, left, halves, wider, left)));
    }

    private static List<String> found(String pattern, String zpl) {
        return Pattern.compile(pattern)
                .matcher(zpl)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void colourPrintsBlack() throws IOException {
        Page red = Pictures.page(4, 1, Pictures.fill(1, 0, 2, 1, Paint.solid(0xFF0000)));

        assertEquals(List.of(".##."), rows(decode(zpl(red))));
    }
}
