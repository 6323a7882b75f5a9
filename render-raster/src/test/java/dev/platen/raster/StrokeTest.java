package dev.platen.raster;

import static dev.platen.raster.Pictures.DOT;
import static dev.platen.raster.Pictures.box;
import static dev.platen.raster.Pictures.draw;
import static dev.platen.raster.Pictures.inkCount;
import static dev.platen.raster.Pictures.line;
import static dev.platen.raster.Pictures.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrokeTest {
    private static Mark stroke(Outline outline, double width, Pen.Cap cap, Pen.Join join) {
        return new Mark.Stroke(outline, new Pen(width * DOT, cap, join, 5), Paint.BLACK);
    }

    /** A square of 10 pixels has 40 on its outline, wherever its edges fall within a pixel. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5, 0.75})
    void aHairlineOnTheEdgeOfAWindowShowsOnAllFourSides(double fraction) {
        Box window = box(5 + fraction, 5 + fraction, 10, 10);
        Mark border = stroke(Outline.of(window), 0, Pen.Cap.BUTT, Pen.Join.MITER);

        assertEquals(40, inkCount(draw(20, 20, new Mark.Clipped(window, List.of(border)))));
    }

    /** The bar is 100 x 40. Two caps add a square of 40, a diamond of half that, or a disc of radius 20. */
    @ParameterizedTest
    @CsvSource({"BUTT, 4000", "SQUARE, 5600", "TRIANGULAR, 4800", "ROUND, 5257"})
    void capsAddTheirShapes(Pen.Cap cap, int area) {
        assertEquals(area, inkCount(draw(200, 200, stroke(line(50, 50, 110, 130), 40, cap, Pen.Join.NONE))), 15);
    }

    /** Two bars of 100 x 40 share 20 x 20. The outer 20 x 20 gets all, pi / 4, the sine of 45 degrees, half or none. */
    @ParameterizedTest
    @CsvSource({"MITER, 8000", "ROUND, 7914", "TRIANGULAR, 7883", "BEVEL, 7800", "NONE, 7600"})
    void joinsFillTheirShareOfARightAngle(Pen.Join join, int area) {
        Outline right = line(30, 50, 110, 110, 50, 190);
        Outline left = line(50, 190, 110, 110, 30, 50);

        assertEquals(area, inkCount(draw(250, 250, stroke(right, 40, Pen.Cap.BUTT, join))), 10);
        assertEquals(area, inkCount(draw(250, 250, stroke(left, 40, Pen.Cap.BUTT, join))), 10);
    }

    @Test
    void aMiterPastTheLimitIsBevelled() {
        Outline sharp = line(10, 40, 110, 50, 10, 60); // Its miter would be ten widths long.

        assertEquals(
                rows(draw(200, 100, stroke(sharp, 10, Pen.Cap.BUTT, Pen.Join.BEVEL))),
                rows(draw(200, 100, stroke(sharp, 10, Pen.Cap.BUTT, Pen.Join.MITER))));
    }

    @Test
    void aClosedLineIsJoinedAtItsStartToo() {
        Mark frame = stroke(Outline.of(box(1, 1, 4, 3)), 2, Pen.Cap.BUTT, Pen.Join.MITER);

        assertEquals(List.of("######", "######", "##..##", "######", "######"), rows(draw(6, 5, frame)));
    }

    @Test
    void aHairlineFrameHasItsCorners() {
        Mark frame = stroke(Outline.of(box(0.5, 0.5, 3, 2)), 0, Pen.Cap.BUTT, Pen.Join.MITER);

        assertEquals(List.of("####", "#..#", "####"), rows(draw(4, 3, frame)));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1.18, 1", "2.95, 3", "4.13, 4"})
    void aLineIsEquallyThickWhereverItFalls(double width, int pixels) {
        for (double y = 5; y < 6; y += 0.125) {
            assertEquals(pixels, inkCount(draw(1, 12, stroke(line(-1, y, 2, y), width, Pen.Cap.BUTT, Pen.Join.NONE))));
        }
    }

    @Test
    void aLineHalfWayBetweenRowsGoesDown() {
        assertEquals(List.of("..", "##"), rows(draw(2, 2, stroke(line(0, 1, 2, 1), 1, Pen.Cap.BUTT, Pen.Join.NONE))));
    }

    @Test
    void aHairlineHasNoGapAtAnySlope() {
        for (int rise = 0; rise <= 40; rise++) {
            Mark hair = stroke(line(2.3, -1, 2.3 + rise, 41), 0, Pen.Cap.BUTT, Pen.Join.NONE);

            assertTrue(rows(draw(50, 40, hair)).stream().allMatch(row -> row.contains("#")), "rise " + rise);
        }
    }

    @ParameterizedTest
    @EnumSource(Pen.Cap.class)
    void aLineOfNoLengthIsADot(Pen.Cap cap) {
        assertEquals(1, inkCount(draw(5, 5, stroke(line(2, 2, 2, 2), 0, cap, Pen.Join.NONE))));
    }

    @Test
    void aLineThatCrossesItselfInvertsEachPixelOnce() {
        Outline loop = line(5, 5, 40, 40, 40, 5, 5, 40);
        Pen pen = Pen.round(6 * DOT);

        assertEquals(
                rows(draw(50, 50, new Mark.Stroke(loop, pen, Paint.BLACK))),
                rows(draw(50, 50, new Mark.Stroke(loop, pen, Paint.INVERSE))));
    }

    @ParameterizedTest
    @EnumSource(Pen.Join.class)
    void anExpandedStrokeFillsWhatTheStrokeDraws(Pen.Join join) {
        Outline zigzag = line(30.1, 30.3, 150.2, 140.7, 160.4, 40.1, 40.8, 150.3, 120.2, 170.9);
        Pen pen = new Pen(20 * DOT, Pen.Cap.ROUND, join, 5);
        Mark expanded = new Mark.Area(Rasterizer.expandStroke(zigzag, pen), FillRule.NON_ZERO, Paint.INVERSE);

        int different = inkCount(draw(200, 200, new Mark.Stroke(zigzag, pen, Paint.BLACK), expanded));

        assertTrue(different < 20, different + " pixels differ");
    }

    /** With no join, the square ends of the two bars overlap and fill the corner. */
    @Test
    void linesWithNoJoinKeepTheirCapsAtACorner() {
        Outline corner = line(30, 50, 130, 50, 130, 150);

        assertEquals(8000 + 2 * 800, inkCount(draw(200, 200, stroke(corner, 40, Pen.Cap.SQUARE, Pen.Join.NONE))));
    }
}
