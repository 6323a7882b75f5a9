package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.advanceInInches;
import static dev.platen.pgl.Printout.assertInches;
import static dev.platen.pgl.Printout.assertStartsAt;
import static dev.platen.pgl.Printout.capitalsInInches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.JobRefusedException;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Raster;
import dev.platen.page.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs for Epson, Proprinter and P-Series that have no PGL. Two hexadecimal digits in angle brackets are a byte. */
class LinePrinterJobTest {
    private static final double BASELINE = 8 * DOT_ROW;

    private static Printout print(String job) {
        return Printout.of(Pattern.compile("<(\\p{XDigit}{2})>")
                .matcher(job.replace("<ESC>", "<1B>"))
                .replaceAll(hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16)))));
    }

    private static Mark.Image image(Printout printout) {
        assertEquals(List.of(), printout.problems());
        assertEquals(1, printout.page().find(Mark.Image.class).size());
        return printout.page().find(Mark.Image.class).get(0);
    }

    private static List<String> picture(Raster raster) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < raster.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < raster.width(); x++) {
                row.append(raster.rgb(x, y) == Colors.BLACK ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>@<ESC>Ea<ESC>Fb<0C><ESC>@", "<ESC>Ea<ESC>Fb", "a<ESC>Eb<ESC>F"})
    void boldPrintIsNotTheResetOfPcl(String job) {
        Printout printout = print(job);

        assertEquals(List.of("a|b"), printout.words());
        assertEquals(List.of(), printout.problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>[31mred<ESC>[0m", "id<01>cheese<01>Edam\n", "text\n<04>", "a<08>_"})
    void otherControlCodesDoNotMakeALinePrinterJob(String job) {
        assertThrows(JobRefusedException.class, () -> print(job));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>-1cd e<ESC>-0", "<ESC>!<80>cd e<ESC>!<00>", "<01>-1cd e<01>-0"})
    void anUnderlineRunsUnderBlanksToo(String underlined) {
        Printout printout = print("ab" + underlined + "f");

        assertEquals(1, printout.fills().size());
        assertInches(printout.fills().get(0), 0.2, 9 * DOT_ROW, 0.6, 10 * DOT_ROW);
    }

    @Test
    void oneControlCodeInTextIsAGuessWithAWarning() {
        assertEquals(List.of("0 job.doubtful-language"), print("cheese<01>Edam").problems());
    }

    @Test
    void shiftOutWidensOneLine() {
        List<Mark.Text> texts = print("<ESC>@<0E>A\r\nB").texts();

        assertEquals(0.2, advanceInInches(texts.get(0)), 1e-9);
        assertEquals(0.1, advanceInInches(texts.get(1)), 1e-9);
    }

    @Test
    void aReportThatOpensWithShiftInIsCondensed() {
        assertEquals(1.0 / 17, advanceInInches(print("<0F>A\r\n").text()), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "<ESC>l<05>, 0.5, 0",
        "<ESC>D<0C><00><09>, 1.2, 0",
        "<ESC>$<78><00>, 2, 0",
        "<ESC>\\<3C><00>, 0.5, 0",
        "<ESC>B<06><00><0B>, 0, 1",
        "<ESC>J<6C>, 0, 0.5",
        "<ESC>+<01><ESC>J<5A>, 0, 0.5",
        "<ESC>@<ESC>A<24><0A>, 0, 0.5",
        "<ESC>A<24><ESC>2<0A>, 0, 0.5",
        "<ESC>@<ESC>A<48><ESC>2<0A><0A><0A>, 0, 0.5",
        "<ESC>X<0B><50>, 1, 0",
        "<ESC>_0<ESC>5<01><0D><0D><0D>, 0, 0.5",
        "<01>LPI;8<0A><0A><0A>, 0, 0.25",
        "<1E><10><11><11><12><1F><12>, 0, 0.5"
    })
    void commandsMoveTheHeadAndThePaper(String commands, double x, double y) {
        Printout printout = print(commands + "A");

        assertEquals(List.of(), printout.problems());
        assertStartsAt(printout.text(), x, y + BASELINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>C<0C>", "<ESC>C<00><02>", "<01>INCHES;2\n"})
    void aFormLengthCutsThePages(String command) {
        Printout printout = print(command + "A" + "\r\n".repeat(12) + "B");

        assertEquals(List.of("A", "B"), printout.words());
        assertEquals(2, printout.pages.get(0).sheet().height() / Units.INCH, 1e-9);
    }

    @Test
    void theColumnsOfABitImageHaveTheirTopDotInTheHighestBit() {
        Mark.Image image = image(print("<ESC>@<ESC>K<03><00><80><0D><0A>"));

        assertEquals(List.of("#..", "...", "...", "...", ".##", ".#.", "..#", ".#."), picture(image.raster()));
    }

    @ParameterizedTest
    @CsvSource({
        "K<01><00><FF>, 60, 9",
        "L<01><00><FF>, 120, 9",
        "Z<01><00><FF>, 240, 9",
        "*<05><01><00><FF>, 72, 9",
        "*<27><01><00><FF><FF><FF>, 180, 7.5",
        ".<00><14><14><01><01><00><80>, 180, 180",
        ".<01><0A><0A><03><01><00><FE><80>, 360, 120"
    })
    void anImageHasTheDensityOfItsMode(String command, double perInch, double bandsPerInch) {
        Mark.Image image = image(print("<ESC>@<ESC>" + command));

        assertEquals(Units.INCH / perInch, image.bounds().width(), 1e-6);
        assertEquals(Units.INCH / bandsPerInch, image.bounds().height(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>*<09><01><00><FF>", "<ESC>K<09><00><FF>"})
    void anImageThatIsNotPrintedWholeIsAnError(String image) {
        assertEquals(
                List.of("1 pgl.image-missing"), print("<ESC>@<ESC>MA" + image).problems());
    }

    @Test
    void aCommandOfAnotherMakersPrinterIsReported() {
        assertEquals(List.of("1 pgl.unsupported"), print("<ESC>@<1C>3<01>").problems());
    }

    /** A is the first dot of six, and ` the last. The even dots lie half a dot to the right, on the row that follows. */
    @Test
    void plotLinesAreRowsOfDots() {
        Printout printout = print("<05>A\n`<05>\n<04>B\n<05>@\ntext");

        assertEquals(
                List.of("##..........", "..........##", "...##......."),
                picture(image(printout).raster()));
        assertInches(image(printout).bounds(), 0, 0, 0.1, 3 * DOT_ROW);
        assertStartsAt(printout.text(), 0, 3 * DOT_ROW + BASELINE);
    }

    @Test
    void aPlotGoesOnOverThePerforation() {
        Printout printout = print("<05>~~\n".repeat(800));

        assertEquals(
                List.of(792, 8),
                printout.pages.stream()
                        .map(page -> page.find(Mark.Image.class).get(0).raster().height())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<08>TALL", "TALL<08>", "TALL<01>h"})
    void anElongatedLineIsTwiceAsHighAndTakesTwoLines(String line) {
        List<Mark.Text> texts = print(line + "\nsmall").texts();

        assertEquals(0.2, capitalsInInches(texts.get(0)), 1e-9);
        assertEquals(0.4, advanceInInches(texts.get(0)), 1e-9);
        assertEquals(0.1, capitalsInInches(texts.get(1)), 1e-9);
        assertStartsAt(texts.get(1), 0, 2.0 / 6 + BASELINE);
    }
}
