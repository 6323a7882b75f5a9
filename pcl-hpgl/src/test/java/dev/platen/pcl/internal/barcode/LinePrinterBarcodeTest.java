package dev.platen.pcl.internal.barcode;

import static dev.platen.pcl.internal.barcode.BarcodeJob.dots;
import static dev.platen.pcl.internal.barcode.BarcodeJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.BarcodeFormat;
import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines are 100 dots apart, and the current one reaches from 1725 to 1825. */
class LinePrinterBarcodeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0  | BIN-42              | CODE_39  | BIN-42
            4  | 12345               | ITF      | 012345
            8  | 04812345678         | UPC_A    | 048123456786
            9  | 04250000067         | UPC_E    | 04256738
            10 | 5012345             | EAN_8    | 50123452
            11 | 400123456789        | EAN_13   | 4001234567891
            12 | 0034001234500000017 | CODE_128 | 00340012345000000172
            """)
    void zxingReadsTheRenderedSymbol(int type, String data, BarcodeFormat format, String read) throws Exception {
        BarcodeJob job = print("<ESC>*z" + type + "V<ESC>*z<" + data + ">Z");

        assertEquals(read, job.scan(format));
        assertEquals(List.of(), job.problems());
    }

    @Test
    void theHeaderTakesTheCurrentLineByDefault() throws Exception {
        BarcodeJob job = print("<ESC>*z<A>Z");

        assertEquals(1800, dots(job.marks(Mark.Text.class).get(0).placement().f()));
        assertEquals(List.of(1200, 1825, 1200 + 47 * 12, 1825 + 360), job.dots(0));
    }

    @Test
    void aHeightOfZeroIsOneLine() throws Exception {
        assertEquals(
                List.of(150 + 30 * 60, 1725, 1950 + 47 * 12, 1825),
                print("<ESC>*z0h0q30c<A>Z").dots(0));
    }

    @Test
    void aColumnToTheLeftBecomesTheNextOne() throws Exception {
        // The cursor is in column 17.5.
        assertEquals(150 + 18 * 60, print("<ESC>*z3c<A>Z").dots(0).get(0));
    }

    @Test
    void chainedBarcodesShareALineAndTheNextLineStartsUnderThem() throws Exception {
        BarcodeJob job = print("<ESC>*z5h0q<A>z40c<B>Z\nnext");
        Mark.Text text = job.marks(Mark.Text.class).get(0);

        assertEquals(job.dots(0).get(1), job.dots(1).get(1));
        assertEquals(
                List.of(150, 1725 + 300 + 75),
                List.of(dots(text.placement().e()), dots(text.placement().f())));
    }

    @Test
    void postnetHasTwentyFourBarsToTheInch() throws Exception {
        assertEquals(1200 + 31 * 25 + 12, print("<ESC>*z13v<30471>Z").dots(0).get(2));
    }

    @Test
    void aResetRestoresCode39() throws Exception {
        assertEquals(List.of("AB"), print("<ESC>*z4V<ESC>E<ESC>*z<AB>Z").data());
    }

    @Test
    void badDataIsAnError() throws Exception {
        assertEquals(List.of("pcl.barcode-data"), print("<ESC>*z8v<123>Z").problems());
    }
}
