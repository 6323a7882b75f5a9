package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.advanceInInches;
import static dev.platen.pgl.Printout.assertStartsAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinePrinterTest {
    /** The text comes first, so PGL must be recognised behind its escapes. */
    private static Printout print(String text) {
        return Printout.of(text.replace("<ESC>", "\u001b")
                        .replace("<SOH>", "\u0001")
                        .replace("<NUL>", "\0")
                        .replace("<SI>", "\u000f")
                + "\r\n~NORMAL\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "<ESC>@, 10",
        "<ESC>M, 12",
        "<ESC>g, 15",
        "<ESC>@<SI>, 17",
        "<ESC>M<ESC><SI>, 20",
        "<ESC>W1, 5",
        "<SOH>X*3, 15",
        "<SOH>W1, 5",
        "<ESC>!!, 6"
    })
    void escapesSetThePitch(String escapes, double perInch) {
        Printout printout = print(escapes + "X");

        assertEquals(List.of(), printout.problems());
        assertEquals(1 / perInch, advanceInInches(printout.text()), 1e-9);
    }

    /** The byte of $ is 36, and 36/216 in is 12 dot rows; that of H is 72. */
    @Test
    void escapesMoveThePaperIn216thsOfAnInch() {
        List<Mark.Text> texts = print("<ESC>3HA\r\nB\r<ESC>J$C").texts();

        assertStartsAt(texts.get(1), 0, (24 + 8) * DOT_ROW);
        assertStartsAt(texts.get(2), 0, (24 + 12 + 8) * DOT_ROW);
    }

    @Test
    void afterALinePrintersEscapeEscEIsBold() {
        List<Mark.Text> texts = print("<ESC>@a<ESC>Eb<ESC>Fc").texts();

        assertNotEquals(texts.get(0).font().face(), texts.get(1).font().face());
        assertEquals(texts.get(0).font().face(), texts.get(2).font().face());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>p1", "<ESC>r\u0002", "<SOH>l001", "<ESC>?K1", "<ESC>@<ESC>(B\u0003<NUL>abc"})
    void anyOtherEscapeIsSkippedWithItsParameters(String escape) {
        Printout printout = print(escape + "X");

        assertEquals(List.of("X"), printout.words());
        assertEquals(List.of("1 pgl.unsupported"), printout.problems());
    }

    @Test
    void anImageThatIsCutShortDoesNotSwallowTheNextCommand() {
        assertEquals(List.of("X"), print("<ESC>Kzzabc~DENSITY;12\r\nX").words());
    }
}
