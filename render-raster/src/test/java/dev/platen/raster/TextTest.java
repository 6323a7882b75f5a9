package dev.platen.raster;

import static dev.platen.raster.Pictures.DOT;
import static dev.platen.raster.Pictures.bilevel;
import static dev.platen.raster.Pictures.draw;
import static dev.platen.raster.Pictures.fill;
import static dev.platen.raster.Pictures.inkCount;
import static dev.platen.raster.Pictures.isInk;
import static dev.platen.raster.Pictures.rows;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.OutputOptions;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Box;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextTest {
    private static final Face FACE = ResidentFamily.SERIF.regular();

    /** An em of one dot, so that glyphs are measured in dots. */
    private static final Font DOTS = Font.of(FACE, DOT);

    private static final GlyphShape CORNER = new GlyphShape.Bitmap(bilevel("#..", "###"), new Box(0, -2, 3, 0));

    private static Mark text(Font font, Transform placement, Paint paint, double advance, GlyphShape... shapes) {
        GlyphRun.Builder run = GlyphRun.builder();
        for (GlyphShape shape : shapes) {
            run.add(new Glyph(7, 'x', advance, shape), advance * DOT);
        }
        return new Mark.Text(font, run.build(), placement, paint);
    }

    private static Transform origin(double x, double y) {
        return Transform.translation(x * DOT, y * DOT);
    }

    private static GlyphShape block(double left, double top, double width, double height) {
        return new GlyphShape.Filled(Outline.of(Box.sized(left, top, width, height)));
    }

    @Test
    void roundingDoesNotAddUpAlongALine() {
        GlyphShape dot = block(0, -1, 1, 1);
        Mark text = text(DOTS, origin(0, 1), Paint.BLACK, 2.4, dot, dot, dot, dot, dot, dot);

        assertEquals(List.of("#.#..#.#..#.#"), rows(draw(13, 1, text)));
    }

    @Test
    void aGlyphHalfWayBetweenPixelsGoesDownAndRight() {
        assertEquals(
                List.of("..", ".#"),
                rows(draw(2, 2, text(DOTS, origin(0.5, 1.5), Paint.BLACK, 1, block(0, -1, 1, 1)))));
    }

    @Test
    void aGlyphDownloadedAgainReplacesItsCachedPicture() {
        Mark text = text(DOTS, origin(0, 1), Paint.BLACK, 4, block(0, -1, 1, 1), block(0, -1, 3, 1));

        assertEquals(List.of("#...###."), rows(draw(8, 1, text)));
    }

    @ParameterizedTest
    @EnumSource(Rotation.class)
    void aStemThinnerThanAPixelNeverVanishes(Rotation turn) {
        Transform placement = turn.aboutOrigin().then(origin(10, 10));

        assertEquals(6, inkCount(draw(20, 20, text(DOTS, placement, Paint.BLACK, 1, block(0.6, -6, 0.3, 6)))));
    }

    @Test
    void aBitmapGlyphIsCopiedDotForDotAndTurned() {
        Mark upright = text(DOTS, origin(0, 2), Paint.BLACK, 3, CORNER);
        Mark turned = text(DOTS, Rotation.CLOCKWISE.aboutOrigin().then(origin(4, 0)), Paint.BLACK, 3, CORNER);

        assertEquals(List.of("#...##", "###.#.", "....#."), rows(draw(6, 3, upright, turned)));
    }

    @Test
    void aBitmapGlyphAtAnyAngleKeepsItsArea() {
        Transform slanting = new Transform(0.8, 0.6, -0.6, 0.8, 50 * DOT, 50 * DOT);

        assertEquals(
                400, inkCount(draw(100, 100, text(Font.of(FACE, 10 * DOT), slanting, Paint.BLACK, 3, CORNER))), 12);
    }

    @Test
    void anOpaqueSourceClearsABitmapGlyphsBoxButNotRoundAnOutline() {
        Paint opaque = new Paint(Paint.BLACK.texture(), Paint.NORMAL, true, true);
        Mark text = text(DOTS, origin(0, 2), opaque, 4, CORNER, block(0, -1, 1, 1));

        assertEquals(List.of("#..###", "######"), rows(draw(6, 2, fill(0, 0, 6, 2, Paint.BLACK), text)));
    }

    @Test
    void weightIsThePenOfAStrokedGlyphAndTheBoldnessOfAFilledOne() {
        Font heavy = new Font(FACE, DOT, DOT, 0, 2 * DOT);
        GlyphShape dash = new GlyphShape.Stroked(
                Outline.builder().moveTo(0, 0).lineTo(2, 0).build());
        Mark text = text(heavy, origin(1, 2), Paint.BLACK, 5, dash, block(0, -1, 1, 2));

        assertEquals(List.of(".....###", "####.###", "####.###", ".....###"), rows(draw(8, 4, text)));
    }

    @Test
    void aGlyphFarLargerThanThePageIsDrawnWhereItShows() {
        Mark text = text(Font.of(FACE, 1e6 * DOT), origin(2, 1), Paint.INVERSE, 1, block(0, -1, 1, 1));

        assertEquals(List.of("..##", "...."), rows(draw(4, 2, text)));
    }

    @Test
    void textIsCutAtTheEdgesOfTheSheet() {
        Mark text = text(DOTS, origin(-1, 1), Paint.BLACK, 4, CORNER, CORNER);

        assertEquals(List.of("##.##", "....."), rows(draw(5, 2, text)));
    }

    @Test
    void textOnATurnedSheetHasTheSamePixels() {
        Font font = Font.of(FACE, 30 * DOT);
        GlyphRun.Builder run = GlyphRun.builder();
        "Platen 42".chars().mapToObj(c -> requireNonNull(FACE.glyph(c))).forEach(g -> run.add(g, font.advance(g)));
        Page page = Pictures.page(130, 40, new Mark.Text(font, run.build(), origin(3, 30), Paint.BLACK));

        Raster upright = Rasterizer.render(page, OutputOptions.DEFAULT);
        Raster turned = Rasterizer.render(page, OutputOptions.DEFAULT.withRotation(Rotation.CLOCKWISE));

        assertEquals(rows(upright), rows(bilevel(130, 40, (x, y) -> isInk(turned, 39 - y, x))));
    }
}
