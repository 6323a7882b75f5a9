package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PCL 5 Technical Reference, 23-62 to 23-65. */
class LabelOriginTest {
    /**
     * Courier at 4.2333 pitch, with the pen at 4000,5000. In plotter units a character is 240 wide and the point size
     * is 400, so a label is 300 high, its offset is 100 and a line feed is 480.
     */
    private static final String COURIER = "SD3,4.233333,7,4099;PU4000,5000;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                     1 | 4000,5000
                     2 | 4000,4850
                     3 | 4000,4700
                     4 | 3760,5000
                     5 | 3760,4850
                     6 | 3760,4700
                     7 | 3520,5000
                     8 | 3520,4850
                     9 | 3520,4700
                    11 | 4100,5100
                    12 | 4100,4850
                    13 | 4100,4600
                    14 | 3760,5100
                    15 | 3760,4850
                    16 | 3760,4600
                    17 | 3420,5100
                    18 | 3420,4850
                    19 | 3420,4600
                    21 | 4000,5000
                    """)
    void allNineteenPositions(int position, String start) {
        assertEquals(
                List.of("AB at " + start),
                inPcl(COURIER + "LO" + position + ";LBAB<ETX>").labels());
    }

    @Test
    void theStickFontStandsOffByAThirdOfItsPointSize() {
        // 72 points are 1016 plotter units, and 0.33 of them 335.
        assertEquals(
                List.of("A at 4335,5335"),
                inPcl("SD2,1,4,72;PU4000,5000;LO11;LBA<ETX>").labels());
    }

    @Test
    void position21PrintsWherePclWould() {
        Printout printout = Printout.of("<ESC>E<ESC>*p300x300Y<ESC>%1BSD3,10,7,4099;LO21;LBA<ETX><ESC>%0AA<ESC>E");

        assertEquals(List.of("A at 1016,9144", "A at 1016,9144"), printout.labels());
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 10, 20, 22, 99999})
    void aPositionThatDoesNotExistIsIgnored(int position) {
        Printout printout = inPcl(COURIER + "LO7;LO" + position + ";LBAB<ETX>");

        assertEquals(List.of("AB at 3520,5000"), printout.labels());
        assertEquals(List.of("hpgl.invalid-parameter"), printout.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"LO;", "DF;", "IN;"})
    void theDefaultIsPositionOne(String reset) {
        assertEquals(
                List.of("AB at 4000,5000"),
                inPcl("LO9;" + reset + COURIER + "LBAB<ETX>").labels());
    }

    @Test
    void eachPartAfterACarriageReturnIsPlacedByItself() {
        assertEquals(
                List.of("ABCD at 3520,5000", "EF at 3760,4520"),
                inPcl(COURIER + "LO4;LBABCD\r\nEF<ETX>").labels());
    }

    @Test
    void loSetsTheCarriageReturnPointButALabelDoesNot() {
        assertEquals(
                "B at 4000,5000", inPcl(COURIER + "LBA<ETX>LB\rB<ETX>").labels().get(1));
        assertEquals(
                "B at 4240,5000",
                inPcl(COURIER + "LBA<ETX>LO1;LB\rB<ETX>").labels().get(1));
    }

    @Test
    void theOriginTurnsWithTheLabel() {
        assertEquals(
                List.of("AB at 4300,4520"),
                inPcl(COURIER + "DI0,1;LO9;LBAB<ETX>").labels());
    }

    @Test
    void loNeverChangesTheTextPath() {
        assertEquals(
                List.of("A at 3760,5000", "B at 3520,5000"),
                inPcl(COURIER + "DV2;LO7;LBAB<ETX>").labels());
        assertEquals(
                List.of("A at 4240,5000", "B at 4000,5000"),
                inPcl(COURIER + "DV2;LO1;LBAB<ETX>").labels());
    }

    /** Stacked characters are three quarters of a line, or 360, apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0 | 1 2 3 11 12 13 21 | 4480,5000
                    1 | 3 6 9 13 16 19    | 4000,4280
                    2 | 7 8 9 17 18 19    | 3520,5000
                    3 | 1 4 7 11 14 17 21 | 4000,5720
                    """)
    void thePenMovesOnOnlyFromTheEndWhereTheTextStarts(int path, String movers, String past) {
        IntStream.rangeClosed(1, 21).filter(position -> position % 10 != 0).forEach(position -> {
            String pen = List.of(movers.split(" ", -1)).contains("" + position) ? past : "4000,5000";

            assertEquals(
                    List.of(pen + " 0,0"),
                    inPcl(COURIER + "DV" + path + ";LO" + position + ";LBAB<ETX>PD0,0;")
                            .lines(),
                    "LO" + position);
        });
    }

    @Test
    void aPlotterHangsAStackedLabelFromItsTop() {
        // Capitals are 200 high, and a line 400.
        assertEquals(
                List.of("A at 4000,4800", "B at 4000,4400"),
                Printout.of("IN;PS9000,9000;SI.5,.5;PU4000,5000;DV1;LO3;LBAB<ETX>")
                        .labels());
    }

    @Test
    void aPlotterEndsALabelAtTheInkOfItsLastCharacter() {
        // Characters are 200 wide, in cells of 300.
        assertEquals(
                List.of("AB at 3500,4800"),
                Printout.of("IN;PS9000,9000;SI.5,.5;PU4000,5000;LO9;LBAB<ETX>").labels());
    }
}
