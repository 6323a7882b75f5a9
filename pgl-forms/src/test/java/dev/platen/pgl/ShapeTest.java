package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.assertInches;
import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTest {
    private static Printout shape(String keyword, String line) {
        return Printout.ofForm(keyword, line, "STOP");
    }

    private static boolean isInked(Page page, double x, double y) {
        return (Platen.create().image(page).getRGB((int) (300 * x), (int) (300 * y)) & 1) == 0;
    }

    @Test
    void aHorizontalRuleGrowsDownAndInksItsLastDot() {
        assertInches(shape("HORZ", "9;7;11;21").fills().get(0), 1, 1, 2 + 1.0 / 60, 1 + 9 * DOT_ROW);
    }

    @Test
    void aVerticalRuleGivesItsColumnFirst() {
        assertInches(shape("VERT", "6;21;7;13").fills().get(0), 2, 1, 2.1, 2 + DOT_ROW);
    }

    @Test
    void theEndOfABoxExcludesItsThickness() {
        Printout printout = shape("BOX", "3;2;2;5;12");

        assertInches(Marks.bounds(printout.page().marks()), 0.1, 0.167, 1.142, 0.708);
        assertTrue(isInked(printout.page(), 0.12, 0.4));
        assertFalse(isInked(printout.page(), 0.16, 0.4));
    }

    @Test
    void onPrinterDotsThicknessIsInPrinterDots() {
        Printout printout = Printout.ofForm("SCALE;DOT;200;200", "BOX", "10;201;201;401;601", "STOP");

        assertInches(Marks.bounds(printout.page().marks()), 1, 1, 3.05, 2.05);
    }

    @Test
    void reverseTakesItsCornersInAnyOrder() {
        for (String corners : List.of("7;11;13;31", "13;31;7;11", "13;11;7;31", "7;31;13;11")) {
            Printout printout = Printout.ofForm("REVERSE", corners, "STOP");

            assertInches(printout.fills().get(0), 1, 1, 3, 2);
            assertEquals(List.of(), printout.problems());
        }
    }

    @Test
    void cornersAreTheArmsOfTheSameFrame() {
        List<Box> arms = shape("CORNER", "9;7;11;19;31;3;4").fills();

        assertEquals(8, arms.size());
        assertInches(arms.get(0), 1, 1, 1.4, 1.125);
        assertInches(arms.get(7), 3, 2.625, 3.125, 3.125);
    }

    @Test
    void roundShapesAreRingsInsideTheirBoxes() {
        Page circle = shape("CIRCLE", "9;7;11;6").page();

        assertInches(Marks.bounds(circle.marks()), 1, 1, 2, 2);
        assertTrue(isInked(circle, 1.5, 1.06));
        assertFalse(isInked(circle, 1.5, 1.5));
        assertFalse(isInked(circle, 1.06, 1.06));
        assertInches(Marks.bounds(shape("ELLIPSE", "1;7;11;6;20").page().marks()), 1, 1, 3, 2);
        assertFalse(isInked(shape("BOX", "9;7;11;13;21;8").page(), 1.06, 1.06));
    }

    @Test
    void aDiagonalMayRise() {
        Page page = shape("DIAG", "6;13;11;7;21").page();

        assertInches(Marks.bounds(page.marks()), 1, 1, 2.1, 2);
        assertTrue(isInked(page, 1.3, 1.75));
        assertFalse(isInked(page, 1.3, 1.25));
    }

    @Test
    void reverseAreasInvertWhatIsDefinedAfterThemAndDoNotUndoEachOther() {
        Page page = Printout.ofForm("REVERSE", "7;11;13;21", "DARK;7;16;13;31", "STOP", "HORZ", "9;10;1;40", "STOP")
                .page();

        assertTrue(isInked(page, 1.75, 1.2));
        assertFalse(isInked(page, 1.75, 1.55));
        assertTrue(isInked(page, 0.5, 1.55));
    }

    @ParameterizedTest
    @CsvSource({
        "1;2;50;5;60, 20",
        "1;40;2;45;9, 21",
        "1;2;2;5;60, 22",
        "1;2;2;45;9, 23",
        "1;2;2;5, 24",
        "1;2;9;5;9, 26",
        "1;5;2;5;9, 27",
        "0;2;2;5;9, 28"
    })
    void aFaultyBoxHasThePrintersErrorNumber(String line, int number) {
        Printout printout = Printout.of(
                form("BOX", line, "STOP") + "~EXECUTE;F;1\n", Settings.builder().paper(Paper.inches(4, 6)));

        assertTrue(printout.message().startsWith("PGL error " + number + ": "), printout.message());
        assertTrue(printout.page().isBlank());
    }

    @Test
    void duplicationMakesAGridThatCountsTheOriginal() {
        List<Box> rules = Printout.ofForm(
                        "HDUP;3;10",
                        "VDUP;2;6",
                        "HORZ",
                        "1;1;1;2",
                        "STOP",
                        "HDUP;OFF",
                        "VDUP;OFF",
                        "HORZ",
                        "1;19;1;2",
                        "STOP")
                .fills();

        assertEquals(
                List.of("0 0", "1 0", "2 0", "0 1", "1 1", "2 1", "0 3"),
                rules.stream()
                        .map(box -> Math.round(box.left() / Units.INCH) + " " + Math.round(box.top() / Units.INCH))
                        .toList());
    }

    @Test
    void duplicatesPastTheEndOfTheFormAreLeftOut() {
        Printout printout = Printout.ofForm("VDUP;9;12", "HORZ", "1;1;1;2", "STOP");

        assertEquals(3, printout.fills().size());
        assertEquals(List.of("4 pgl.off-form"), printout.problems());
    }
}
