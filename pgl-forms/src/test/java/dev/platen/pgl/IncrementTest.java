package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.assertStartsAt;
import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Annotation;
import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncrementTest {
    private static List<String> counted(String counter, int forms) {
        return Printout.of(form("ALPHA", "I;2;2;0;0;" + counter, "STOP") + "~EXECUTE;F;" + forms + "\n")
                .words();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "001;*B98* = B98,B99,C00",
                "0L05;*1-90* = 1-90,1-95,2-00",
                "1X1;*A.8* = A.8,B.9,C.0",
                "001XX1;*ABI129* = ABI129,ABJ120,ABK121",
                "01;*Z9* = Z9,A0,A1",
                "0001;*99* = __99,_100,_101",
                "01;*Z* = _Z,AA,AB",
                "-002;*003* = 003,001,999",
                "+00001;*7-2-9* = 7-2-9,7-3-0,7-3-1",
                "1;RPT2;*5* = 5,5,6",
                "1;RST2;*5* = 5,6,5"
            })
    void theMaskIsAddedFromRightToLeft(String counter, String values) {
        assertEquals(List.of(values.replace('_', ' ').split(",", -1)), counted(counter, 3));
    }

    @Test
    void duplicatesCountAcrossAndThenDown() {
        String form = form("HDUP;2;10", "VDUP;2;6", "ALPHA", "I;2;2;0;0;01;*01*", "STOP");

        Printout printout = Printout.of(form + "~EXECUTE;F;2\n");

        assertEquals(List.of("01|02|03|04", "05|06|07|08"), printout.words());
        assertStartsAt(printout.pages.get(0).find(Mark.Text.class).get(1), 1.1, 20 * DOT_ROW);
    }

    @Test
    void icntPrintsFormsAndIrstStartsTheCountAgain() {
        String form = form("ALPHA", "IAF1;2;2;2;0;0", "AF2;1;3;2;0;0", "STOP");

        Printout printout = Printout.of(form + "~EXECUTE;F;ICNT3;IRST2\n~IAF1;-01;*10*\n~AF2;*x*\n~NORMAL\n");

        assertEquals(List.of("10|x", "09|x", "10|x"), printout.words());
    }

    @Test
    void aBarcodeDoesNotEncodeThePaddingOfAShortStartValue() {
        String form = form("BARCODE", "C3/9;IBF1;4;2;2", "STOP", "BARCODE", "C3/9;I;12;2", "XX1;*AB7*", "STOP");

        Printout printout = Printout.of(form + "~EXECUTE;F;ICNT2\n~IBF1;0001;*99*\n~NORMAL\n");

        assertEquals(List.of("99", "AB7", "100", "AB8"), printout.barcodes());
    }

    @Test
    void aNewExecuteStartsTheCountAgain() {
        String job = form("ALPHA", "I;2;2;0;0;1;*1*", "STOP") + "~EXECUTE;F;2\n~EXECUTE;F;1\n";

        assertEquals(List.of("1", "2", "1"), Printout.of(job).words());
    }

    @Test
    void aStartValueLongerThanItsMaskIsError133() {
        assertTrue(
                Printout.ofForm("ALPHA", "I;2;2;0;0;01;*100*", "STOP").message().startsWith("PGL error 133: "));
    }

    @Test
    void rfidDataIsToldOfAndDrawsNothing() {
        String form = form(
                "RFWTAG;LOCK1;24;USR",
                "8;I;H;STEP+1;*FF*",
                "16;DF1;H",
                "STOP",
                "RFRTAG;96",
                "96;DF2;H",
                "STOP",
                "VERIFY;DF2;H;*x*");

        Printout printout = Printout.of(form + "~EXECUTE;F;ICNT2\n~DF1;*BEEF*\n~NORMAL\n");

        assertEquals(new Annotation("rfid-write", 1, "USR, 8 bits, format H", "FF"), printout.annotations.get(0));
        assertEquals(
                List.of("FF", "BEEF", "00", "BEEF"),
                printout.annotations.stream().map(Annotation::data).toList());
        assertTrue(printout.pages.get(1).isBlank());
        assertEquals(List.of(), printout.problems());
    }

    @Test
    void theDirectionMayBeAParameterOfItsOwn() {
        String job = Printout.form("ALPHA", "I;2;2;0;0;-;01;*10*", "IAF1;2;3;2;0;0", "STOP")
                + "~EXECUTE;F;ICNT2\n~IAF1;+;01;*10*\n~NORMAL\n";

        assertEquals(List.of("10|10", "09|11"), Printout.of(job).words());
    }

    @Test
    void aMaskDigitOverAHyphenCountsPastItWithOneWarning() {
        Printout printout = Printout.of(Printout.form("ALPHA", "I;2;2;0;0;0001;*A1-9*", "STOP") + "~EXECUTE;F;2\n");

        assertEquals(List.of("A1-9", "A2-0"), printout.words());
        assertEquals(List.of("3 pgl.mask-digit"), printout.problems());
        assertEquals(
                List.of(),
                Printout.ofForm("ALPHA", "I;2;2;0;0;00L1;*A1-9*", "STOP").problems());
    }
}
