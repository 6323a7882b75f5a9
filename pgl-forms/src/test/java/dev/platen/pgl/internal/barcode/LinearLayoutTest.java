package dev.platen.pgl.internal.barcode;

import static dev.platen.pgl.internal.barcode.Block.dots;
import static dev.platen.pgl.internal.barcode.Block.draw;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.barcode.SymbolShape.Grid;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The Code 39 symbol for one character is 47 narrow elements wide at three to one. */
class LinearLayoutTest {
    @Test
    void barsStartAtTheColumnAndAGuardBandBelowTheRow() throws Exception {
        Block block = draw("C3/9;1;1", "A");

        assertEquals(List.of(0, 30, 47 * 5, 240), block.bars());
        assertEquals(List.of(0, 0, 47 * 5, 270), dots(block.drawn().extent()));
    }

    @Test
    void whatFollowsThePointOfAHeightIsACountOfDots() throws Exception {
        assertEquals(30 + 30 + 17, draw("C3/9;H3.17;1;1", "A").bars().get(3));
    }

    @Test
    void anInvertedBarcodeWithoutTextHasItsBarsOnItsStartingRow() throws Exception {
        assertEquals(
                List.of(0, 0, 47 * 5, 30 + 17), draw("C3/9;INV;H3.17;1;1", "A").bars());
        assertEquals(
                List.of(0, 60, 47 * 5, 240), draw("C3/9;INV;1;1", "A", "PDF").bars());
    }

    @Test
    void aSuppressedReadableLineKeepsItsRoom() throws Exception {
        assertEquals(List.of(0, 30, 47 * 5, 210), draw("C3/9;1;1", "A", "PDF;S").bars());
    }

    @Test
    void magnificationMultipliesTheIgpDot() throws Exception {
        assertEquals(47 * 10, draw("C3/9;X2;1;1", "A").width());
        assertEquals(47 * 7, draw("C3/9;X1.5;1;1", "A").width());
    }

    @Test
    void aLetteredMagnificationIsDenserAndSaysThatItIsAStandIn() throws Exception {
        Block block = draw("C3/9;X1D;1;1", "A");

        // Three characters have 20 narrow elements and 9 wide ones.
        assertEquals(20 * 4 + 9 * 10, draw("C3/9;X1B;1;1", "A").width());
        assertEquals(20 * 3 + 9 * 7.5, block.width(), 0.5);
        assertEquals(List.of(BarcodeCode.STAND_IN), block.warnings());
    }

    @Test
    void explicitWidthsAreNarrowBarNarrowSpaceWideBarWideSpace() throws Exception {
        // Each of three characters has 3 narrow bars, 3 narrow spaces, 2 wide bars and a wide space; two gaps join
        // them.
        int width = 3 * (3 * 1 + 3 * 2 + 2 * 4 + 5) + 2 * 2;

        assertEquals(width, draw("C3/9;XRD1:2:4:5;1;1", "A").width());
        assertEquals(5 * width, draw("C3/9;XR1:2:4:5;1;1", "A").width());
    }

    @Test
    void aTurnedBarcodeMeasuresInTheVerticalIgpDot() throws Exception {
        // 47 x 6 seventy-seconds of an inch.
        assertEquals(1175, draw("C3/9;CW;XR6:6:18:18;1;1", "A").width());
    }

    @Test
    void theReadableLineTakesATenthOfAnInchFromTheBars() throws Exception {
        Block below = draw("C3/9;XRD2:2:6:6;1;1", "A", "PDF");
        Block above = draw("C3/9;XRD2:2:6:6;1;1", "A", "PDF;A");

        assertEquals(List.of(0, 30, 94, 210), below.bars());
        assertEquals(List.of(47 - 15, 270), below.textStart());
        assertEquals(List.of(0, 60, 94, 240), above.bars());
        assertEquals(List.of(47 - 15, 30), above.textStart());
    }

    @Test
    void aTurnedBoxHasItsTopLeftCornerAtThePosition() throws Exception {
        assertEquals(
                List.of(60, 0, 240, 94),
                draw("C3/9;CW;XRD2:2:6:6;1;1", "A", "PDF").bars());
        assertEquals(
                List.of(0, 60, 94, 240),
                draw("C3/9;INV;XRD2:2:6:6;1;1", "A", "PDF").bars());
        assertEquals(
                List.of(30, 0, 210, 94),
                draw("C3/9;VSCAN;XRD2:2:6:6;1;1", "A", "PDF").bars());
    }

    @Test
    void theFontLetterSetsThePitch() throws Exception {
        assertEquals(4 * 25, textWidth(draw("C3/9;1;1", "ABCD", "PDF;B;P")));
        assertEquals(4 * 15, textWidth(draw("C3/9;1;1", "ABCD", "PDF;V")));
        assertEquals(4 * 30, textWidth(draw("C3/9;1;1", "1234", "PDF;B;X")));
    }

    @Test
    void textWiderThanItsBarsIsCondensedAsFarAsTwentyPitch() throws Exception {
        // Ten digits in subset C are 90 modules.
        assertEquals(180, textWidth(draw("C128C;XD2;1;1", "1234567890", "PDF")));
        assertEquals(150, textWidth(draw("C128C;XD1;1;1", "1234567890", "PDF")));
    }

    @Test
    void theTextHasTheCheckDigitAndNoShiftOutPairs() throws Exception {
        assertEquals(List.of("BIN-428"), draw("C3/9CD;1;1", "BIN-42", "PDF").texts());
        assertEquals(List.of("AB12"), draw("C128B;1;1", "\016&AB\016'12", "PDF").texts());
        assertEquals(List.of("BIN"), draw("C3/9;1;1", "BIN-42", "PDF;B;N;3").texts());
    }

    @Test
    void shiftOutPairsChooseTheSubsetAndSoTheWidth() throws Exception {
        assertEquals(6 * 11 + 13, draw("C128B;XD1;1;1", "\016'20260715").width());
        assertEquals(10 * 11 + 13, draw("C128B;XD1;1;1", "\016&20260715").width());
    }

    @Test
    void theLowestBarcodeHasNoRoomForText() throws Exception {
        Block block = draw("C3/9;H3;1;1", "A", "PDF");

        assertEquals(List.of(), block.texts());
        assertEquals(List.of(BarcodeCode.READABLE_LINE), block.warnings());
    }

    @Test
    void retailSymbolsHaveElevenModulesOnTheLeftAndDigitsUnasked() throws Exception {
        Block block = draw("EAN13;1;1", "400123456789");

        assertEquals(List.of(55, 30, 55 + 95 * 5, 360), block.bars());
        assertEquals(List.of("4", "001234", "567891"), block.texts());
    }

    @Test
    void fontSDropsTheDigitsAndKeepsTheLongGuardBars() throws Exception {
        Block block = draw("EAN13;1;1", "400123456789", "PDF;S");

        assertEquals(List.of(), block.texts());
        assertEquals(2, ((Grid) block.symbol().shape()).rows().count());
    }

    @Test
    void aRightCheckDigitInTheDataIsAccepted() throws Exception {
        assertEquals(
                "4001234567891 07",
                draw("EAN13+2;1;1", "400123456789107").symbol().data());
        assertEquals(
                "14001234567898", draw("ITF14;1;1", "14001234567898").symbol().data());
    }

    private static int textWidth(Block block) {
        return dots(block.textMarks().get(0).glyphs().width());
    }
}
