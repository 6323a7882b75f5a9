package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that states no page, and the Kyocera commands that may stand in it. */
class PlainTextTest {
    private static final Settings ON_A4 = Settings.builder().paper(Paper.A4).build();

    private static String line(int columns) {
        return "A" + ".".repeat(columns - 2) + "Z";
    }

    private static List<String> texts(Page page) {
        return page.find(Mark.Text.class).stream().map(Mark.Text::text).toList();
    }

    private static double width(Page page) {
        return page.sheet().width() / Units.INCH;
    }

    @ParameterizedTest
    @CsvSource({"80, 8.5", "81, 14.875", "132, 14.875", "198, 20.3"})
    void thePaperHoldsTheLongestLineOnEveryPage(int columns, double inches) {
        PclJob job = print("short\r\n\f" + line(columns) + "\r\n");

        assertEquals(inches, width(job.pages().get(0)), 1e-9);
        assertEquals(inches, width(job.pages().get(1)), 1e-9);
        assertEquals(List.of(line(columns)), texts(job.pages().get(1)));
    }

    @Test
    void trailingBlanksOverprintingAndTheBytesOfUtf8TakeNoRoom() {
        PclJob job = print(line(80) + " ".repeat(53) + "\r" + "_\bx".repeat(80) + "\r\n" + "\u00c3\u00bc".repeat(80));

        assertEquals(8.5, width(job.page()), 1e-9);
        assertEquals(List.of(), job.codes());
    }

    @Test
    void aWideLineAndAnAccentMayComeLate() {
        List<Page> pages = print((line(70) + "\r\n").repeat(1020) + "Men\u00fc" + line(128))
                .pages();

        assertEquals(8.5, width(pages.get(0)), 1e-9);
        assertEquals(List.of("Menü" + line(128)), texts(pages.get(17)));
        assertEquals(14.875, width(pages.get(17)), 1e-9);
    }

    @Test
    void paperThatIsSetKeepsItsSizeAndThePrintGetsSmaller() {
        PclJob job = print(ON_A4, line(132) + "\r\n");

        assertEquals(8.27, width(job.page()), 0.01);
        assertEquals(List.of(line(132)), texts(job.page()));
        assertEquals(List.of("pcl.text-condensed"), job.codes());
    }

    @Test
    void aLineThatNoPageHoldsGoesOnInTheNext() {
        PclJob job = print(line(600) + "\r\n");

        assertEquals(line(600), String.join("", texts(job.page())));
        assertTrue(job.codes().contains("pcl.text-wrapped"));
    }

    @ParameterizedTest
    @CsvSource({
        "<ESC>E, 132, 14.875",
        "<ESC>E, 200, 26",
        "<ESC>E<ESC>(s12H<ESC>&l8D, 132, 14.875",
        "<ESC>E<ESC>&k2S, 132, 8.5",
        "'<ESC>%-12345X@PJL SET PITCH=12\n', 132, 14.875"
    })
    void aReportWithCommandsButNoPaperLosesNothing(String start, int columns, double inches) {
        PclJob job = print(start + line(columns) + " ".repeat(60) + "\r\n");

        assertEquals(inches, width(job.page()), 1e-9);
        assertEquals(line(columns), String.join("", texts(job.page())).strip());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "windows-1252", "IBM437"})
    void aReportAfterAResetHasItsEncodingAndLineEndsGuessed(String encoding) {
        byte[] saved = "Müller\nGröße\n".getBytes(Charset.forName(encoding));
        PclJob job = print("<ESC>E" + new String(saved, StandardCharsets.ISO_8859_1) + "<ESC>E");

        assertEquals(List.of("75,187.5 Müller", "75,237.5 Größe"), job.lines());
    }

    @Test
    void linesWithCommandsAmongThemKeepTheStaircaseOfAPrinterAndItsPaper() {
        PclJob job = print("<ESC>E" + line(50) + "\n<ESC>(s3B" + line(50) + "\n");

        assertEquals(8.5, width(job.page()), 1e-9);
        assertEquals(List.of("pcl.page-too-small"), job.codes());
    }

    @Test
    void aJobThatPlacesItsTextIsInThePrintersOwnSet() {
        assertEquals(
                List.of("Mⁿller"), texts(print("<ESC>E<ESC>&a2RM\u00fcller").page()));
    }

    @Test
    void aJobThatChoosesItsPaperIsClippedAsOnAPrinter() {
        PclJob job = print("<ESC>%-12345X@PJL SET PAPER=LETTER\r\n" + line(132));

        assertEquals(8.5, width(job.page()), 1e-9);
        assertEquals(List.of("pcl.text-clipped"), job.codes());
    }

    @ParameterizedTest
    @CsvSource({"59", "60", "66", "72"})
    void aPageThatEndsWithAFormFeedStaysWhole(int lines) {
        List<Page> pages = print(("x\r\n".repeat(lines) + "\f").repeat(2)).pages();

        assertEquals(
                List.of(lines, lines),
                pages.stream().map(page -> texts(page).size()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            !R! CASS 2; EXIT;<ESC>ENote           | Note        | pcl.prescribe
            <ESC>E!R!cmnt 'a; EXIT;';exit,E;Note  | Note        | pcl.prescribe
            !R! MAP 1,1; TEXT 'Paid'; EXIT;Note   | Note        | pcl.prescribe-prints
            Type !R! to start                     | Type !R! to start |
            """)
    void prescribeIsSkipped(String text, String printed, String code) {
        PclJob job = print(text);

        assertEquals(List.of(printed), texts(job.page()));
        assertEquals(code == null ? List.of() : List.of(code), job.codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <ESC>E<ESC>&l-720UName                   | true
            <ESC>E<ESC>%0BIN;SP0;PD400,400;<ESC>%0A  | true
            IN;SP0;PU0,0;PD400,400;                  | true
            <ESC>E<ESC>*v1TName                      | true
            <ESC>E<ESC>*c90a90b1P                    | false
            <ESC>E<ESC>&l26A<ESC>(s3B                | false
            <ESC>&f1y0XName<ESC>&f1x10X              | false
            IN;SP1;PG;                               | false
            """)
    void onlyContentThatGivesNoInkIsAnError(String job, boolean lost) {
        assertEquals(lost, print(job).codes().contains("job.nothing-printed"));
    }
}
