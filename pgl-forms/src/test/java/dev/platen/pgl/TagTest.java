package dev.platen.pgl;

import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a form writes to its RFID tag can be printed on its label. */
class TagTest {
    private static final String FIELD = "ALPHA\nAF1;40;2;2;0;0\nSTOP";

    @Test
    void aFieldThatIsReadBackCountsOnInTextAndInABarcode() {
        String definition = form(
                "RFWTAG;32",
                "4;B;*1010*",
                "12;D;*255*",
                "16;IDF1;H",
                "STOP",
                "RFRTAG;32",
                "32;DF2;H",
                "STOP",
                "ALPHA",
                "IAF1;8;2;2;0;0",
                "STOP",
                "BARCODE",
                "C3/9;BF1;8;5;2",
                "STOP");

        Printout printout =
                Printout.of(definition + "~EXECUTE;F;ICNT2\n~IDF1;STEP+1;*00FF*\n~IAF1;<DF2>\n~BF1;<DF1>\n");

        assertEquals(List.of("A0FF00FF", "A0FF0100"), printout.words());
        assertEquals(List.of("00FF", "0100"), printout.barcodes());
        assertEquals(List.of(), printout.problems());
    }

    @ParameterizedTest
    @CsvSource({"RFRTAG;16, 16;DF1;D, 16706", "RFRTAG;8;1, 8;DF1;B, 00000111", "RFRTAG;16;0;EPC, 16;DF1;S, AB"})
    void aReadHasItsOwnOffsetAndFormat(String opening, String field, String text) {
        String definition = form("RFWTAG;32", "32;H;*41420700*", "STOP", opening, field, "STOP", FIELD);

        assertEquals(
                List.of(text),
                Printout.of(definition + "~EXECUTE;F\n~AF1;<DF1>\n").words());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RFWRITE;AT1;*PALLET07* | x1,6;-x7,2;x | PALLET-07x",
                "RFWRITE;AT3;*AB*       | x3,2,1;      | 4142",
                "RFWRITE;HEX;AT1;*4F4B* | x1,2,0;      | OK",
                "RFWRITE;EPC1;AT1;*FF*  | x1,8,1;      | 7FC0000000000000"
            })
    void aMarkerOfRfreadStandsForBytesOfTheTag(String write, String data, String text) {
        Printout printout = Printout.ofForm(write, "ALPHA", "RFREADx;2;2;0;0;*" + data + "*", "STOP");

        assertEquals(List.of(text), printout.words());
        assertEquals(List.of(), printout.problems());
    }

    @Test
    void aBarcodeReadsWhatTheRfCommandHasWritten() {
        String definition = form("RFWRITE;RF1;4;AT1", "BARCODE", "C128B;RFREAD@;BF1;12;5;2", "STOP");

        Printout printout = Printout.of(definition + "~EXECUTE;F\n~RF1;*K042*\n~BF1;*ID@1,4;*\n");

        assertEquals(List.of("IDK042"), printout.barcodes());
        assertEquals("K042", printout.annotations.get(0).data());
        assertEquals(List.of(), printout.problems());
    }

    @Test
    void anAlphaLineMayNameTheFieldItself() {
        Printout printout = Printout.ofForm(
                "RFWTAG;8", "8;D;*200*", "STOP", "RFRTAG;8", "8;DF1;H", "STOP", "ALPHA", "DF1;2;2;0;0", "STOP");

        assertEquals(List.of("C8"), printout.words());
    }

    @Test
    void whatOnlyARealTagHoldsIsAnError() {
        String definition = form("RFWTAG;8", "8;H;*01*", "STOP", "RFRTAG;8;TID", "8;DF1;H", "STOP", FIELD);

        assertEquals(
                List.of("13 pgl.tag-unknown"),
                Printout.of(definition + "~EXECUTE;F\n~AF1;<DF1>\n").problems());
    }
}
