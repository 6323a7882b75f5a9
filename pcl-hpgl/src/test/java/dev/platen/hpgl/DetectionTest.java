package dev.platen.hpgl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Settings;
import dev.platen.page.Page;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    private static final String PLOT = "IN;SP1;PU0,0;PD400,400;";

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLOT,
                "PD400,400;",
                "in;sp1;pu0,0;pd400,400;",
                "IN SP1 PU0 0 PD400 400\n",
                "BPINNP8SP1PD400,400",
                "\r\n<NUL><NUL>;" + PLOT + "\u001a<NUL><NUL>",
                "\u00ef\u00bb\u00bf" + PLOT,
                "<ESC>.(;<ESC>.I81;;17:<ESC>.N;19:" + PLOT + "<ESC>.Z",
                "<ESC>%-1B" + PLOT + "<ESC>%0A",
                "<ESC>E<ESC>%-1B" + PLOT + "PG;<ESC>E",
                "<ESC>E" + PLOT,
                "<ESC>%-12345X@PJL ENTER LANGUAGE=HPGL2\r\n<ESC>E<ESC>%0B" + PLOT + "<ESC>%-12345X",
                "<ESC>%-12345X@PJL ENTER LANGUAGE=HPGL\n" + PLOT,
                "<ESC>%-12345X@PJL ENTER LANGUAGE=RTL\n<ESC>%1B" + PLOT,
                "<ESC>%-12345X@PJL JOB\n" + PLOT
            })
    void isAPlot(String job) {
        Printout printout = Printout.of(job);

        assertEquals(List.of("hpgl"), printout.result().dialects());
        assertEquals(1, printout.lines().size());
        assertEquals(List.of(), printout.codes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INPUT",
                "PURPOSE: SPARE PARTS; INSPECT; PACK;",
                "IN 1999, PA 15213",
                "PA 15213\nCA 90210\nIN 46201\nSC 29401\nCT 06101\n",
                "LB 12,5 per crate",
                "PEPPER; SALT;",
                "COPY 1 OF 2",
                "AR 1001  250.00\r\nAR 1002   30.00\r\nAP 2001  410.50\r\n",
                "AR 1001 250;\nAR 1002 30;\nAR 1003 5;\n",
                "PD 1001 250.00\nPU 1002 30.00\n",
                "PD,1001,250\nPA,1002,30\n",
                "PA 10 20;PR 30 40;",
                "Send this to the plotter: " + PLOT,
                "<ESC>E<ESC>%0B" + PLOT,
                "<ESC>%0BBP;IN;PS10668;SP1;PD400,400;"
            })
    void isNotAPlot(String job) {
        assertEquals(List.of("pcl"), Printout.of(job).result().dialects());
    }

    @Test
    void aPlotSizeShowsThatPclEscapesOpenAPlot() {
        assertEquals(
                "20000,16000",
                Printout.of("<ESC>E<ESC>%0BBPINPS20000,16000SP1PD400,400PG;").size());
    }

    @Test
    void soDoesAPlotSizeThatIsTheFirstCommand() {
        assertEquals(
                "20000,16000",
                Printout.of("<ESC>E<ESC>%1BPS20000,16000;SP1;PD400,400;").size());
    }

    @Test
    void soDoesOneAfterTheEscapesOfRtl() {
        assertEquals(
                List.of("hpgl"),
                Printout.of("<ESC>*rbC<ESC>*t300R<ESC>%0BBP5,1PS11880,8398SP1PD400,400")
                        .result()
                        .dialects());
    }

    @Test
    void aBareListThatDrawsIsAPlotWithAWarning() {
        Printout printout = Printout.of("PU 0 0\nPD 400 400\n");

        assertEquals(1, printout.lines().size());
        assertEquals(List.of("job.doubtful-language"), printout.codes());
    }

    @Test
    void junkBeforeAPlotIsSkippedWithAWarning() {
        Printout printout = Printout.of("#41024" + PLOT);

        assertEquals(1, printout.lines().size());
        assertEquals(List.of("hpgl.stray-bytes"), printout.codes());
    }

    @Test
    void plotsAndPclFollowOneAnotherWithoutPjl() {
        Printout printout =
                Printout.of(PLOT + "<ESC>Etext\f" + PLOT + "<ESC>E<ESC>%0B" + PLOT + "<ESC>%0A<ESC>E<ESC>%-1B" + PLOT);

        assertEquals(
                List.of("hpgl", "pcl", "hpgl", "pcl", "hpgl"),
                printout.pages().stream().map(Page::dialect).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252", "IBM037"})
    void labelsReadTheSameInAnyEncoding(String encoding) {
        byte[] job = (PLOT + "LB20 °C, 5 µs\u0003").getBytes(Charset.forName(encoding));

        assertEquals(List.of("20 °C, 5 µs"), Printout.of(job, Settings.DEFAULT).texts());
    }

    @Test
    void aSymbolSetThatTheFileNamesIsKept() {
        assertEquals(List.of("°"), Printout.of(PLOT + "SD1,277;LB\u00b3<ETX>").texts());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    DF;SP1;PU0,0;PD400,400; | hpgl
                    SP1;PA0,0;PD400,400;    | hpgl
                    IN SP1 PU0 0 PD400 400  | hpgl
                    PA 15213, PD 4,5        | pcl
                    SPARE PARTS; PUMPS;     | pcl
                    """)
    void aPlotMayOpenWithOtherCommandsOnTheNextPageOfAPclJob(String next, String dialect) {
        assertEquals(dialect, Printout.of("<ESC>Etext\f" + next).pages().get(1).dialect());
    }
}
