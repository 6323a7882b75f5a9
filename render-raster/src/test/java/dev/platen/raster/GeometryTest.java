package dev.platen.raster;

import static dev.platen.raster.Pictures.DOT;
import static dev.platen.raster.Pictures.box;
import static dev.platen.raster.Pictures.draw;
import static dev.platen.raster.Pictures.fill;
import static dev.platen.raster.Pictures.inkCount;
import static dev.platen.raster.Pictures.line;
import static dev.platen.raster.Pictures.page;
import static dev.platen.raster.Pictures.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.OutputOptions;
import dev.platen.Paper;
import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
    @ParameterizedTest
    @CsvSource({"letter, 300, 2550, 3300", "a4, 300, 2480, 3507", "4x6in, 203, 812, 1218"})
    void aSheetHasTheWholePixelsThatFitOnIt(String name, int dpi, int width, int height) {
        Paper paper = Paper.parse(name);
        Page page = new Page(1, Sheet.of(paper.width(), paper.height()), List.of(), "test", "");

        Raster raster = Rasterizer.render(page, OutputOptions.DEFAULT.withDpi(dpi));

        assertEquals(List.of(width, height), List.of(raster.width(), raster.height()));
    }

    @Test
    void aPagePastThePixelLimitIsRefusedByName() {
        OutputOptions options = OutputOptions.DEFAULT.withLimits(Limits.DEFAULT.with(Limit.PAGE_PIXELS, 399));

        assertEquals(10, Rasterizer.render(page(10, 10), options).width());
        String message = assertThrows(
                        JobRefusedException.class, () -> Rasterizer.render(page(10, 10), options.withDpi(600)))
                .getMessage();
        assertTrue(message.contains("page-pixels"), message);
    }

    @Test
    void aBoxOnWholeDotsCoversExactlyThem() {
        assertEquals(List.of(".....", "..##.", "....."), rows(draw(5, 3, fill(2, 1, 2, 1, Paint.BLACK))));
    }

    @Test
    void aBoxHalfWayBetweenPixelsGoesUpAndLeft() {
        assertEquals(List.of("##.", "..."), rows(draw(3, 2, fill(0.5, 0.5, 2, 1, Paint.BLACK))));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1", "1.4, 1", "1.5, 2", "2.4, 2", "5.6, 6"})
    void aThinRuleIsEquallyThickWhereverItFalls(double thickness, int pixels) {
        for (double left = 3; left < 4; left += 0.125) {
            assertEquals(pixels, inkCount(draw(12, 1, fill(left, 0, thickness, 1, Paint.BLACK))), "at " + left);
        }
    }

    @Test
    void thinStripsLaidEdgeToEdgeLeaveNoGap() {
        Mark[] strips = IntStream.range(0, 10)
                .mapToObj(i -> fill(1.4 * i, 0, 1.4, 1, Paint.BLACK))
                .toArray(Mark[]::new);

        assertEquals(List.of("##############."), rows(draw(15, 1, strips)));
    }

    @Test
    void anAreaTakesThePixelsWhoseCentresItHolds() {
        Mark triangle = new Mark.Area(line(0, 0, 6, 0, 0, 3), FillRule.NON_ZERO, Paint.BLACK);

        assertEquals(List.of("######.", "###....", "#......"), rows(draw(7, 3, triangle)));
    }

    @ParameterizedTest
    @CsvSource({"NON_ZERO, #####", "EVEN_ODD, #...#"})
    void theFillRuleDecidesWhatABoxInsideABoxIs(FillRule rule, String middle) {
        Outline nested =
                Outline.builder().box(box(0, 0, 5, 3)).box(box(1, 1, 3, 1)).build();

        assertEquals(List.of("#####", middle, "#####"), rows(draw(5, 3, new Mark.Area(nested, rule, Paint.BLACK))));
    }

    @Test
    void aSliverBetweenPixelCentresStillShows() {
        Outline slivers = Outline.builder()
                .box(box(0.6, 0, 0.2, 3))
                .box(box(2, 1.1, 3, 0.2))
                .build();

        assertEquals(
                List.of("#....", "#.###", "#...."),
                rows(draw(5, 3, new Mark.Area(slivers, FillRule.NON_ZERO, Paint.BLACK))));
    }

    @Test
    void aRowWithHundredsOfCrossingsIsFilledLikeAnyOther() {
        Outline.Builder comb = Outline.builder();
        for (int tooth = 0; tooth < 400; tooth++) {
            comb.box(box(3 * tooth, 0, 2, 1));
        }

        assertEquals(
                List.of("##.".repeat(400)),
                rows(draw(1200, 1, new Mark.Area(comb.build(), FillRule.EVEN_ODD, Paint.BLACK))));
    }

    @Test
    void aParabolicArchCoversTwoThirdsOfItsBox() {
        Outline arch = Outline.builder()
                .moveTo(0, 150 * DOT)
                .quadraticTo(100 * DOT, -150 * DOT, 200 * DOT, 150 * DOT)
                .build();

        assertEquals(20_000, inkCount(draw(200, 150, new Mark.Area(arch, FillRule.NON_ZERO, Paint.BLACK))), 30);
    }

    @Test
    void windowsInsideWindowsClipToBothAndEndWithTheirMarks() {
        Mark inner = new Mark.Clipped(box(2, 0, 9, 1), List.of(fill(0, 0, 9, 9, Paint.BLACK)));
        Mark outer = new Mark.Clipped(box(0, 0, 4, 2), List.of(inner));

        assertEquals(List.of("..##..", ".....#"), rows(draw(6, 2, outer, fill(5, 1, 1, 1, Paint.BLACK))));
    }

    @ParameterizedTest
    @CsvSource({"NONE, ##./...", "CLOCKWISE, .#/.#/..", "HALF_TURN, .../.##", "COUNTER_CLOCKWISE, ../#./#."})
    void theSheetTurnsWithItsMarks(Rotation turn, String picture) {
        Page page = page(3, 2, fill(0, 0, 2, 1, Paint.BLACK));

        assertEquals(
                picture, String.join("/", rows(Rasterizer.render(page, OutputOptions.DEFAULT.withRotation(turn)))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e12, 1e150})
    void shapesThatReachFarOffThePageCoverIt(double far) {
        Box all = box(-far, -far, 2 * far, 2 * far);

        assertEquals(100, inkCount(draw(10, 10, new Mark.Fill(all, Paint.BLACK))));
        assertEquals(100, inkCount(draw(10, 10, new Mark.Area(Outline.of(all), FillRule.NON_ZERO, Paint.BLACK))));
        assertEquals(
                20, inkCount(draw(10, 10, new Mark.Stroke(line(-far, 5, far, 5), Pen.round(2 * DOT), Paint.BLACK))));
    }

    @Test
    void coordinatesThatAreNoNumbersDrawNothing() {
        double nan = Double.NaN;
        Outline lost = line(nan, nan, nan, nan, nan, nan);

        Raster raster = draw(
                10,
                10,
                fill(nan, nan, 5, 5, Paint.BLACK),
                new Mark.Area(lost, FillRule.NON_ZERO, Paint.BLACK),
                new Mark.Stroke(lost, Pen.round(DOT), Paint.BLACK),
                new Mark.Image(Pictures.bilevel("#"), Pictures.at(nan, nan, 1), Paint.BLACK));

        assertEquals(0, inkCount(raster));
    }
}
