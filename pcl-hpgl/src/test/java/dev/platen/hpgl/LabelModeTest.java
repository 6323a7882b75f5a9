package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PCL 5 Comparison Guide, 2-98 to 2-100. */
class LabelModeTest {
    /** A character is 240 plotter units wide, and a line 480 high. */
    private static final String EIGHT_BIT = "SD3,4.233333,7,4099;";

    /** Unicode, 18N, whose row 4 holds the Cyrillic letters: 0x0416 is Zhe and 0x0417 Ze. */
    private static final String SIXTEEN_BIT = "SD1,590,3,4.233333,7,4099;";

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void oneByteModesTakeTheHighByteFromTheRow(int mode) {
        // 0x41 and 0x42 of row 4 are the Cyrillic es and te.
        assertEquals(
                List.of("ст"), inPcl(SIXTEEN_BIT + "LM" + mode + ",4;LBAB<ETX>").texts());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void twoByteModesReadPairsAndIgnoreTheRow(int mode) {
        assertEquals(
                List.of("ЖAЗ"),
                inPcl(SIXTEEN_BIT + "LM" + mode + ",9;LB\4\u0016<NUL>A\4\u0017<NUL><ETX>")
                        .texts());
    }

    @Test
    void theRowDoesNotCountWithAnEightBitSet() {
        assertEquals(List.of("AB"), inPcl(EIGHT_BIT + "LM0,37;LBAB<ETX>").texts());
    }

    @Test
    void withAnEightBitSetAFirstByteOtherThanZeroLeavesASpace() {
        assertEquals(
                List.of("A at 0,0", "C at 480,0"),
                inPcl(EIGHT_BIT + "LM1;LB<NUL>AxB<NUL>C<NUL><ETX>").labels());
    }

    @Test
    void theTerminatorAndControlCodesNeedANulBeforeThem() {
        assertEquals(
                List.of("A at 0,1000", "B at 720,1000", "C at 0,520"),
                inPcl(EIGHT_BIT + "PU0,1000;DT#;LM1;LB<NUL>Ax#x\r<NUL>B<NUL>\r<NUL>\n<NUL>C<NUL>#")
                        .labels());
    }

    @Test
    void dtReadsOneByteInEveryMode() {
        assertEquals(List.of("A"), inPcl(EIGHT_BIT + "LM1;DT#;LB<NUL>A<NUL>#").texts());
    }

    @Test
    void modeTwoTurnsEveryCharacterOfASixteenBitFont() {
        assertTrue(isUpright(SIXTEEN_BIT + "LM0;LBl<ETX>"));
        assertFalse(isUpright(SIXTEEN_BIT + "LM2;LBl<ETX>"));
    }

    @Test
    void modeThreeLeavesNarrowCharactersUpright() {
        assertTrue(isUpright(SIXTEEN_BIT + "LM3;LB<NUL>l<NUL><ETX>"));
    }

    @Test
    void anEightBitFontIsNeverTurned() {
        assertTrue(isUpright(EIGHT_BIT + "LM2;LBl<ETX>"));
    }

    @Test
    void parametersAreClampedAndDefaultToZero() {
        assertEquals(List.of("A"), inPcl(SIXTEEN_BIT + "LM9;LB<NUL>A<NUL><ETX>").texts());
        assertEquals(List.of("A"), inPcl(SIXTEEN_BIT + "LM1,4;LM;LBA<ETX>").texts());
        assertEquals(List.of("A"), inPcl(SIXTEEN_BIT + "LM-5,-5;LBA<ETX>").texts());
    }

    @Test
    void symbolModeReadsItsCharacterByTheMode() {
        assertEquals(
                List.of("Ж"),
                inPcl(SIXTEEN_BIT + "LM1;SM\4\u0016;PU9,9;SM<NUL>;PU5,5;").texts());
        assertEquals(List.of("с"), inPcl(SIXTEEN_BIT + "LM0,4;SMA;PU9,9;").texts());
    }

    @Test
    void onlyAChangeOfModeEndsSymbolMode() {
        assertEquals(List.of("X"), inPcl("SMX;LM0;PU9,9;LM1;PU5,5;").texts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"LB<NUL>A", "LB<NUL>A<NUL>", "SM", "SM<NUL>"})
    void aResetCountsOnAnyByte(String start) {
        Printout printout = Printout.of("<ESC>E<ESC>%0BIN;LM1;" + start + "<ESC>Eplain");
        Printout last = printout.onPage(printout.pages().size() - 1);

        assertEquals(List.of("plain"), last.texts());
    }

    private static boolean isUpright(String commands) {
        Box ink = inPcl("PU500,500;" + commands).marks(Mark.Text.class).get(0).bounds();
        return ink.height() > ink.width();
    }
}
