package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.LineEndings;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
    private static final String UNIVERS = "<ESC>(s1p10v4148T";

    private static String saved(String text, Charset charset) {
        return new String(text.getBytes(charset), StandardCharsets.ISO_8859_1);
    }

    @Test
    void wordsAndTheSpacesBetweenThemAreOneRun() {
        assertEquals(List.of("135,187.5 Dock 4"), print("<ESC>E  Dock 4").lines());
    }

    @Test
    void theRightMarginStopsTextWithANote() {
        PclJob job = print("<ESC>&a4MABCDEFG\r\nH");

        assertEquals(List.of("75,187.5 ABCDE", "75,237.5 H"), job.lines());
        assertEquals(List.of("pcl.text-clipped"), job.codes());
    }

    @Test
    void textThatStartsPastTheRightMarginPrints() {
        assertEquals(List.of("675,187.5 AB"), print("<ESC>&a4M<ESC>&a20CAB").lines());
    }

    @Test
    void endOfLineWrapGoesOnAtTheLeftMargin() {
        assertEquals(
                List.of("105,187.5 ABCD", "105,237.5 EF"),
                print("<ESC>&s0C<ESC>&a1l4MABCDEF").lines());
    }

    @Test
    void aPitchIsRoundedToPclUnitsButAnHmiIsNot() {
        assertEquals(75 + 13 * 23, cursorAfter("<ESC>(s13H" + "x".repeat(13)).x());
        assertEquals(
                75 + 10 * 23.125, cursorAfter("<ESC>&k9.25H" + "x".repeat(10)).x());
    }

    @Test
    void selectingTheFontInUseResetsTheHmi() {
        assertEquals(75 + 30, cursorAfter("<ESC>&k6H<ESC>(s0Bx").x());
        assertEquals(75 + 15, cursorAfter("<ESC>&k6H<ESC>)s0Bx").x());
    }

    @Test
    void shiftOutPrintsInTheSecondaryFont() {
        assertEquals(75 + 60 + 30, cursorAfter("<ESC>)s5H\u000ex\u000fx").x());
    }

    @Test
    void pitchModeTwoIsCompressedAndTheDefaultFontUndoesIt() {
        assertEquals(75 + 18 + 30, cursorAfter("<ESC>&k2Sx<ESC>(3@x").x());
    }

    @Test
    void aProportionalSpaceMovesByTheHmi() {
        assertEquals(75 + 60, cursorAfter(UNIVERS + "<ESC>&k24H ").x());
    }

    @Test
    void aBackspacedProportionalCharacterIsCentredAndLeavesTheCursorAfterTheFirst() {
        double wide = cursorAfter(UNIVERS + "W").x() - 75;
        double narrow = cursorAfter(UNIVERS + "i").x() - 75;
        Mark.Text second = print(UNIVERS + "W\bi").page().find(Mark.Text.class).get(1);

        assertEquals(75 + (wide - narrow) / 2, PclJob.dots(second.placement().e()));
        assertEquals(75 + wide, cursorAfter(UNIVERS + "W\bi").x());
    }

    @Test
    void theSymbolSetDecidesWhichCodesPrint() {
        assertEquals(List.of("75,187.5 ☺ü"), print("<ESC>E" + data(1, 0x81)).lines());
        assertEquals(
                List.of("75,187.5 é"), print("<ESC>(8U" + data(1, 0x81, 0xC5)).lines());
    }

    @Test
    void theSettingsAndPjlChooseTheDefaultSymbolSet() {
        Settings latin1 = Settings.builder().characterSet("0N").build();
        String pjl = "<ESC>%-12345X@PJL SET LPARM:PCL SYMSET=ROMAN8\r\n@PJL ENTER LANGUAGE=PCL\r\n";

        assertEquals(List.of("75,187.5 Å"), print(latin1, "<ESC>E" + data(0xC5)).lines());
        assertEquals(
                List.of("75,187.5 é"),
                print(latin1, pjl + "<ESC>E" + data(0xC5)).lines());
    }

    @Test
    void aFontThatWasNeverDownloadedPointsToPreload() {
        String message = print("<ESC>(7XA").result().diagnostics().get(0).message();

        assertTrue(message.contains("--preload"), message);
    }

    @Test
    void transparentDataPrintsControlCodes() {
        assertEquals(List.of("75,187.5 ♪←A"), print("<ESC>&p2X\r<ESC>A").lines());
    }

    @Test
    void displayFunctionsPrintsCommandsInsteadOfRunningThem() {
        assertEquals(
                List.of("75,187.5 ←E♪", "75,237.5 ←Z", "135,287.5 A"),
                print("<ESC>E<ESC>Y<ESC>E\r<ESC>Z\nA").lines());
    }

    @Test
    void parsingMethodsPairTheirOwnLeadBytes() {
        assertEquals(75 + 2 * 30, cursorAfter("<ESC>&t21PAAAA").x());
        assertEquals(
                75 + 3 * 30,
                cursorAfter("<ESC>&t31P" + data(0x81, 'A', 0xB1, 'A')).x());
        assertEquals(
                75 + 2 * 30,
                cursorAfter("<ESC>&t38P" + data(0x81, 'A', 0xB1, 'A')).x());
    }

    @Test
    void parsingMethod83ReadsUtf8() {
        assertEquals(
                List.of("75,187.5 £€"),
                print("<ESC>&t83P<ESC>(18N" + saved("£€", StandardCharsets.UTF_8))
                        .lines());
    }

    @Test
    void anUnderlineCoversTextAndMovesToTheRight() {
        assertEquals(
                List.of(new Box(75, 254, 275, 257)),
                print("<ESC>*p100Y<ESC>&d0DAB<ESC>*p200X<ESC>*p100X<ESC>&d@C").boxes());
    }

    @Test
    void eachLineGetsItsOwnUnderline() {
        assertEquals(
                List.of(new Box(75, 154, 135, 157), new Box(75, 204, 105, 207)),
                print("<ESC>*p0Y<ESC>&dDAB\r\nC").boxes());
    }

    @Test
    void aFloatingUnderlineLiesAsLowAsItsLargestFontWants() {
        Box small = print("<ESC>&d3D" + UNIVERS + "A").boxes().get(0);
        Box large = print("<ESC>&d3D" + UNIVERS + "<ESC>(s40VA").boxes().get(0);
        List<Box> both = print("<ESC>&d3D" + UNIVERS + "A<ESC>(s40VA").boxes();

        assertTrue(large.top() > small.top());
        assertEquals(List.of(large.top()), both.stream().map(Box::top).toList());
    }

    @Test
    void plainTextStartsEachLineAtTheMarginWhateverItsLineEnding() {
        for (String ending : List.of("\n", "\r", "\n\r")) {
            PclJob job = print("one" + ending + "two" + ending);

            assertEquals(List.of("75,187.5 one", "75,237.5 two"), job.lines());
            assertEquals(List.of("job.line-endings"), job.codes());
        }
        assertEquals(List.of(), print("one\r\ntwo\r\n").codes());
    }

    @Test
    void aCarriageReturnStillOverprintsInTextThatHasLineFeeds() {
        assertEquals(
                List.of("75,187.5 one", "75,187.5 ___"), print("one\r___\n").lines());
    }

    @Test
    void aJobWithCommandsOrThePrinterSettingGivesTheStaircase() {
        Settings printer = Settings.builder().lineEndings(LineEndings.PRINTER).build();
        List<String> staircase = List.of("75,187.5 one", "165,237.5 two");

        assertEquals(staircase, print("<ESC>Eone\ntwo").lines());
        assertEquals(staircase, print(printer, "one\ntwo").lines());
    }

    @Test
    void theLineFeedSettingAppliesToJobsWithCommandsToo() {
        Settings lf = Settings.builder().lineEndings(LineEndings.LF).build();

        assertEquals(
                List.of("75,187.5 one", "75,237.5 two"),
                print(lf, "<ESC>Eone\ntwo").lines());
    }

    @Test
    void aControlZPrintsUnlessItEndsTheFile() {
        assertEquals(
                List.of("75,187.5 A→B"), print("A\u001aB\r\n\f\u001a\u001a\0\0").lines());
    }

    @Test
    void plainTextIsReadInItsEncoding() {
        for (String name : List.of("UTF-8", "UTF-16", "windows-1252")) {
            String job = saved("Größe in € für das Café\r\n", Charset.forName(name));

            assertEquals(List.of("75,187.5 Größe in € für das Café"), print(job).lines(), name);
        }
    }

    @Test
    void anEncodingGivesWayToASymbolSetAndToBytesThatItLacks() {
        Settings utf8 = Settings.builder().encoding(StandardCharsets.UTF_8).build();
        String umlaut = saved("ü", StandardCharsets.UTF_8);

        assertEquals(
                "üéÃ¼",
                String.join(
                        "",
                        print(utf8, "<ESC>E" + umlaut + data(0x82) + "<ESC>(0N" + umlaut)
                                .page()
                                .find(Mark.Text.class)
                                .stream()
                                .map(Mark.Text::text)
                                .toList()));
    }
}
