package dev.platen.pgl;

import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.barcode.SymbolShape.Grid;
import dev.platen.page.Mark;
import dev.platen.page.Units;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarcodePanelTest {
    private static Printout print(String item, String... block) {
        return Printout.of(
                "~CONFIG\n" + item + "\nEND\n" + form("BARCODE", String.join("\n", block), "STOP") + "~EXECUTE;F;1\n");
    }

    private static Grid bars(Printout printout) {
        return (Grid) printout.page().find(Mark.Barcode.class).get(0).symbol().shape();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 2"})
    void upcDescendersGiveASymbolWithoutTextTwoLengthsOfBar(int setting, int lengths) {
        assertEquals(
                lengths,
                bars(print("UPC DESCENDERS;" + setting, "EAN8;2;2", "*5012345*", "PDF;S"))
                        .rows()
                        .count());
    }

    @Test
    void anotherCharacterCanStandForShiftOut() {
        assertEquals(
                List.of("1234"), print("SO CHAR;124", "C128B;2;2", "*|'1234*").barcodes());
    }

    @Test
    void aJobForAPrinterCarriesTheOptionsOfItsForm() throws IOException {
        ByteArrayOutputStream job = new ByteArrayOutputStream();
        var writer = print("SO CHAR;124", "C128B;2;2", "*|'1234*").forms.get(0).writeJob(job);
        writer.add(Map.of(), 1);
        writer.finish();

        assertEquals(
                List.of("1234"),
                Printout.of(job.toString(StandardCharsets.ISO_8859_1)).barcodes());
    }

    /** Start, A and stop are 15 modules each, with two gaps of 1. */
    @Test
    void withoutUserRatiosTheWidthsAreThoseOfX1() {
        assertEquals(
                47 * Units.dot(60),
                bars(print("USER-DEF RATIO;0", "C3/9;XR3:3:9:9;2;2", "*A*")).width(),
                1e-6);
    }

    @Test
    void aShippingContainerCodeCanBeGroupedBySpaces() {
        assertEquals(
                List.of("00 3 4001234 500000017 2"),
                print("AI 00 SPACES;1", "UCC-128;2;2", "*0034001234500000017*", "PDF")
                        .words());
    }

    @Test
    void theOddBarcodesOfOldBoardsAreAWarning() {
        assertEquals(List.of(), print("I-2/5 SELECTION;0", "I-2/5;2;2", "*123*").problems());
        assertEquals(
                List.of("2 pgl.unsupported"),
                print("I-2/5 SELECTION;1", "I-2/5;2;2", "*123*").problems());
    }
}
