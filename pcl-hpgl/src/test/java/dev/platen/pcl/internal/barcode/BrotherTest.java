package dev.platen.pcl.internal.barcode;

import static dev.platen.pcl.internal.barcode.BarcodeJob.dots;
import static dev.platen.pcl.internal.barcode.BarcodeJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.BarcodeFormat;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrotherTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bBIN-42?                    | CODE_39  | BIN-428
            T0S3M200B*AB*               | CODE_39  | AB
            t1b12345                    | ITF      | 123450
            t1s1b47120?                 | ITF      | 471206
            t5b5012345?                 | EAN_8    | 50123452
            t5b048123456780             | UPC_A    | 048123456786
            t130b400123456789?+12       | EAN_13   | 4001234567891
            t6b0425673?                 | UPC_E    | 04256738
            t9ba1234b                   | CODABAR  | 1234
            t13r1u2h50o10bLot7731       | CODE_128 | Lot7731
            t12bA%Sb%C1234%B%%          | CODE_128 | Ab1234%
            t14b!A                      | CODE_128 | 3365
            t134b0114001234567898       | CODE_128 | 0114001234567898
            """)
    void zxingReadsTheRenderedSymbol(String body, BarcodeFormat format, String read) throws Exception {
        BarcodeJob job = print("<ESC>i" + body + "\\");

        assertEquals(read, job.scan(format));
        assertEquals(List.of(), job.problems());
    }

    @Test
    void barsHangFromTheCursorAfterAQuietZoneOfAnInch() throws Exception {
        // 47 narrow widths of 0.01 inch; 12 mm are 283 dots.
        assertEquals(
                List.of(1800, 1800, 1800 + 282, 1800 + 283), print("<ESC>ibA\\").dots(0));
    }

    @Test
    void xCountsFromTheLeftMarginAndYFromTheCursor() throws Exception {
        // The margin is a quarter of an inch from the edge.
        assertEquals(
                List.of(150 + 120, 1860, 270 + 282, 2160),
                print("<ESC>iu1x2y1o0h5bA\\").dots(0));
    }

    @Test
    void theCursorDoesNotMove() throws Exception {
        Mark.Text text = print("<ESC>ibA\\next").marks(Mark.Text.class).get(0);

        assertEquals(
                List.of(1200, 1800),
                List.of(dots(text.placement().e()), dots(text.placement().f())));
    }

    @Test
    void aDoubledBackslashIsData() throws Exception {
        assertEquals(List.of("a\\b"), print("<ESC>it13ba\\\\b\\").data());
    }

    @Test
    void postalTypes() throws Exception {
        assertEquals(
                List.of("B", "30471"), print("<ESC>it3bb\\<ESC>it4y30b30471?\\").data());
    }

    @Test
    void aRetailNumberOfTheWrongLengthPrintsAsText() throws Exception {
        assertEquals(List.of("1234"), print("<ESC>it5b1234\\").texts());
    }

    @Test
    void enlargedCharactersAndBlocksAreDrawn() throws Exception {
        BarcodeJob job = print("<ESC>iu1h5w3lBIG\\<ESC>iu1y10h1w20v");

        assertEquals(3 * 180, dots(job.marks(Mark.Text.class).get(0).glyphs().width()));
        assertEquals(
                Box.sized(2 * 7200, 4 * 7200, 2 * 7200, 720),
                job.marks(Mark.Fill.class).get(0).bounds());
    }

    @Test
    void aCommandWithNoEndSwallowsNothing() throws Exception {
        BarcodeJob job = print("<ESC>it0bAB");

        assertEquals(List.of("pcl.barcode-command"), job.problems());
        assertEquals(List.of("t0bAB"), job.texts());
    }
}
