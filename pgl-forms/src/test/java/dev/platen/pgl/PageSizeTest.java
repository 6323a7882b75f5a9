package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.assertInches;
import static dev.platen.pgl.Printout.assertStartsAt;
import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Rotation;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageSizeTest {
    private static final String TEXT = "ALPHA\n7;11;0;0;*A*\nSTOP\n";

    private static Printout print(String before, String length, String body) {
        return Printout.of(before + "~CREATE;F" + length + "\n" + body + "END\n~EXECUTE;F;1\n");
    }

    private static String engine(String items) {
        return "!PTX_SETUP\nENGINE-" + items + ".\nPTX_END\n";
    }

    private static void assertSize(Printout printout, double width, double length) {
        assertInches(printout.page().sheet().bounds(), 0, 0, width, length);
    }

    @Test
    void theLengthIsInSeventySecondsWhateverTheScale() {
        assertSize(print("", ";144", "SCALE;DOT;300;300\n"), 4.1, 2);
        assertSize(print("", "", ""), 4.1, 11);
        assertSize(print("", ";144", "LFORM6;18\n"), 4.1, 3);
        assertSize(print("", ";144", "LFORM8;32\n"), 4.1, 4);
    }

    @Test
    void lengthZeroEndsAtTheLowestElementAndXIsTheStock() {
        assertSize(print("", ";0", "HORZ\n9;7;1;9\nSTOP\n"), 4.1, 1.125);
        assertSize(print(engine("WIDTH;3000:LENGTH;2500"), ";X", TEXT), 3, 2.5);
    }

    @Test
    void withoutALengthAFormTakesTheStockThatItFitsOrElseElevenInches() {
        assertSize(print(engine("LENGTH;1125"), "", TEXT), 4.1, 1.125);
        assertSize(print(engine("LENGTH;500"), "", TEXT), 4.1, 11);
        assertEquals(
                List.of("3 pgl.off-form"),
                print("", "", "ALPHA\n67;1;0;0;*A*\nSTOP\n").problems());
    }

    @Test
    void noMotionPrintsNoPage() {
        assertEquals(List.of(), print("", ";NOMOTION", "RFRTAG;96\n96;DF1;H\nSTOP\n").pages);
    }

    @ParameterizedTest
    @CsvSource({"41, 4.1", "42, 6", "61, 8.5", "86, 13.6", "512, 13.6"})
    void theWidthIsTheNarrowestUsualOneThatHoldsTheFieldsAtFullLength(int characters, double width) {
        assertSize(print("", ";72", "ALPHA\nAF1;" + characters + ";1;1;0;0\nSTOP\n"), width, 1);
    }

    @Test
    void anOpenWidthGrowsForOverlayText() {
        assertSize(Printout.of("~CREATE;F;72\nEND\n~EXECUTE;F\n" + "x".repeat(80)), 8.5, 1);
    }

    @Test
    void theJobsWidthOutranksThePaperSetting() {
        String job = "~CREATE;F;72\nEND\n~EXECUTE;F;1\n";
        Settings.Builder settings = Settings.builder().paper(Paper.inches(5, 7));

        assertSize(Printout.of(job, settings), 5, 1);
        assertSize(Printout.of(engine("WIDTH;03243") + job, settings), 3.243, 1);
    }

    @Test
    void withoutHostFormLengthTheLabelKeepsItsOwnLength() {
        assertSize(print(engine("LENGTH;3000") + "~CONFIG\nHOST FORM LENGTH;0\nEND\n", ";144", TEXT), 4.1, 3);
    }

    @Test
    void rotateTurnsTheImageAndTheSheetSaysHowToReadIt() {
        Printout printout = print(engine("WIDTH;4000") + "~PAPER;SPEED IPS 4;ROTATE 180\n", ";144", TEXT);

        assertStartsAt(printout.text(), 3, 1 - 8 * DOT_ROW);
        assertEquals(Rotation.HALF_TURN, printout.page().sheet().upright());
    }

    @Test
    void inLandscapeColumnsRunAlongTheFeed() {
        Printout printout = print("~PAPER;WIDTH 40;LENGTH 60;LANDSCAPE\n", "", TEXT);

        assertSize(printout, 4, 6);
        assertStartsAt(printout.text(), 1 + 8 * DOT_ROW, 5);
        assertEquals(Rotation.CLOCKWISE, printout.page().sheet().upright());
    }

    @ParameterizedTest
    @CsvSource({"INV;, INV;, HALF_TURN", "CW;, CW;, COUNTER_CLOCKWISE", "INV;, '', NONE"})
    void aLabelReadsUprightIfAllItsTextIsTurnedAlike(String first, String second, Rotation upright) {
        String body = "ALPHA\n" + first + "5;11;0;0;*A*\n" + second + "7;11;0;0;*B*\nSTOP\n";

        assertEquals(upright, print("", ";144", body).page().sheet().upright());
    }

    @Test
    void theEngineShiftsAndMirrorsTheImage() {
        assertStartsAt(
                print(engine("IMAGE_SHFT_H;-250. ENGINE-IMAGE_SHFT_V;500"), "", TEXT)
                        .text(),
                0.75,
                1.5 + 8 * DOT_ROW);
        assertStartsAt(print(engine("WIDTH;4000:MIRROR;1"), "", TEXT).text(), 3, 1 + 8 * DOT_ROW);
    }

    @Test
    void theResolutionComesFromTheSettingsOrElseAScaleThatAHeadHas() {
        Settings.Builder settings = Settings.builder().resolution(600);

        assertEquals(0, print("", "", TEXT).page().sheet().resolution());
        assertEquals(
                600,
                Printout.of(form() + "~EXECUTE;F;1\n", settings).page().sheet().resolution());
        assertEquals(
                600,
                Printout.of(form("SCALE;DOT;203;203") + "~EXECUTE;F;1\n", settings)
                        .page()
                        .sheet()
                        .resolution());
        assertEquals(203, Printout.ofForm("SCALE;DOT;203;203").page().sheet().resolution());
        assertEquals(0, Printout.ofForm("SCALE;DOT;200;200").page().sheet().resolution());
    }

    @Test
    void withoutTheBoundaryCheckElementsPrintOverTheEdge() {
        Printout printout = print("~CONFIG\nBOUNDARY CHECK;0\nEND\n", ";72", "VERT\n1;1;1;20\nSTOP\n");

        assertEquals(1, printout.fills().size());
        assertEquals(List.of("6 pgl.clipped"), printout.problems());
    }

    @Test
    void theRowsOfALandscapeFormRunAcrossTheStockWhateverItsLength() {
        Printout printout =
                Printout.of("~PAPER;LANDSCAPE;WIDTH 50\n~CREATE;F;144\nALPHA\n28;2;0;0;*X*\nSTOP\nEND\n~EXECUTE;F;1\n");

        assertEquals(List.of("X"), printout.words());
        assertEquals(5, printout.page().sheet().width() / Units.INCH, 1e-9);
    }

    @Test
    void stockOfUnknownLengthIsLongEnoughForItsForm() {
        assertEquals(
                List.of("X"),
                Printout.of("~CREATE;F;X\nALPHA\n80;2;0;0;*X*\nSTOP\nEND\n~EXECUTE;F;1\n")
                        .words());
    }

    @Test
    void ptxSetupMayStartWithTheSfcc() {
        Printout printout = Printout.of("~PTX_SETUP\nENGINE-WIDTH;3000\nPTX_END\n~CREATE;F;72\nEND\n~EXECUTE;F;1\n");

        assertEquals(3, printout.page().sheet().width() / Units.INCH, 1e-9);
    }

    @Test
    void theLeftMarginMovesColumnOneInSixtiethsOfAnInch() {
        assertStartsAt(print("~CONFIG\nLEFT MARGIN;30\nEND\n", "", TEXT).text(), 1.5, 1 + 8 * DOT_ROW);
        assertStartsAt(print("~CONFIG\nLEFT MARGIN;-30\nEND\n", "", TEXT).text(), 0.5, 1 + 8 * DOT_ROW);
        assertStartsAt(Printout.of("~CONFIG\nLEFT MARGIN;30\nEND\nA\n").text(), 0.5, 8 * DOT_ROW);
    }

    @Test
    void theLeftMarginTakesFromTheUsableWidth() {
        assertEquals(
                List.of("9 pgl.off-form"),
                print(engine("WIDTH;2000") + "~CONFIG\nLEFT MARGIN;60\nEND\n", "", TEXT)
                        .problems());
        assertEquals(
                List.of("6 pgl.clipped"),
                print("~CONFIG\nLEFT MARGIN;-63\nEND\n", "", TEXT).problems());
    }
}
