package dev.platen.raster;

import static dev.platen.raster.Pictures.MONO;
import static dev.platen.raster.Pictures.at;
import static dev.platen.raster.Pictures.bilevel;
import static dev.platen.raster.Pictures.draw;
import static dev.platen.raster.Pictures.inkCount;
import static dev.platen.raster.Pictures.isInk;
import static dev.platen.raster.Pictures.page;
import static dev.platen.raster.Pictures.pixels;
import static dev.platen.raster.Pictures.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageTest {
    private static Raster halved(Raster image) {
        return draw(image.width() / 2, image.height() / 2, new Mark.Image(image, at(0, 0, 0.5), Paint.BLACK));
    }

    private static Raster gray(int width, int height, int... samples) {
        byte[] bytes = new byte[samples.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) samples[i];
        }
        return Raster.wrap(Raster.Format.GRAY, width, height, bytes);
    }

    @Property(seed = "1", tries = 250)
    void everyPixelLandsWhereThePlacementSays(
            @ForAll Raster.Format format,
            @ForAll Rotation turn,
            @ForAll boolean mirrored,
            @ForAll @IntRange(min = 1, max = 3) int scale,
            @ForAll long seed) {
        Random random = new Random(seed);
        Raster image = Pictures.random(format, 1 + random.nextInt(150), 1 + random.nextInt(150), seed);
        Transform toDots = Transform.scaling(mirrored ? -scale : scale, scale)
                .then(turn.aboutOrigin())
                .moved(random.nextInt(140), random.nextInt(140));
        Transform back = toDots.inverse();
        int[] expected = new int[140 * 140];
        for (int i = 0; i < expected.length; i++) {
            int row = i / 140;
            double x = back.x(i % 140 + 0.5, row + 0.5);
            double y = back.y(i % 140 + 0.5, row + 0.5);
            boolean inside = x > 0 && y > 0 && x < image.width() && y < image.height();
            expected[i] = inside ? image.rgb((int) x, (int) y) : 0xFFFFFF;
        }

        assertArrayEquals(
                expected, pixels(draw(140, 140, new Mark.Image(image, toDots.then(at(0, 0, 1)), Paint.BLACK))));
    }

    @Test
    void aScaleThatIsNotWholeSharesOutThePixels() {
        Mark image = new Mark.Image(bilevel("#.#."), at(0, 0, 1.5), Paint.BLACK);

        assertEquals("#..#..", rows(draw(6, 1, image)).get(0));
    }

    @Test
    void halvingKeepsALineOfOneDotOnEitherHalfOfAPixel() {
        Raster lines = bilevel(16, 12, (x, y) -> x == 2 || x == 9);

        assertEquals(
                List.of(".#..#..."), rows(halved(lines)).stream().distinct().toList());
    }

    @Test
    void halvingLeavesNoNotchUnderAStemWithAThinSerif() {
        Raster foot = bilevel(16, 6, (x, y) -> y == 4 || (y < 4 && x >= 4 && x < 12));

        assertEquals(List.of("..####..", "..####..", "########"), rows(halved(foot)));
    }

    @Test
    void halvingKeepsAWhiteLineInBlack() {
        assertEquals("###.####", rows(halved(bilevel(16, 12, (x, y) -> x != 7))).get(3));
    }

    @Test
    void halvingKeepsTheWeightOfAStem() {
        assertEquals(
                ".##..##.",
                rows(halved(bilevel(16, 12, (x, y) -> (x >= 2 && x < 6) || (x >= 11 && x < 15))))
                        .get(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 12, 14, 15})
    void halvingKeepsTheToneOfADispersedHalftone(int sixteenths) {
        int[] bayer = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
        Raster halftone = bilevel(400, 400, (x, y) -> bayer[y % 4 * 4 + x % 4] < sixteenths);

        assertEquals(sixteenths / 16.0, inkCount(halved(halftone)) / 40_000.0, 0.02);
    }

    @Test
    void oneAxisMayShrinkWhileTheOtherGrows() {
        Raster image = bilevel("#.#", "#.#", ".#.", ".#.");
        Mark mark = new Mark.Image(image, Transform.scaling(3, 0.5).moved(-1, 0).then(at(0, 0, 1)), Paint.BLACK);

        assertEquals(List.of("##...##", "..###.."), rows(draw(7, 2, mark)));
    }

    @Test
    void tonesAreAveragedWhenReduced() {
        assertArrayEquals(new int[] {0x404040, 0x969696}, pixels(halved(gray(4, 2, 0, 0, 100, 200, 0, 255, 100, 200))));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 128, 200, 255})
    void tonesAreDitheredInBlackAndWhite(int level) {
        Mark image = new Mark.Image(gray(1, 1, level), at(0, 0, 64), Paint.BLACK);

        assertEquals(1 - level / 255.0, inkCount(Rasterizer.render(page(64, 64, image), MONO)) / 4096.0, 0.005);
    }

    @Test
    void onlyPureWhiteIsTransparentInADitheredImage() {
        Mark image = new Mark.Image(gray(2, 1, 255, 254), at(0, 0, 16), Paint.BLACK);

        Raster raster = Rasterizer.render(page(32, 16, Pictures.fill(0, 0, 32, 16, Paint.BLACK), image), MONO);

        assertEquals(256 + 1, inkCount(raster));
        assertEquals(List.of(true, false), List.of(isInk(raster, 15, 0), isInk(raster, 16, 0)));
    }
}
