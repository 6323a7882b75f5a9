package dev.platen.pgl;

import static dev.platen.pgl.Printout.assertInches;
import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;

class BarcodeBlockTest {
    @Test
    void barsStartAtScAndATenthOfAnInchBelowSr() {
        Printout printout = Printout.ofForm("BARCODE", "C3/9;H9;7;11 / a comment; with a semicolon", "*A*", "STOP");

        Box bars = printout.page().find(Mark.Barcode.class).get(0).bounds();
        assertInches(bars, 1, 1.1, 1 + 47.0 / 60, 1.8); // three characters of 15 dots, and two gaps
    }

    @Test
    void thePdfLineAddsTheReadableText() {
        assertEquals(
                List.of("AB12"),
                Printout.ofForm("BARCODE", "C3/9;7;11", "'AB12'", "PDF;B", "STOP")
                        .words());
    }

    @Test
    void twoDimensionalDataMayRunOverLines() {
        String form =
                form("BARCODE", "QRCODE;2;2", "*ONE", "", "/TWO*", "STOP", "BARCODE", "PDF417;BF1;20;20;2", "STOP");

        Printout printout = Printout.of(form + "~EXECUTE;F\n~BF1;*THREE\r\nFOUR*\n~NORMAL\n");

        assertEquals(List.of("ONE\n\n/TWO", "THREE\r\nFOUR"), printout.barcodes());
        assertEquals(List.of(), printout.problems());
    }

    @Test
    void dataWithoutItsClosingDelimiterDoesNotSwallowTheForm() {
        Printout printout =
                Printout.ofForm("BARCODE", "QRCODE;2;2", "*OPEN", "STOP", "ALPHA", "9;2;0;0;*KEPT*", "STOP");

        assertEquals(List.of("KEPT"), printout.words());
        assertEquals(List.of("4 pgl.delimiter"), printout.problems());
    }

    @Test
    void dataThatTheSymbologyCannotHoldIsAnErrorAtItsOwnLine() {
        Printout printout = Printout.of(
                form("BARCODE", "I-2/5;BF1;6;2;2", "STOP") + "~EXECUTE;F\n~BF1;*12X4*\n\f~BF1;*1234*\n~NORMAL\n");

        assertEquals(2, printout.pages.size());
        assertEquals(List.of("1234"), printout.barcodes());
        assertEquals(List.of("7 pgl.barcode-character"), printout.problems());
        assertTrue(printout.message().startsWith("PGL error 96: "));
    }

    @Test
    void aSymbolThatWouldLoseBarsIsLeftOut() {
        Printout printout = Printout.of(
                form("BARCODE", "C3/9;2;30", "*TOO WIDE*", "STOP") + "~EXECUTE;F;1\n",
                Settings.builder().paper(Paper.inches(4, 6)));

        assertEquals(List.of(), printout.barcodes());
        assertTrue(printout.message().startsWith("PGL error 99: "));
    }

    @Test
    void barsThatPassTheEndOfTheFormPrintShorter() {
        Printout printout = Printout.ofForm("BARCODE", "C3/9;H20;31;2", "*TALL*", "STOP");

        assertEquals(List.of("TALL"), printout.barcodes());
        assertEquals(List.of("3 pgl.clipped"), printout.problems());
    }

    @Test
    void aDataLineUnderADynamicFieldIsLeftOutAlone() {
        Printout printout = Printout.of(
                Printout.form("BARCODE", "C3/9;BF1;5;2;2", "*SAMPLE*", "PDF", "STOP") + "~EXECUTE;F\n~BF1;*B1*\n");

        assertEquals(List.of("4 pgl.parameter-ignored"), printout.problems());
        assertEquals(List.of("B1"), printout.words());
    }

    @Test
    void theDotsOfAHeightArePrinterDotsUnlessThereIsADotScale() {
        assertEquals(
                0.2 + 60.0 / 300, barsInInches("SCALE;CHAR", "C3/9;H4.60;2;2").height(), 1e-6);
        assertEquals(
                0.2 + 60.0 / 72, barsInInches("SCALE;DOT", "C3/9;H4.60;2;2").height(), 1e-6);
    }

    @Test
    void aScaleDoesNotChangeTheDotsOfTheHead() {
        String job = Printout.form("SCALE;DOT;203;203", "BARCODE", "QRCODE;XD10;2;2", "*A*", "STOP") + "~EXECUTE;F;1\n";
        Printout printout = Printout.of(job, Settings.builder().resolution(300));

        assertEquals(
                21 * 10 / 300.0,
                printout.page().find(Mark.Barcode.class).get(0).bounds().width() / Units.INCH,
                1e-6);
    }

    private static Box barsInInches(String scale, String parameters) {
        Page page = Printout.ofForm(scale, "BARCODE", parameters, "*A*", "STOP").page();
        return Transform.scaling(1 / Units.INCH, 1 / Units.INCH)
                .bounds(page.find(Mark.Barcode.class).get(0).bounds());
    }
}
