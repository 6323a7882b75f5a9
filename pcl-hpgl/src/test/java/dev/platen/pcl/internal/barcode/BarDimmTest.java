package dev.platen.pcl.internal.barcode;

import static dev.platen.pcl.internal.barcode.BarcodeJob.dots;
import static dev.platen.pcl.internal.barcode.BarcodeJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.BarcodeFormat;
import dev.platen.barcode.SymbolShape.Grid;
import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarDimmTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24600                | 04812345678          | UPC_A        | 048123456786
            24602                | 0481234567812345     | UPC_A        | 048123456786
            24610                | 04250000067          | UPC_E        | 04256738
            24620                | 5012345              | EAN_8        | 50123452
            24630                | 4001234567890        | EAN_13       | 4001234567891
            24641                | 47120                | ITF          | 471206
            24643                | 21304003512          | ITF          | 213040035121
            4p36v8,24b8,24s24670 | BIN-42               | CODE_39      | BIN-42
            2p24671              | BIN-42               | CODE_39      | BIN-428
            24676                | RA47312482           | CODE_39      | RA473124829FR
            24680                | a/b                  | CODE_39      | +A/O+B
            24691                | Code 93              | CODE_93      | Code 93
            3p24700              | Lot 1234567          | CODE_128     | Lot 1234567
            24704                | 123456               | CODE_128     | 123456
            24710                | 0034001234500000017  | CODE_128     | 00340012345000000172
            24750                | A1234B               | CODABAR      | 1234
            24810                | 1400123456789        | RSS_14       | 14001234567898
            24815                | (01)14001234567898   | RSS_EXPANDED | (01)14001234567898
            24820                | Data Matrix          | DATA_MATRIX  | Data Matrix
            12b24830             | Aztec                | AZTEC        | Aztec
            24850                | PDF 417              | PDF_417      | PDF 417
            4p16b24861           | QR Code              | QR_CODE      | QR Code
            24862                | SPC 0200 1 CH44      | QR_CODE      | SPC 0200 1 CH44
            """)
    void zxingReadsTheRenderedSymbol(String selection, String data, BarcodeFormat format, String read)
            throws Exception {
        BarcodeJob job = print("<ESC>(s" + selection + "T" + data);

        assertEquals(read, job.scan(format));
        assertEquals(List.of(), job.problems());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24650 | 47                              | industrial-2of5  | 47
            24661 | 47                              | matrix-2of5      | 475
            24763 | 80523                           | msi              | 8052383
            24771 | 30471-1234                      | postnet          | 304711234
            24775 | 01234567094987654321            | intelligent-mail | 01234567094987654321
            24786 | 39549554,AB C                   | australia-post   | 5939549554AB C
            24790 | SN34RD1A                        | royal-mail       | SN34RD1A
            24795 | 2500GG                          | kix              | 2500GG
            24800 | 1,1,4,Free, text                | maxicode         | Free, text
            24840 | Rows of text                    | codablock-f      | Rows of text
            """)
    void otherTypefacesChooseTheirSymbologies(int typeface, String data, String symbology, String held)
            throws Exception {
        BarcodeJob job = print("<ESC>(s" + typeface + "T" + data);

        assertEquals(
                symbology,
                job.marks(Mark.Barcode.class).get(0).symbol().symbology().id());
        assertEquals(List.of(held), job.data());
    }

    @Test
    void aResidentTypefaceInTheBarcodeRangePrintsAsText() throws Exception {
        BarcodeJob job = BarcodeJob.print("<ESC>(s1p12v0s0b24580T12<ESC>(s1p12v0s3b24703T34");

        assertEquals(List.of("12", "34"), job.texts());
        assertEquals(List.of(), job.problems());
    }

    @Test
    void theCursorGoesFromTheFootOfTheFirstBarToTheFootOfTheLast() throws Exception {
        BarcodeJob job = print("<ESC>(s36v8,24b24670TA<ESC>(s4099Tx");

        // Three characters of 6 narrow and 3 wide elements, and two gaps: 3 x 120 + 2 x 8 = 376.
        assertEquals(List.of(1200, 1500, 1576, 1800), job.dots(0));
        assertEquals(1576, dots(job.marks(Mark.Text.class).get(0).placement().e()));
    }

    @Test
    void emptyValuesTakeTheDefaultsAndNothingIsInherited() throws Exception {
        BarcodeJob job = print("<ESC>(s72v12,36b24670T<ESC>(sph,b,,,sv24670TA");

        assertEquals(List.of(1200, 1560, 1200 + 3 * 90 + 2 * 6, 1800), job.dots(0));
    }

    @Test
    void theTextFontKeepsItsSize() throws Exception {
        BarcodeJob job = print("a<ESC>(s4p72v8,24b24670T<ESC>(s4099Tb");

        assertEquals(List.of("ab"), job.texts());
    }

    @Test
    void theTypefaceStaysSelectedForFurtherData() throws Exception {
        assertEquals(
                List.of("A B", "C", "D"),
                print("<ESC>(s24670T  A B\r\n\n\nC<ESC>*p+300YD").data());
    }

    @Test
    void aSpaceEndsDigits() throws Exception {
        assertEquals(List.of("12", "34"), print("<ESC>(s24640T12     34").data());
    }

    @Test
    void aSecondaryTypefacePrintsBetweenShiftOutAndShiftIn() throws Exception {
        BarcodeJob job = print("<ESC>)s24670Tone\016TWO\017three");

        assertEquals(List.of("TWO"), job.data());
        assertEquals(List.of("one", "three"), job.texts());
    }

    @Test
    void transparentDataCarriesControlCodes() throws Exception {
        assertEquals("a\r\nb", print("<ESC>(s24861T<ESC>&p4Xa\r\nb").scan(BarcodeFormat.QR_CODE));
    }

    @Test
    void highBytesAreFunctionsOfCode128() throws Exception {
        // Start B, FNC1, four digits, the check character and the stop: 7 x 11 + 13 modules of 6 dots.
        BarcodeJob job = print("<ESC>(s24700T\206\2011234");

        assertEquals(
                "gs1-128",
                job.marks(Mark.Barcode.class).get(0).symbol().symbology().id());
        assertEquals(1200 + 90 * 6, job.dots(0).get(2));
    }

    @Test
    void printDirectionTurnsTheSymbolAboutTheCursor() throws Exception {
        assertEquals(
                List.of(900, 1800 - 376, 1200, 1800),
                print("<ESC>&a90P<ESC>(s36v8,24b24670TA").dots(0));
    }

    @Test
    void theReadableLineShowsCheckAndAsterisksOnRequest() throws Exception {
        assertEquals(List.of(), print("<ESC>(s24671TBIN-42").texts());
        assertEquals(List.of("BIN-42"), print("<ESC>(s4p24671TBIN-42").texts());
        assertEquals(List.of("*BIN-428*"), print("<ESC>(s114p24671TBIN-42").texts());
    }

    @Test
    void embeddedTextCutsTheMiddleBarsShort() throws Exception {
        BarcodeJob job = print("<ESC>(s2p24670TBIN-42");
        Grid grid = (Grid) job.marks(Mark.Barcode.class).get(0).symbol().shape();

        assertEquals(1800, dots(job.marks(Mark.Text.class).get(0).placement().f()));
        assertTrue(grid.isDark(0, 1));
        assertFalse(grid.isDark(40, 1));
    }

    @Test
    void pdf417TakesExactRowsAndColumns() throws Exception {
        // 120 modules of 0.01 inch, and 10 rows of 3 modules.
        assertEquals(
                List.of(1200, 1800 - 180, 1200 + 720, 1800),
                print("<ESC>(s2p10,3,1b24850TDATA").dots(0));
    }

    @Test
    void maxiCodeTakesItsAddressFromTheData() throws Exception {
        BarcodeJob job = print("<ESC>(s24800T1,1,2,100010000,840,1,PARCEL\004");

        assertEquals(List.of("100010000\035840\035001\035PARCEL\004"), job.data());
    }

    @Test
    void aSelectionInAMacroActsWhenTheMacroRuns() throws Exception {
        BarcodeJob job = print("<ESC>&f1y0X<ESC>(s24670TMACRO<ESC>&f1Xa<ESC>&f3Xb");

        assertEquals(List.of("MACRO"), job.data());
        assertEquals("ab", String.join("", job.texts()));
    }

    @Test
    void badDataIsAnErrorAndTheJobGoesOn() throws Exception {
        BarcodeJob job = print("<ESC>(s24640T123<ESC>(s4099Tnext");

        assertEquals(List.of("pcl.barcode-data"), job.problems());
        assertEquals(List.of(), job.data());
        assertEquals(List.of("next"), job.texts());
    }

    @Test
    void theDataOfAnUnknownTypefacePrintsAsText() throws Exception {
        BarcodeJob job = print("<ESC>(s24899T1011");

        assertEquals(List.of("pcl.barcode-command"), job.problems());
        assertEquals(List.of("1011"), job.texts());
    }

    @Test
    void aSymbolThatLeavesTheSheetIsReported() throws Exception {
        assertEquals(List.of("pcl.barcode-clipped"), print("<ESC>(s300v24670TA").problems());
    }
}
