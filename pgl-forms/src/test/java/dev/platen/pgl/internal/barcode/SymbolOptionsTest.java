package dev.platen.pgl.internal.barcode;

import static dev.platen.pgl.internal.barcode.Block.draw;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types that are not plain bars, and those that ZXing cannot read. */
class SymbolOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            MSIA         ! 80523                ! msi              ! 8052342
            MSIB         ! 80523                ! msi              ! 8052383
            MSIC         ! 80523                ! msi              ! 805234
            MSID         ! 80523                ! msi              ! 805238
            MATRIXCD     ! 47                   ! matrix-2of5      ! 475
            PLESSEY      ! 1F                   ! plessey          ! 1F
            TELEPEN      ! Ab                   ! telepen          ! Ab
            BC412CD      ! AQ45670              ! bc412            ! AQQ45670
            PLANET       ! 40123456789          ! planet           ! 40123456789
            IMB          ! 01234567094987654321 ! intelligent-mail ! 01234567094987654321
            ROYALBAR     ! SN34RD1A             ! royal-mail       ! SN34RD1A
            ROYALBAR;KIX ! 2500gg               ! kix              ! 2500GG
            POSTBAR      ! 0123                 ! four-state       ! 0123
            AUSTPOST     ! 1139549554           ! australia-post   ! 1139549554
            PDF417;MICRO ! Small                ! micro-pdf417     ! Small
            RSS14;T5     ! 1400123456789        ! databar-limited  ! (01)14001234567898
            RSS14;T9     ! 400123456789|10AB    ! gs1-composite    ! 400123456789|(10)AB
            QRCODE;I1    ! N12,B0003a,b,AXY     ! qrcode           ! 12a,bXY
            """)
    void keywordsChooseTheirSymbologies(String type, String data, String symbology, String held) throws Exception {
        Block block = draw(type + ";1;1", data);

        assertEquals(
                List.of(symbology, held),
                List.of(block.symbol().symbology().id(), block.symbol().data()));
        assertEquals(List.of(), block.warnings());
    }

    @Test
    void postalSymbolsStartAtThePositionAndHaveTheirOwnSizes() throws Exception {
        // 31 pitches of 1/22 inch and a bar of 0.02 inch.
        assertEquals(List.of(0, 0, 429, 38), draw("POSTNET;1;1", "30471").bars());
        assertEquals(List.of(0, 0, 159, 210), draw("FIM;H7;1;1", "A").bars());
        assertEquals(60, draw("ROYALBAR;1;1", "A").bars().get(3));
        assertEquals(50, draw("ROYALBAR;X1A;1;1", "A").bars().get(3));
    }

    @Test
    void australiaPostTextStartsUnderTheFirstBar() throws Exception {
        assertEquals(List.of(0, 120), draw("AUSTPOST;1;1", "1139549554", "PDF").textStart());
    }

    @Test
    void aMatrixModuleIsSquareUnlessItsHeightIsGiven() throws Exception {
        assertEquals(List.of(0, 0, 21 * 5, 21 * 5), draw("QRCODE;1;1", "A").bars());
        assertEquals(List.of(0, 0, 21 * 9, 21 * 9), draw("QRCODE;XD9;1;1", "A").bars());
        assertEquals(
                List.of(0, 0, 21 * 9, 21 * 8), draw("QRCODE;XD9;YD8;1;1", "A").bars());
    }

    @Test
    void qrErrorCorrectionRisesFromE0() throws Exception {
        // Version 1 holds 17 bytes at L and 14 at M; version 2 holds 20 at Q and 14 at H.
        String data = "x".repeat(17);

        assertEquals(21, draw("QRCODE;XD1;E0;1;1", data).width());
        assertEquals(25, draw("QRCODE;XD1;1;1", data).width());
        assertEquals(29, draw("QRCODE;XD1;E3;1;1", data).width());
    }

    @Test
    void pdf417ShapeFollowsRowsColumnsHeightOrWidth() throws Exception {
        assertEquals(69 + 17 * 4, draw("PDF417;XD1;C4;1;1", "DATA").width());
        assertEquals(9 * 6, draw("PDF417;YD6;R9;1;1", "DATA").bars().get(3));
        // Half an inch has room for 21 rows of 7 dots, and an inch for 4 columns of 2-dot modules.
        assertEquals(21 * 7, draw("PDF417;YD7;H5;1;1", "DATA").bars().get(3));
        assertEquals(2 * (69 + 17 * 4), draw("PDF417;XD2;W10;1;1", "DATA").width());
    }

    @Test
    void theManualsSpellingsOfPdf417OptionsAreAccepted() throws Exception {
        Block block = draw("PDF417;ASPECT;1:4;SO;1;1", "DATA".repeat(20));

        assertEquals(draw("PDF417;ASPECT1:4;S0;1;1", "DATA".repeat(20)).bars(), block.bars());
        assertEquals(List.of(), block.warnings());
    }

    @Test
    void aSizeTooSmallForTheDataGrowsWithAWarning() throws Exception {
        Block block = draw("DATAMATRIX;XD1;C10;R10;ECC200;1;1", "12345678");

        assertEquals(12, block.width());
        assertEquals(List.of(BarcodeCode.OPTION), block.warnings());
    }

    @Test
    void obsoleteFormsAreDrawnAsCurrentOnesWithANote() throws Exception {
        assertEquals(List.of(BarcodeCode.STAND_IN), draw("DATAMATRIX;1;1", "A").warnings());
        assertEquals(List.of(BarcodeCode.STAND_IN), draw("QRCODE;T1;1;1", "A").warnings());
    }

    @Test
    void aztecFormatsFixTheSize() throws Exception {
        assertEquals(23, draw("AZTEC;XD1;COMPACT;3;1;1", "A").width());
        assertEquals(31, draw("AZTEC;XD1;FULL4;1;1", "A").width());
        assertEquals(11, draw("AZTEC;XD1;RUNE;1;1", "25").width());
    }
}
