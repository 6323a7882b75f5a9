package dev.platen.hpgl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Mark;
import dev.platen.page.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotFileTest {
    /** A hairline adds nothing to the size of a drawing, and a fitted page has a margin of 5 mm, or 200 units. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    PU-500,-500;PD500,1500                | 1400,2400 | 200,200 1200,2200
                    SC0,1,0,1;PD1,1                       | 10400,7600 | 200,200 10200,7400
                    PS4000,3000;PU100,100;PD900,900       | 4000,3000 | 100,100 900,900
                    PS3000,4000;SC0,1,0,1;PD1,1           | 4000,3000 | 0,0 4000,3000
                    PS3000,4000;PU100,100;PD900,3900      | 3000,4000 | 100,100 900,3900
                    PS4000,3000;PU-500,100;PD500,900      | 4000,3000 | 0,100 1000,900
                    PS4000,3000;PD5000,5000               | 5400,5400 | 200,200 5200,5200
                    PS4000,3000;RO90;PU100,100;PD900,3900 | 3000,4000 | 100,100 900,3900
                    PS4;PU100,100;PD900,900               | 11880,8400 | 100,100 900,900
                    PS0;PU100,100;PD900,900               | 16800,11880 | 100,100 900,900
                    """)
    void thePageIsTheStatedSizeOrFitsTheDrawing(String commands, String size, String line) {
        Printout printout = Printout.of("IN;SP1;PW0;" + commands + ";");

        assertEquals(size, printout.size());
        assertEquals(List.of(line), printout.lines());
    }

    @Test
    void pjlCanStateTheSizeInDecipoints() {
        String pjl = "<ESC>%-12345X@PJL SET PAPERLENGTH=7200\n@PJL SET PAPERWIDTH=3600\n@PJL ENTER LANGUAGE=HPGL2\n";

        assertEquals("10160,5080", Printout.of(pjl + "IN;PD900,900;").size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"PD900,900;SP2;PU9000,9000;PD9900,9900;", "PD900,900,30000,900;", "PD900,900,30000,900;IN;"})
    void aWindowAtThePlotSizeClipsTheDrawingHoweverItIsSplitIntoShapes(String drawing) {
        Printout printout = plot("IW;PU100,100;" + drawing);

        assertEquals("4000,3000", printout.size());
        assertEquals(
                "0,0 4000,3000",
                printout.corners(((Mark.Clipped) printout.page().marks().get(0)).window()));
        assertEquals(List.of("hpgl.outside-plot"), printout.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"PD30000,900;IW;", "IW;PU5000,5000;PD35000,5900;"})
    void aWindowThatComesTooLateOrLeavesNothingClipsNothing(String drawing) {
        Printout printout = plot("PW0;" + drawing);

        assertEquals("30400,1300", printout.size());
        assertEquals(List.of("hpgl.page-enlarged"), printout.codes());
    }

    @Test
    void aLabelThatItsWindowCutsIsReported() {
        assertEquals(
                List.of("hpgl.outside-plot"),
                plot("IW0,0,300,900;PU100,100;LBLegend<ETX>").codes());
    }

    /** At 300 dpi, 12 m by 1.5 m are 2.5 billion pixels. Of those 330 million may stay, so each side keeps 36 %. */
    @ParameterizedTest
    @ValueSource(strings = {"PW0;PD479600,59600;", "PS480000,60000;PD900,900;"})
    void aLongPlotKeepsItsScaleAndHasALowerResolution(String commands) {
        Printout printout = Printout.of("IN;SP1;" + commands);

        assertEquals("480000,60000", printout.size());
        assertEquals(108, printout.page().sheet().resolution());
        assertEquals(List.of("hpgl.resolution-lowered"), printout.codes());
    }

    @Test
    void aLongPlotThatStatesNoWidthIsOnTheWidestRoll() {
        assertEquals("400000,60960", Printout.of("IN;PS400000;SP1;PD900,900;").size());
    }

    @Test
    void aChosenPaperTakesThePlotReducedIfNeedBe() {
        Settings a4 = Settings.builder().paper(Paper.A4).build();
        Printout printout = Printout.of(Printout.bytes("IN;PS23760,16800;PW2;PU2000,2000;PD4000,4000;"), a4);

        assertEquals("11880,8400", printout.size());
        assertEquals(List.of("1000,1000 2000,2000"), printout.lines());
        assertEquals(List.of(40L), printout.widths());
        assertEquals(List.of("hpgl.page-reduced"), printout.codes());
    }

    @Test
    void aPlotTooLargeForAnyPageIsReduced() {
        Printout printout = Printout.of("IN;SP1;PD100000000,1000;");

        assertEquals(100_000 * Units.MILLIMETRE, printout.page().sheet().width(), 1e-3);
        assertEquals(List.of("hpgl.page-reduced"), printout.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"PG;", "PG1;PG;", "AF;", "AH;", "FR;", "RP;", "BP;", "<ESC>E"})
    void aPageEndsButNoBlankOneIsMade(String advance) {
        assertEquals(
                2,
                Printout.of("IN;PD9,9;" + advance + "IN;PD9,9;" + advance)
                        .pages()
                        .size());
    }

    @Test
    void ticksAreSharesOfTheDistanceFromP1ToP2() {
        assertEquals(
                List.of("500,490 500,510", "500,500 900,500"),
                plot("IP0,0,4000,2000;PU500,500;XT;TL10;YT;").lines());
    }

    @Test
    void chordToleranceCanBeADistance() {
        // A chord of 90 degrees strays 0.293 radii.
        assertEquals(
                List.of("600,500 500,600 400,500 500,400 600,500 Z"),
                plot("PU500,500;CT1;CI100,29.3;").lines());
    }

    @Test
    void aBufferedLabelPrintsAtEachPb() {
        assertEquals(
                List.of("AB at 500,500", "AB at 900,900"),
                plot("BLAB<ETX>PU500,500;PB;PU900,900;PB;").labels());
    }

    @Test
    void aUserCharacterIsDrawnOnAGridOfFourByEightAndTakesOneCell() {
        Printout printout = plot("PW0;SI1,2;PU100,100;UC1,0,99,2,8,-99,1,0;LBA<ETX>");

        assertEquals(
                "200,100 400,900",
                printout.corners(printout.marks(Mark.Text.class).get(0).bounds()));
        assertEquals("A at 700,100", printout.labels().get(1));
    }

    @ParameterizedTest
    @CsvSource({"0, [, [", "1, {, π", "2, e^, ê", "5, p, ±", "7, !, À", "33, [, Ä", "35, #, £"})
    void characterSetsOfHpgl1(int set, String sent, String printed) {
        assertEquals(
                List.of(printed), plot("CA" + set + ";SA;LB" + sent + "<ETX>").texts());
    }

    @Test
    void aLabelWhoseTerminatorWasLostEndsWithItsLine() {
        Printout printout = plot("PU500,500;LBtitle\nPU100,100;PD900,900;\n");

        assertEquals(List.of("title"), printout.texts());
        assertEquals(List.of("100,100 900,900"), printout.lines());
        assertEquals(List.of("hpgl.unterminated-label"), printout.codes());
    }

    @Test
    void aLabelWhoseTerminatorWasLostEndsAtTheNextCommand() {
        assertEquals(List.of("a; b"), plot("LBa; b;PU100,100;PD900,900;").texts());
    }

    @ParameterizedTest
    @CsvSource({"'IW10,10,20,20', '400,300 800,600'", "'IW500,500,3000,2000', '500,500 3000,2000'"})
    void aWindowThatMakesNoSenseInUserUnitsIsInPlotterUnits(String window, String corners) {
        Printout printout = plot("SC0,100,0,100;" + window + ";PD90,90;");

        assertEquals(
                corners,
                printout.corners(((Mark.Clipped) printout.page().marks().get(0)).window()));
    }

    @Test
    void pensPastTheEighthNeedNoNp() {
        assertEquals(
                List.of("102030", "ff0000"),
                plot("PC200,16,32,48;SP200;PD1,1;SP9;PD2,2;").colors());
    }

    @Test
    void anOperationOnTheSourceActsOnThePensColour() {
        List<Mark.Stroke> strokes = plot("MC1,204;PD1,1;MC1,136;PD2,2;").marks(Mark.Stroke.class);

        assertEquals(252, strokes.get(0).paint().operation());
        assertEquals(160, strokes.get(1).paint().operation());
    }

    @Test
    void theExamplePrintsOnA4WithoutADiagnostic() throws IOException {
        Printout printout = Printout.of(Files.readAllBytes(Path.of("../examples/flange.hpgl")), Settings.DEFAULT);

        assertEquals("11880,8400", printout.size());
        assertEquals("Pump flange DN 50", printout.texts().get(0));
        assertEquals(List.of(), printout.codes());
    }

    private static Printout plot(String commands) {
        return Printout.of("IN;PS4000,3000;" + commands);
    }
}
