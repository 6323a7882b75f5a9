package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default picture frame on Letter is 8 by 10 inches: 8128 by 10160 plotter units. */
class ConfigurationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    SC0,10,0,10                              | 0,0 8128,10160
                    IP1000,1000,5000,3000;SC0,10,0,10        | 1000,1000 5000,3000
                    SC0,10,0,10;IP1000,1000,5000,3000        | 1000,1000 5000,3000
                    IP1000,1000,5000,3000;SC10,0,0,20        | 5000,1000 1000,2000
                    IP0,0,4000,2000;IP500,600;SC0,10,0,10    | 500,600 4500,2600
                    IR25,10,50,20;SC0,10,0,10                | 2032,1016 4064,2032
                    IP1000,1000,5000,3000;SC0,10,0,10,1      | 2000,1000 4000,3000
                    IP1000,1000,5000,3000;SC0,10,0,10,1,0,0  | 1000,1000 3000,3000
                    IP1000,1000,5000,3000;SC0,10,0,10,1,100,0| 3000,1000 5000,3000
                    IP1000,1000;SC-5,40,0,20,2               | 1200,1000 1600,1200
                    SC0,1,0,1;SC                             | 0,0 10,10
                    SC0,0,0,10                               | 0,0 10,10
                    RO90                                     | 8128,0 8118,10
                    RO180                                    | 8128,10160 8118,10150
                    RO270                                    | 0,10160 10,10150
                    RO90;IP;SC0,10,0,10                      | 8128,0 0,10160
                    IP100,100,200,200;SC0,1,0,1;DF;SC0,10,0,10| 100,100 200,200
                    RO90;IP100,100,200,200;IN;SC0,10,0,10    | 0,0 8128,10160
                    """)
    void whereTheLineFromTheOriginToTenTenGoes(String setUp, String line) {
        assertEquals(List.of(line), inPcl(setUp + ";PU0,0;PD10,10;").lines());
    }

    @Test
    void rotationLeavesThePenWhereItIs() {
        assertEquals(
                List.of("500,700 500,800"), inPcl("PU500,700;RO90;PR;PD100,0;").lines());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    IW100,200,300,400                                     | 100,200 300,400
                    IW-100,200,90000,400                                  | 0,200 8128,400
                    IW100,200,300,400;IW                                  | 0,0 8128,10160
                    IP0,0,1000,1000;SC0,10,0,10;IW1,1,2,2;IP0,0,2000,2000 | 200,200 400,400
                    IP0,0,1000,1000;SC0,10,0,10;IW1,1,2,2;SC0,5,0,5       | 100,100 200,200
                    """)
    void theWindow(String setUp, String corners) {
        Printout printout = inPcl(setUp + ";PD1,1;");

        assertEquals(
                corners,
                printout.corners(((Mark.Clipped) printout.page().marks().get(0)).window()));
    }

    @Test
    void aPlotSizeScalesLinesAndTheirWidthsIntoTheFrame() {
        Printout printout = Printout.of("<ESC>E<ESC>*c16k20L<ESC>%0BIN;SP1;PW1;PD2000,1000;<ESC>E");

        assertEquals(List.of("0,0 1000,500"), printout.lines());
        assertEquals(List.of(20L), printout.widths());
    }

    @Test
    void penAndCursorCanBeHandedOver() {
        // The cursor's origin is the top left corner of the frame, and 300 PCL units are 1016 plotter units.
        Printout printout = Printout.of("<ESC>E<ESC>*p300x300Y<ESC>%1BPR;PD1000,0;<ESC>%1AA<ESC>E");

        assertEquals(List.of("1016,9144 2016,9144"), printout.lines());
        assertEquals(List.of("A at 2016,9144"), printout.labels());
    }

    @Test
    void stateLastsThroughPclButNotThroughAReset() {
        assertEquals(
                List.of("100,100 110,110"),
                inPcl("PU100,100;PR;<ESC>%0A<ESC>%0BPD10,10;").lines());
        assertEquals(
                List.of("0,0 10,10"),
                inPcl("PU100,100;PR;<ESC>E<ESC>%0BPD10,10;").lines());
    }

    /** PCL 5 Technical Reference, 3-7 and 12-4. */
    @Test
    void aCalledMacroLeavesHpglAsItWasAndAnExecutedOneDoesNot() {
        String job = "<ESC>E<ESC>&f0X<ESC>%0BIN;PU50,50;<ESC>%0A<ESC>&f1X<ESC>%0BSC0,10,0,10,2;PW1;PU1,1;<ESC>%0A";
        Printout called = Printout.of(job + "<ESC>&f3X<ESC>%0BPD20,20;");
        Printout executed = Printout.of(job + "<ESC>&f2X<ESC>%0BPD20,20;");

        assertEquals(List.of("10,10 200,200"), called.lines());
        assertEquals(List.of(40L), called.widths());
        assertEquals(List.of("50,50 20,20"), executed.lines());
    }

    /** PCL 5 Technical Reference, 12-5. */
    @Test
    void anOverlayDrawsWithoutThePagesScaleAndGivesItBack() {
        Printout printout = Printout.of(
                "<ESC>E<ESC>&f0X<ESC>%0BPU5,5;PD20,20;<ESC>%0A<ESC>&f1X<ESC>&f4X<ESC>%0BSC0,10,0,10,2;PU1,1;<ESC>%0A\f<ESC>&f5X<ESC>%0BPD20,20;");

        assertEquals(List.of("5,5 20,20"), printout.onPage(0).lines());
        assertEquals(List.of("10,10 200,200"), printout.onPage(1).lines());
    }

    @Test
    void theFirstUseOfHpglMayBeInsideACall() {
        Printout printout =
                Printout.of("<ESC>E<ESC>&f0X<ESC>*c720X<ESC>%0BPW2;PU9,9;<ESC>%0A<ESC>&f1x3X<ESC>%0BSC0,1,0,1;PD1,1;");

        assertEquals(List.of("0,0 8128,10160"), printout.lines());
        assertEquals(List.of(14L), printout.widths());
    }
}
