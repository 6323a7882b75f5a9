package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.dots;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperChoiceTest {
    @ParameterizedTest
    @CsvSource({
        "<ESC>&l11A, 3300, 5100",
        "<ESC>&f2880i4320J<ESC>&l101A, 1200, 1800",
        "<ESC>&l101A<ESC>&f2880i4320J, 1200, 1800",
        "<ESC>&f4320J<ESC>&l101a1O<ESC>&f2880I, 1200, 1800",
        "<ESC>&l101a2A<ESC>&f2880i4320J, 2550, 3300"
    })
    void theJobChoosesThePaper(String commands, int width, int height) {
        PclJob job = print(commands + "A");

        assertEquals(new Box(0, 0, width, height), dots(job.page().sheet().bounds()));
        assertEquals(List.of(), job.codes());
    }

    @Test
    void aCustomSizeThatComesInTheMiddleOfAPageIsForTheNextChoice() {
        PclJob job = print("<ESC>&l101A<ESC>&f2880i4320JA<ESC>&f2160JB<ESC>&l101AC");

        assertEquals(
                List.of(1800.0, 900.0),
                job.pages().stream().map(page -> dots(page.sheet().height())).toList());
    }

    @Test
    void customPaperWithNoSizeIsReportedUnlessTheUserGivesOne() {
        Settings label = Settings.builder().paper(Paper.inches(4, 6)).build();

        assertEquals(List.of("pcl.invalid-parameter"), print("<ESC>&l101AA\fB").codes());
        assertEquals(List.of(), print(label, "<ESC>&l101AA").codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    <ESC>%0BRO90;PD900,900;                               | CLOCKWISE
                    <ESC>%0BRO270;PU900,900;LBAxis~                       | COUNTER_CLOCKWISE
                    <ESC>%0BRO180;PU900,900;LBAxis~                       | HALF_TURN
                    <ESC>&l1O<ESC>%0BRO270;PU900,900;LBAxis~              | NONE
                    <ESC>%0BRO90;PU900,900;LBSpectrum~<ESC>%0Ap1          | CLOCKWISE
                    <ESC>%0BRO90;PU900,900;LBCopy~<ESC>%0AInvoice 17      | NONE
                    <ESC>%0BRO90;DI0,-1;PU900,5000;LBAxis~                | NONE
                    <ESC>%0BRO90;PD900,900;RO0;PD0,0;                     | NONE
                    <ESC>*c9a9b0P<ESC>%0BRO90;PD900,900;                  | NONE
                    <ESC>%0BRO90;PU900,900;LBCopy~<ESC>%0A<ESC>*b1Wa      | NONE
                    """)
    void aPageThatIsAPlotTurnedByRoReadsUpright(String job, Rotation upright) {
        assertEquals(
                upright,
                print(job.replace("%0B", "%0BIN;SP1;DT~;")).page().sheet().upright());
    }

    @Test
    void thePageAfterATurnedPlotIsNotTurned() {
        PclJob job = print("<ESC>%0BIN;SP1;RO90;PD900,900;<ESC>%0A\f<ESC>*c9a9b0P");

        assertEquals(
                List.of(Rotation.CLOCKWISE, Rotation.NONE),
                job.pages().stream().map(page -> page.sheet().upright()).toList());
    }
}
