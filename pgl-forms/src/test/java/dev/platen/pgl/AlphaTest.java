package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.advanceInInches;
import static dev.platen.pgl.Printout.assertInches;
import static dev.platen.pgl.Printout.assertStartsAt;
import static dev.platen.pgl.Printout.capitalsInInches;
import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphaTest {
    private static Printout alpha(String... lines) {
        return Printout.ofForm("ALPHA", String.join("\n", lines), "STOP");
    }

    private static Printout dynamic(String line, String data) {
        return Printout.of(form("ALPHA", line, "STOP") + "~EXECUTE;F\n~AF1;*" + data + "*\n~NORMAL\n");
    }

    @Test
    void standardTextIsTenToTheInchAndStandsInsideItsRow() {
        Mark.Text text = alpha("7;11;0;0;*HELLO*").text();

        assertStartsAt(text, 1, 1 + 8 * DOT_ROW);
        assertEquals(0.5, advanceInInches(text), 1e-9);
        assertEquals(0.1, capitalsInInches(text), 1e-9);
    }

    @Test
    void expansionIsInTenthsOfAnInchAndGrowsUpFromTheSameBaseline() {
        Mark.Text text = alpha("7;11;2;4;*AB*").text();

        assertStartsAt(text, 1, 1 + 8 * DOT_ROW);
        assertEquals(0.8, advanceInInches(text), 1e-9);
        assertEquals(0.2, capitalsInInches(text), 1e-9);
    }

    /** Each string is 0.6 in long and 0.2 in tall, and starts 2 in across and 1 in down. */
    @ParameterizedTest
    @CsvSource({"'', 2, 0.8, 2.6, 1", "CW;, 2, 1, 2.2, 1.6", "INV;, 1.4, 1, 2, 1.2", "CCW;, 1.8, 0.4, 2, 1"})
    void textTurnsAboutTheStartOfItsBaseline(String direction, double left, double top, double right, double bottom) {
        Mark.Text text = Printout.ofForm("SCALE;DOT;300;300", "ALPHA", direction + "301;601;2;3;*HH*", "STOP")
                .text();

        Box capitals = new Box(0, -0.2 * Units.INCH, text.glyphs().width(), 0);
        assertInches(text.placement().bounds(capitals), left, top, right, bottom);
    }

    @Test
    void onPrinterDotsTheBaselineLiesOnSr() {
        assertStartsAt(
                Printout.ofForm("SCALE;DOT;203;203", "ALPHA", "204;407;0;0;*A*", "STOP")
                        .text(),
                2,
                1);
    }

    @Test
    void onIgpDotsTheFirstDotRowIsTheFirstCharacterRow() {
        assertStartsAt(
                Printout.ofForm("SCALE;DOT", "ALPHA", "1;61;0;0;*A*", "STOP").text(), 1, 8 * DOT_ROW);
    }

    @Test
    void thePartAfterThePointCountsDots() {
        List<Mark.Text> texts = alpha("7.1;11.3;0;0;*A*", "7.10;11;0;0;*B*").texts();

        assertStartsAt(texts.get(0), 1 + 3.0 / 60, 1 + 9 * DOT_ROW);
        assertStartsAt(texts.get(1), 1, 1 + 18 * DOT_ROW);
    }

    @Test
    void characterScaleMovesTextWithoutResizingIt() {
        Mark.Text text = Printout.ofForm("SCALE;CHAR;8;20", "ALPHA", "9;21;0;0;*AB*", "STOP")
                .text();

        assertStartsAt(text, 1, 1 + 8 * DOT_ROW);
        assertEquals(0.2, advanceInInches(text), 1e-9);
    }

    @Test
    void ucTurnsLowerCaseIntoCapitals() {
        assertEquals("CAFÉ STRAßE 1", alpha("UC;2;2;0;0;*café Straße 1*").text().text());
        assertEquals("ABC", dynamic("AF1;3;UC;2;2;0;0", "abc").text().text());
    }

    @Test
    void darkIsBolderWithTheSameAdvanceAndDMeansTheSame() {
        Printout plain = alpha("5;5;3;3;*Hotel*");
        Printout dark = alpha("DARK;5;5;3;3;*Hotel*");

        assertTrue(Printout.inkedPixels(dark.page()) > 1.2 * Printout.inkedPixels(plain.page()));
        assertEquals(1.5, advanceInInches(dark.text()), 1e-9);
        assertArrayEquals(
                Printout.pixels(dark.page()),
                Printout.pixels(alpha("D;5;5;3;3;*Hotel*").page()));
    }

    @Test
    void srEndsOneDotShortOfTheFormLength() {
        Printout printout = Printout.ofForm("SCALE;DOT", "ALPHA", "431;1;0;0;*IN*", "432;1;0;0;*OUT*", "STOP");

        assertEquals(List.of("IN"), printout.words());
        assertEquals(List.of("5 pgl.off-form"), printout.problems());
    }

    @Test
    void theLastCharacterRowOfAFormPrintsAndTheNextDoesNot() {
        Printout printout = alpha("36;1;0;0;*IN*", "37;1;0;0;*OUT*");

        assertEquals(List.of("IN"), printout.words());
        assertEquals(
                "ALPHA's starting row, at 6.00 in, lies outside a form that is 6.00 in long; it is left out",
                printout.message());
    }

    @Test
    void scEndsOneDotShortOfTheFormWidth() {
        Printout printout = Printout.of(
                form("SCALE;DOT", "ALPHA", "9;239;0;0;*IN*", "9;240;0;0;*OUT*", "STOP") + "~EXECUTE;F;1\n",
                Settings.builder().paper(Paper.inches(4, 6)));

        assertEquals(List.of("IN"), printout.words());
        assertEquals(List.of("4 pgl.page-too-small", "5 pgl.off-form"), printout.problems());
    }

    @Test
    void rowZeroIsTakenAsRowOneWithAWarning() {
        Printout printout = alpha("0;1;0;0;*A*");

        assertStartsAt(printout.text(), 0, 8 * DOT_ROW);
        assertEquals(List.of("3 pgl.parameter-ignored"), printout.problems());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 512})
    void aDynamicFieldTakesFromOneTo512Characters(int length) {
        Printout printout = dynamic("AF1;" + length + ";2;2;0;0", "x".repeat(length));

        assertEquals("x".repeat(length), printout.text().text());
        assertEquals(length == 1 ? List.of() : List.of("7 pgl.page-too-small"), printout.problems());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AF1;0;2;2;0;0",
                "AF1;513;2;2;0;0",
                "AF1;9;2;2;0;0;*TEXT*",
                "2;2;0;0",
                "2;2;114;1;*A*",
                "E;2;2;2;2;*A*",
                "C15;2;2;2;2;*A*",
                "C31;2;2;0;0;*A*",
                "WIDE;2;2;0;0;*A*"
            })
    void aFaultyLineIsLeftOutAndTheRestPrints(String line) {
        Printout printout = alpha(line, "4;2;0;0;*KEPT*");

        assertEquals(List.of("KEPT"), printout.words());
        assertEquals(List.of("3 pgl.syntax"), printout.problems());
    }

    @Test
    void dataLongerThanItsFieldIsAnErrorAndIsNotCut() {
        Printout printout = dynamic("AF1;4;2;2;0;0", "Hotel");

        assertEquals(List.of(""), printout.words());
        assertEquals(List.of("7 pgl.field-too-long"), printout.problems());
    }

    @Test
    void tAndTheSettingCutDataToFit() {
        String job = form("ALPHA", "AF1;4;2;2;0;0", "STOP") + "~EXECUTE;F\n~AF1;*Hotel*\n";

        assertEquals("Hote", dynamic("AF1;4;T;2;2;0;0", "Hotel").text().text());
        assertEquals(
                "Hote",
                Printout.of(job, Settings.builder().truncateFields(true)).text().text());
    }

    @Test
    void dynamicDataIsJustifiedAndLosesLeadingZeros() {
        assertEquals("    42", dynamic("AF1;6;RJUST;2;2;0;0", "42").text().text());
        assertEquals("  42", dynamic("AF1;6;CJUST;2;2;0;0", "42").text().text());
        assertEquals("  0.50", dynamic("AF1;6;NLZ;2;2;0;0", "000.50").text().text());
    }

    @ParameterizedTest
    @CsvSource({
        "C20;2;2;0;0, 0.2, 0.1",
        "E;2;2;0;0, 0.4, 0.2",
        "C10A;2;2;0;0, 0.4, 0.1",
        "HS6;2;2;0;0, 0.8, 0.1",
        "HSD30;2;2;0;0, 0.8, 0.1",
        "POINT;2;2;36;18, 1, 0.3293"
    })
    void optionsSetTheAdvanceAndHeight(String parameters, double advanceOfFour, double capitals) {
        Mark.Text text = alpha(parameters + ";*ABCD*").text();

        assertEquals(advanceOfFour, advanceInInches(text), 1e-9);
        assertEquals(capitals, capitalsInInches(text), 1e-4);
    }

    @Test
    void inAProportionalFacePointsAreTheTwoEms() {
        Mark.Text text = Printout.ofForm("FONT;FACE 92250;SLANT RIGHT", "ALPHA", "POINT;5;5;20;10;*iW*", "STOP")
                .text();

        assertEquals(20 * Units.POINT, text.font().height());
        assertEquals(10 * Units.POINT, text.font().width());
        assertEquals(Math.tan(Math.toRadians(12)), text.font().slant(), 1e-3);
        assertTrue(text.glyphs().offset(1) < text.glyphs().width() / 3);
    }

    @Test
    void reverseTextIsWhiteOnAFieldThatCoversItsDescenders() {
        Printout printout = alpha("R;7;11;0;0;*Egypt*");

        assertEquals(Paint.WHITE, printout.text().paint());
        assertTrue(printout.fills().get(0).contains(printout.text().bounds()));
    }

    @Test
    void semicolonsAndSlashesBetweenDelimitersAreText() {
        Printout printout = alpha("2;2;0;0;'a;b/c*' / a comment");

        assertEquals("a;b/c*", printout.text().text());
        assertEquals(List.of(), printout.problems());
    }

    @Test
    void aMissingDelimiterIsError40() {
        assertEquals(
                "PGL error 40: \"*OPEN\" has no closing delimiter; the line is left out",
                alpha("2;2;0;0;*OPEN").message());
    }

    @Test
    void aFontThatOnlyThePrinterHoldsHasAStandIn() {
        Printout printout = Printout.ofForm("FONT;NAME no-such-font.ttf", "ALPHA", "POINT;5;5;9;9;*A*", "STOP");

        assertEquals("A", printout.text().text());
        assertEquals(List.of("2 pgl.font-substituted"), printout.problems());
    }

    @Test
    void aBadFontItemKeepsItsValueAndTheOthersAct() {
        Printout printout = Printout.ofForm("FONT;BOLD MAYBE;FACE 92500", "ALPHA", "5;5;1;1;*A*", "STOP");

        assertEquals("LiberationSerif-Regular", printout.text().font().face().name());
        assertTrue(printout.message().startsWith("PGL error 162: "));
    }

    @Test
    void emptyDelimitersAfterADynamicFieldAreNoText() {
        Printout printout = Printout.of(Printout.form("ALPHA", "AF1;5;2;2;0;0;**", "STOP") + "~EXECUTE;F\n~AF1;*X*\n");

        assertEquals(List.of(), printout.problems());
        assertEquals(List.of("X"), printout.words());
    }

    @Test
    void textOnTheLastDotRowsStandsOnTheEndOfTheForm() {
        assertStartsAt(
                Printout.ofForm("SCALE;DOT", "ALPHA", "430;61;0;0;*X*", "STOP").text(), 1, 6);
    }
}
