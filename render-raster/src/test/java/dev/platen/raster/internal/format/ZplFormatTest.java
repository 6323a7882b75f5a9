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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ZplFormatTest {
    private static final Pattern LABEL =
            Pattern.compile("\\^PW(\\d+)\\s+\\^LL(\\d+)[^G]*GFA,(\\d+),\\3,(\\d+),([^^]*)\\^FS");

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
                ^PW96
                ^LL4
                ^LH0,0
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
    void colourPrintsBlack() throws IOException {
        Page red = Pictures.page(4, 1, Pictures.fill(1, 0, 2, 1, Paint.solid(0xFF0000)));

        assertEquals(List.of(".##."), rows(decode(zpl(red))));
    }
}
