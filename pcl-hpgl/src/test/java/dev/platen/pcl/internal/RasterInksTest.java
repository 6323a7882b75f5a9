package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.dots;
import static dev.platen.pcl.internal.PclJob.picture;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Raster;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Configure Raster Data, and the other habits of DeskJet drivers. */
class RasterInksTest {
    private static final String START = "<ESC>*p0x0Y<ESC>*r1A";

    private static String configure(String... inks) {
        return "<ESC>*g" + (2 + 6 * inks.length) + "W" + data(2, inks.length) + String.join("", inks);
    }

    private static String ink(int dpi, int levels) {
        return data(dpi >> 8, dpi & 0xFF, dpi >> 8, dpi & 0xFF, 0, levels);
    }

    /** One strip, with a byte in each plane. */
    private static String strip(int... planes) {
        StringBuilder strip = new StringBuilder("<ESC>*b");
        for (int i = 0; i < planes.length; i++) {
            strip.append(i < planes.length - 1 ? "1v" : "1W").append(data(planes[i]));
        }
        return strip.toString();
    }

    private static List<Integer> firstPixels(Mark.Image image) {
        return IntStream.range(0, 4).mapToObj(x -> image.raster().rgb(x, 0)).toList();
    }

    @Test
    void threeInksAreCyanMagentaAndYellowAtTheirOwnResolution() {
        String ink = ink(150, 2);
        PclJob job = print(configure(ink, ink, ink) + START + strip(0x90, 0x50, 0x30));
        Mark.Image image = job.only(Mark.Image.class);

        assertEquals(List.of(0x00FFFF, 0xFF00FF, 0xFFFF00, 0x000000), firstPixels(image));
        assertEquals(new Box(75, 150, 91, 152), dots(image.bounds()));
        assertEquals(List.of(), job.codes());
    }

    @Test
    void theLevelsOfAnInkComeInPlanesWithTheLeastSignificantFirst() {
        Mark.Image image =
                print(configure(ink(300, 4)) + START + strip(0x50, 0x30)).only(Mark.Image.class);

        assertEquals(List.of(0xFFFFFF, 0xAAAAAA, 0x555555, 0x000000), firstPixels(image));
    }

    @Test
    void finerBlackHasSeveralRowsInAStripAndLiesOverTheColours() {
        String color = ink(300, 2);
        PclJob job = print(
                configure(ink(600, 2), color, color, color) + START + "<ESC>*b1Y" + strip(0x80, 0x40, 0x80, 0x80, 0));
        List<Mark.Image> images = job.page().find(Mark.Image.class);

        assertEquals(0x0000FF, images.get(0).raster().rgb(0, 1));
        assertEquals(List.of("", "", "#", ".#"), picture(images.get(1).raster()));
        assertEquals(new Box(75, 150, 79, 152), dots(images.get(1).bounds()));
        assertEquals(600, job.page().sheet().resolution());
    }

    @Test
    void anOffsetStartsRasterGraphics() {
        PclJob job = print(configure(ink(300, 2)) + "<ESC>*p0Y<ESC>*b2Y" + strip(0x80));

        assertEquals(List.of("", "", "#"), picture(job.only(Mark.Image.class).raster()));
    }

    @Test
    void simpleColorEndsTheConfiguration() {
        Mark.Image image = print(configure(ink(300, 4)) + "<ESC>*r1U" + START + strip(0x80))
                .only(Mark.Image.class);

        assertEquals(Raster.Format.BILEVEL, image.raster().format());
        assertEquals(4, dots(image.bounds().height()));
    }

    @Test
    void planesMayFollowACapitalInTheSameSequence() {
        PclJob job = print("<ESC>*r-3U" + START + "<ESC>*b1Y0v0v1w\u0080<ESC>*b0V0v1W@<ESC>*rC");

        assertEquals(List.of("", "#", ".#"), picture(job.only(Mark.Image.class).raster()));
        assertEquals(List.of(), job.codes());
    }
}
