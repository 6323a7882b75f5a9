package dev.platen.raster;

import static dev.platen.raster.Pictures.MONO;
import static dev.platen.raster.Pictures.at;
import static dev.platen.raster.Pictures.bilevel;
import static dev.platen.raster.Pictures.draw;
import static dev.platen.raster.Pictures.fill;
import static dev.platen.raster.Pictures.inkCount;
import static dev.platen.raster.Pictures.page;
import static dev.platen.raster.Pictures.pixels;
import static dev.platen.raster.Pictures.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintModelTest {
    private static final int RED = 0xFF0000;
    private static final OutputOptions RGB = OutputOptions.DEFAULT.withColor(ColorMode.RGB);

    /** Pixel n has bit 2 of n as its texture, bit 1 as its source and bit 0 as its page, where 1 is white. */
    private static String allEightCases(int operation, boolean opaqueSource, boolean opaqueTexture, ColorMode mode) {
        Texture texture = new Texture.Tile(bilevel("####...."), at(0, 0, 1), Colors.BLACK);
        Page page = page(
                8,
                1,
                new Mark.Image(bilevel("#.#.#.#."), at(0, 0, 1), Paint.BLACK),
                new Mark.Image(
                        bilevel("##..##.."), at(0, 0, 1), new Paint(texture, operation, opaqueSource, opaqueTexture)));
        return rows(Rasterizer.render(page, OutputOptions.DEFAULT.withColor(mode)))
                .get(0);
    }

    private static Paint shade(int rgb, double coverage, boolean opaque) {
        return new Paint(new Texture.Shade(rgb, coverage), Paint.NORMAL, false, opaque);
    }

    @ParameterizedTest
    @EnumSource(ColorMode.class)
    void everyOperationIsItsOwnTruthTable(ColorMode mode) {
        for (int operation = 0; operation < 256; operation++) {
            StringBuilder expected = new StringBuilder();
            for (int bit = 0; bit < 8; bit++) {
                expected.append((operation >> bit & 1) == 1 ? '.' : '#');
            }
            assertEquals(expected.toString(), allEightCases(operation, true, true, mode), "operation " + operation);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, true, ##......", "true, false, ##..#...", "false, true, ###...#.", "false, false, ###.#.#."})
    void transparentWhiteLeavesThePageAsItWas(boolean opaqueSource, boolean opaqueTexture, String expected) {
        assertEquals(expected, allEightCases(Paint.NORMAL, opaqueSource, opaqueTexture, ColorMode.MONO));
        assertEquals(expected, allEightCases(Paint.NORMAL, opaqueSource, opaqueTexture, ColorMode.RGB));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.1, 0.15, 0.3, 0.45, 0.7, 0.9, 1})
    void aShadeKeepsItsToneInBlackAndWhite(double coverage) {
        Raster raster = draw(80, 80, fill(0, 0, 80, 80, shade(Colors.BLACK, coverage, true)));

        assertEquals(coverage, inkCount(raster) / 6400.0, 1.0 / 128);
    }

    @Test
    void aShadeIsClusteredDotsAtFortyFiveDegrees() {
        assertEquals(
                List.of("........", ".##.....", ".##.....", "........", "........", ".....##.", ".....##.", "........"),
                rows(draw(8, 8, fill(0, 0, 8, 8, shade(Colors.BLACK, 0.125, true)))));
    }

    @Test
    void aTransparentShadeInColourKeepsTheBlackUnderItAndAnOpaqueOneCoversIt() {
        Mark black = fill(0, 0, 1, 1, Paint.BLACK);

        assertArrayEquals(
                new int[] {0x400000, 0xFFBFBF}, pixels(draw(2, 1, black, fill(0, 0, 2, 1, shade(RED, 0.25, false)))));
        assertArrayEquals(
                new int[] {0xFFBFBF, 0xFFBFBF}, pixels(draw(2, 1, black, fill(0, 0, 2, 1, shade(RED, 0.25, true)))));
    }

    @ParameterizedTest
    @CsvSource({"MONO, 0x000000", "GRAY, 0xE3E3E3", "RGB, 0xFFFF00", "AUTO, 0xFFFF00"})
    void aYellowPenOnEachSurface(ColorMode mode, int expected) {
        Page page = page(1, 1, fill(0, 0, 1, 1, Paint.solid(0xFFFF00)));

        assertEquals(
                expected,
                Rasterizer.render(page, OutputOptions.DEFAULT.withColor(mode)).rgb(0, 0));
    }

    @Test
    void aPageGetsTheSimplestSurfaceThatShowsIt() {
        Mark hiddenRed = new Mark.Group(List.of(fill(0, 0, 1, 1, Paint.solid(RED))));
        Raster blackAndWhite = Raster.wrap(Raster.Format.RGB, 2, 1, new byte[] {0, 0, 0, -1, -1, -1});

        assertEquals(
                Raster.Format.BILEVEL,
                draw(2, 1, fill(0, 0, 1, 1, shade(0, 0.5, true))).format());
        assertEquals(
                Raster.Format.BILEVEL,
                Rasterizer.formatFor(Pictures.pageOf(blackAndWhite).marks()));
        assertEquals(
                Raster.Format.GRAY,
                draw(2, 1, fill(0, 0, 1, 1, Paint.solid(0x808080))).format());
        assertEquals(Raster.Format.RGB, draw(2, 1, hiddenRed).format());
    }

    @Test
    void aTileRepeatsFromItsOwnOriginAcrossWords() {
        Paint tile = Paint.BLACK.withTexture(new Texture.Tile(bilevel("#..", ".##"), at(1, 1, 1), Colors.BLACK));
        Page page = page(150, 2, fill(0, 0, 150, 2, tile));
        List<String> expected = List.of("#.#".repeat(50), ".#.".repeat(50));

        assertEquals(expected, rows(Rasterizer.render(page, MONO)));
        assertEquals(expected, rows(Rasterizer.render(page, RGB)));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 150, 203, 600})
    void aFineTileKeepsItsToneAtAnyResolution(int dpi) {
        Paint checks = Paint.BLACK.withTexture(new Texture.Tile(bilevel("#.", ".#"), at(0, 0, 1), Colors.BLACK));

        Raster raster = Rasterizer.render(page(300, 300, fill(0, 0, 300, 300, checks)), MONO.withDpi(dpi));

        assertEquals(0.5, (double) inkCount(raster) / (dpi * dpi), 0.06);
    }

    @Test
    void aColourTileBringsItsOwnColours() {
        Raster cell = Raster.wrap(Raster.Format.RGB, 2, 1, new byte[] {-1, 0, 0, 0, 0, -1});
        Paint tile = Paint.BLACK.withTexture(new Texture.Tile(cell, at(1, 0, 2), Colors.BLACK));

        assertArrayEquals(new int[] {0xFF, RED, RED, 0xFF, 0xFF}, pixels(draw(5, 1, fill(0, 0, 5, 1, tile))));
    }

    @Test
    void aGroupThatRecursCombinesWithEachPageAfresh() {
        Mark group = new Mark.Group(
                List.of(fill(0, 0, 2, 1, Paint.BLACK), fill(2, 0, 2, 1, Paint.WHITE), fill(4, 0, 2, 1, Paint.INVERSE)));
        Mark odd = new Mark.Image(bilevel("#.#.#.#."), at(0, 0, 1), Paint.BLACK);
        Mark even = new Mark.Image(bilevel(".#.#.#.#"), at(0, 0, 1), Paint.BLACK);

        for (int page = 0; page < 5; page++) {
            assertEquals(List.of("##...##."), rows(draw(8, 1, odd, group)));
            assertEquals(List.of("##..#..#"), rows(draw(8, 1, even, group)));
        }
        assertEquals(List.of("#......."), rows(draw(8, 1, new Mark.Clipped(Pictures.box(0, 0, 1, 1), List.of(group)))));
        assertEquals(
                "####....####....",
                rows(Rasterizer.render(page(8, 1, group), MONO.withDpi(600))).get(1));
    }
}
