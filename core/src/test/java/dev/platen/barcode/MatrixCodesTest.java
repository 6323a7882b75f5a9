package dev.platen.barcode;

import static dev.platen.barcode.LinearCodesTest.fault;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.common.DecoderResult;
import com.google.zxing.datamatrix.decoder.Decoder;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.DataBar.Kind;
import dev.platen.internal.barcode.DataMatrixSize;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatrixCodesTest {
    private static final String ITEM = "1400123456789";

    @Test
    void dataMatrixHasTheSizeAskedFor() throws Exception {
        assertEquals("24x24", size(DataMatrix.sized("A", 24, 24)));
        assertEquals("36x16", size(DataMatrix.sized("A", 36, 16)));
        assertEquals("18x8", size(DataMatrix.sized("A", 0, 8)));
        assertEquals("10x10", size(DataMatrix.smallest("A", false)));
        assertEquals(Fault.LENGTH, fault(() -> DataMatrix.sized("A", 11, 11)));
        assertEquals(Fault.LENGTH, fault(() -> DataMatrix.sized("ABCDEFGH", 10, 10)));
    }

    @Test
    void anOpeningFnc1MakesDataMatrixGs1() throws Exception {
        ModuleMatrix matrix = DataMatrix.smallest(Code128.FNC1 + "10A" + Code128.FNC1 + "21B", false);
        DecoderResult result = new Decoder().decode(Shapes.bits(matrix));

        assertEquals(2, result.getSymbologyModifier());
        assertEquals("10A\u001D21B", matrix.symbol(1, 1).data());
    }

    @Test
    void textThatTheLibraryWouldTakeForAFunctionIsRefused() {
        assertEquals(Fault.CHARACTER, fault(() -> Aztec.smallest("A\\<FNC1>B", 23)));
    }

    @Test
    void dataMatrixHoldsAMixtureThatTheLibraryRefuses() throws Exception {
        String data = "4FVO1S.W2BO>TL0AS3WY*6OTOKX*>PIPS";

        assertEquals(
                data,
                new Decoder()
                        .decode(Shapes.bits(DataMatrix.smallest(data, false)))
                        .getText());
    }

    /** The library refuses its own escape, so this is the ASCII encodation: 5 codewords, then 1 for each pair. */
    @Test
    void theAsciiEncodationFillsEverySizeWithoutAFaultyModule() throws Exception {
        for (DataMatrixSize size : DataMatrixSize.ALL.subList(1, DataMatrixSize.ALL.size())) {
            String full = "\\<FNC" + "47".repeat(size.capacity() - 5);
            String padded = "\\<FNC" + (size.capacity() > 5 ? "\u00E9" : "");
            for (String data : List.of(full, padded)) {
                DecoderResult result =
                        new Decoder().decode(Shapes.bits(DataMatrix.sized(data, size.columns(), size.rows())));

                assertEquals(data, result.getText(), size.toString());
                assertEquals(0, result.getErrorsCorrected(), size.toString());
            }
        }
    }

    @Test
    void pdf417Has17ModulesAColumnAndAFrameOf69Or35() throws Exception {
        assertEquals("120x10", size(new Pdf417(2, false).encode("DATA", 3, 10)));
        assertEquals("86x10", size(new Pdf417(2, true).encode("DATA", 3, 10)));
        assertEquals("38x11", size(Pdf417.micro("A", 1)));
    }

    @Test
    void pdf417TakesTheShapeNearestToARatio() throws Exception {
        // 40 capitals are 20 codewords; with the length and 8 checks, 29 fill 2 columns of 15 rows: 15 / 103 = 0.146.
        assertEquals("103x15", size(new Pdf417(2, false).encode("A".repeat(40), 0.15)));
    }

    @Test
    void aztecLayersFixTheSize() throws Exception {
        assertEquals("19x19", size(Aztec.layered("A", true, 2)));
        assertEquals("31x31", size(Aztec.layered("A", false, 4)));
        assertEquals("11x11", size(Aztec.rune("255")));
    }

    @Test
    void dataBarKindsHaveTheSizesOfTheStandard() throws Exception {
        assertEquals("96x33", size(new DataBar(Kind.OMNIDIRECTIONAL, 33, 22).encode(ITEM, "")));
        assertEquals("50x13", size(new DataBar(Kind.STACKED, 33, 22).encode(ITEM, "")));
        assertEquals("50x69", size(new DataBar(Kind.STACKED_OMNIDIRECTIONAL, 33, 22).encode(ITEM, "")));
        assertEquals("74x10", size(new DataBar(Kind.LIMITED, 10, 22).encode(ITEM, "")));
        // The last of its 134 modules is a space.
        assertEquals("133x34", size(new DataBar(Kind.EXPANDED, 34, 22).encode("01" + ITEM, "")));
    }

    @Test
    void aCompositePartAddsThreeRowsOfTwoModulesAndASeparator() throws Exception {
        ModuleMatrix matrix = new DataBar(Kind.OMNIDIRECTIONAL, 33, 22).encode(ITEM, "10LOT7");

        assertEquals("100x40", size(matrix));
        assertEquals("(01)14001234567898|(10)LOT7", matrix.symbol(1, 1).data());
        assertEquals(Fault.LENGTH, fault(() -> new DataBar(Kind.EAN_8, 33, 22).encode("5012345", "")));
    }

    @Test
    void maxiCodeIsThirtyModulesOf088MillimetresWide() throws Exception {
        assertEquals(26.4, MaxiCode.SINGLE.text(4, "A").shape().width() / Units.MILLIMETRE, 0.1);
        assertEquals(Fault.LENGTH, fault(() -> MaxiCode.SINGLE.text(4, "A".repeat(94))));
        assertEquals(Fault.LENGTH, fault(() -> MaxiCode.SINGLE.addressed("SW1A1AA", "826", "1", "A")));
    }

    @Test
    void tooMuchDataIsRefusedByEveryCode() {
        String data = "\u00E9x".repeat(2000);

        assertEquals(Fault.LENGTH, fault(() -> DataMatrix.smallest(data, false)));
        assertEquals(Fault.LENGTH, fault(() -> Aztec.smallest(data, 23)));
        assertEquals(Fault.LENGTH, fault(() -> new Pdf417(2, false).encode(data, 0, 0)));
        assertEquals(Fault.LENGTH, fault(() -> Pdf417.micro(data, 0)));
        assertEquals(Fault.LENGTH, fault(() -> CodablockF.encode(data)));
    }

    private static String size(ModuleMatrix matrix) {
        return matrix.width() + "x" + matrix.height();
    }
}
