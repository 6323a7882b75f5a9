package dev.platen.barcode;

import static dev.platen.barcode.LinearCodesTest.fault;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.SymbolShape.Grid;
import dev.platen.font.Font;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetailCodesTest {
    /** Its digits are 7 units wide, as are the digits of a symbol whose module is 1. */
    private static final ReadableLine LINE = new ReadableLine(Font.of(ResidentFamily.MONO.regular(), 7 / 0.6), 60);

    @Test
    void checkDigitsWeighByThreeAndOneFromTheRight() throws Exception {
        assertEquals(
                "4001234567891",
                RetailCodes.encode(Symbology.EAN_13, "400123456789", "").data());
        assertEquals(
                "50123452", RetailCodes.encode(Symbology.EAN_8, "5012345", "").data());
        assertEquals(
                "048123456786",
                RetailCodes.encode(Symbology.UPC_A, "04812345678", "").data());
    }

    @Test
    void upcECompressesByEachOfItsFourPatterns() throws Exception {
        assertEquals("0123451", RetailCodes.compressed("01210000345"));
        assertEquals("0425673", RetailCodes.compressed("04250000067"));
        assertEquals("0123454", RetailCodes.compressed("01234000005"));
        assertEquals("0123457", RetailCodes.compressed("01234500007"));
    }

    @Test
    void upcEHasTheCheckDigitOfItsExpansion() throws Exception {
        assertEquals(
                "04256738", RetailCodes.encode(Symbology.UPC_E, "425673", "").data());
    }

    @Test
    void numbersThatDoNotFitAreRefused() {
        assertEquals(Fault.CHARACTER, fault(() -> RetailCodes.encode(Symbology.UPC_E, "04812345678", "")));
        assertEquals(Fault.LENGTH, fault(() -> RetailCodes.encode(Symbology.EAN_13, "123", "")));
        assertEquals(Fault.LENGTH, fault(() -> RetailCodes.encode(Symbology.EAN_8, "5012345", "123")));
    }

    @Test
    void eanDigitsStandUnderTheirOwnBars() throws Exception {
        assertEquals(
                List.of("4@-8", "001234@3", "567891@50"),
                digits(RetailCodes.encode(Symbology.EAN_13, "400123456789", "")));
        assertEquals(List.of("5012@3", "3452@36"), digits(RetailCodes.encode(Symbology.EAN_8, "5012345", "")));
    }

    @Test
    void upcHasItsFirstAndLastDigitsOutside() throws Exception {
        assertEquals(
                List.of("0@-8", "48123@10", "45678@50", "6@96"),
                digits(RetailCodes.encode(Symbology.UPC_A, "04812345678", "")));
        assertEquals(List.of("0@-8", "425673@3", "8@52"), digits(RetailCodes.encode(Symbology.UPC_E, "425673", "")));
    }

    @Test
    void guardBarsAreLong() throws Exception {
        BarPattern ean = RetailCodes.encode(Symbology.EAN_8, "5012345", "");

        assertEquals(List.of(0, 2, 32, 34, 64, 66), longBars(ean));
        assertEquals(List.of(0, 2, 64, 66), longBars(ean.withShortCentreGuard()));
    }

    @Test
    void anAddOnStartsNineModulesAfterTheSymbol() throws Exception {
        BarWidths module = BarWidths.ofModule(1);

        assertEquals(
                67 + 9 + 20,
                RetailCodes.encode(Symbology.EAN_8, "5012345", "12").width(module));
        assertEquals(
                51 + 9 + 47,
                RetailCodes.encode(Symbology.UPC_E, "425673", "12345").width(module));
    }

    private static List<Mark> marks(BarPattern pattern) {
        return pattern.marks(BarWidths.ofModule(1), 55, 5, LINE, Paint.BLACK);
    }

    private static List<String> digits(BarPattern pattern) {
        return Marks.find(marks(pattern), Mark.Text.class).stream()
                .map(text -> text.text() + "@" + Math.round(text.placement().e()))
                .toList();
    }

    private static List<Integer> longBars(BarPattern pattern) {
        Grid grid = (Grid) ((Mark.Barcode) marks(pattern).get(0)).symbol().shape();
        List<Integer> starts = new ArrayList<>();
        for (int column = 0; column < grid.columns().count(); column++) {
            if (grid.isDark(column, 1)) {
                starts.add((int) grid.columns().edge(column));
            }
        }
        return starts;
    }
}
