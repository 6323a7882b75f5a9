package dev.platen.barcode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.zxing.oned.Code39Reader;
import com.google.zxing.oned.Code93Reader;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.LinearCodes.MsiCheck;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Bars that ZXing cannot read are compared with those that Zint 2.11 draws. */
class LinearCodesTest {
    private static final String ASCII =
            IntStream.range(0, 128).mapToObj(Character::toString).collect(Collectors.joining());
    private static final BarWidths THREE_TO_ONE = BarWidths.ofNarrowAndWide(1, 3);

    @Test
    void everyCode39CharacterReadsBack() throws Exception {
        String all = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";

        assertEquals(
                all,
                new Code39Reader()
                        .decodeRow(0, Shapes.scanLine(Code39.standard(all, false), THREE_TO_ONE, 1), Map.of())
                        .getText());
    }

    @Test
    void allOfAsciiReadsBackFromCode39PairsAndFromCode93() throws Exception {
        var code39 = Shapes.scanLine(Code39.fullAscii(ASCII, false, false), THREE_TO_ONE, 1);
        var code93 = Shapes.scanLine(LinearCodes.code93(ASCII), BarWidths.ofModule(1), 1);

        assertEquals(
                ASCII,
                new Code39Reader(false, true).decodeRow(0, code39, Map.of()).getText());
        assertEquals(ASCII, new Code93Reader().decodeRow(0, code93, Map.of()).getText());
    }

    @Test
    void code39ShiftCharactersStayThemselvesInStandardData() throws Exception {
        assertEquals(
                Shapes.elements(Code39.standard("A/B", false)), Shapes.elements(Code39.fullAscii("A/B", false, false)));
        assertEquals(
                Shapes.elements(Code39.standard("A/OB", false)), Shapes.elements(Code39.fullAscii("A/B", false, true)));
    }

    @Test
    void code39CheckIsTheSumModulo43() throws Exception {
        // 11 + 18 + 23 + 36 + 4 + 2 = 94 = 2 x 43 + 8
        assertEquals("BIN-428", Code39.standard("BIN-42", true).data());
    }

    @Test
    void codabarGetsStartAndStopOnlyIfItHasNone() throws Exception {
        assertEquals("A123A", LinearCodes.codabar("123", false).data());
        assertEquals("C123D", LinearCodes.codabar("c123d", false).data());
    }

    @Test
    void codabarCheckCountsStartAndStop() throws Exception {
        // 16 + 3 + 7 + 8 + 5 + 9 + 17 = 65, and + has the value 15
        assertEquals("A37859+B", LinearCodes.codabar("A37859B", true).data());
    }

    @Test
    void interleavedCountsTheCheckDigitBeforeItPads() throws Exception {
        assertEquals("047128", LinearCodes.interleaved2Of5("4712", true).data());
        assertEquals("14001234567898", LinearCodes.itf14("1400123456789").data());
    }

    @Test
    void germanPostalCodesWeighByFourAndNine() throws Exception {
        assertEquals("21.304 003.512 1", LinearCodes.germanPostal("21304003512").text());
        assertEquals(
                "21348.075.016.40 1", LinearCodes.germanPostal("2134807501640").text());
    }

    @Test
    void industrialAndMatrixTwoOfFive() throws Exception {
        assertEquals(
                "212111" + "1111211121" + "1111112121" + "21112",
                Shapes.elements(LinearCodes.industrial2Of5("47", false)));
        assertEquals("211111" + "112121" + "111221" + "21111", Shapes.elements(LinearCodes.matrix2Of5("47", false)));
    }

    @Test
    void msiCheckDigits() throws Exception {
        assertEquals("805234", LinearCodes.msi("80523", MsiCheck.MOD_10).data());
        assertEquals("8052342", LinearCodes.msi("80523", MsiCheck.MOD_10_MOD_10).data());
        assertEquals("805238", LinearCodes.msi("80523", MsiCheck.MOD_11).data());
        assertEquals("8052383", LinearCodes.msi("80523", MsiCheck.MOD_11_MOD_10).data());
    }

    @Test
    void msiWritesEachDigitAsFourBits() throws Exception {
        assertEquals("21" + "21121212" + "12211221" + "121", Shapes.elements(LinearCodes.msi("85", MsiCheck.NONE)));
    }

    @Test
    void plesseyWritesBitsFromTheLowestAndEndsWithItsStartReversed() throws Exception {
        String start = "21211221";
        String oneAndFifteen = "21121212" + "21212121";
        String check = "1212211221121221";

        assertEquals(start + oneAndFifteen + check + "3" + "21211212", Shapes.elements(LinearCodes.plessey("1F")));
    }

    @Test
    void telepen() throws Exception {
        assertEquals("1111111111221121212212111111121122111111111", Shapes.elements(LinearCodes.telepen("A")));
    }

    @Test
    void bc412HasItsCheckCharacterInSecondPlace() throws Exception {
        assertEquals(
                "121113121213111113131111131111151111121114111212131112131211111115111",
                Shapes.elements(LinearCodes.bc412("AQ45670", true)));
    }

    @Test
    void dataThatDoesNotFitIsRefused() {
        assertEquals(Fault.CHARACTER, fault(() -> Code39.standard("lower", false)));
        assertEquals(Fault.CHARACTER, fault(() -> LinearCodes.code93("é")));
        assertEquals(Fault.CHARACTER, fault(() -> LinearCodes.codabar("A1B2A", false)));
        assertEquals(Fault.CHARACTER, fault(() -> LinearCodes.interleaved2Of5("12 4", false)));
        assertEquals(Fault.CHARACTER, fault(() -> LinearCodes.bc412("NO", false)));
        assertEquals(Fault.LENGTH, fault(() -> LinearCodes.itf14("123")));
        assertEquals(Fault.LENGTH, fault(() -> LinearCodes.telepen("")));
        assertEquals(Fault.LENGTH, fault(() -> Code39.standard("1".repeat(513), false)));
    }

    static Fault fault(Executable encoding) {
        return assertThrows(BarcodeDataException.class, encoding).fault();
    }
}
