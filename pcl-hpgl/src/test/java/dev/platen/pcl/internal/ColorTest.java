package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Mark;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColorTest {
    private static final String SIXTEEN_RGB = "<ESC>*v6W" + data(0, 1, 4, 8, 8, 8);
    /** Pixel n has the bits of n, the lowest in the first plane. */
    private static final String PLANES = "<ESC>*b1V" + data(0x55) + "<ESC>*b1V" + data(0x33) + "<ESC>*b1W" + data(0x0F);

    private static final String RGB_CORNERS = "000000 ff0000 00ff00 ffff00 0000ff ff00ff 00ffff ffffff";
    private static final String CMY_CORNERS = "ffffff 00ffff ff00ff 0000ff ffff00 00ff00 ff0000 000000";

    private static int ink(String job) {
        return ((Texture.Solid) print(job + "A").only(Mark.Text.class).paint().texture()).rgb();
    }

    private static Raster raster(String setUp, int width, String rows) {
        return print(setUp + "<ESC>*r" + width + "s1A" + rows)
                .only(Mark.Image.class)
                .raster();
    }

    private static String pixels(Raster raster, int y) {
        return String.join(
                " ",
                IntStream.range(0, raster.width())
                        .mapToObj(x -> String.format("%06x", raster.rgb(x, y)))
                        .toList());
    }

    @Test
    void simpleColorHasTheCornersOfTheColourCube() {
        assertEquals(RGB_CORNERS, pixels(raster("<ESC>*r3U", 8, PLANES), 0));
        assertEquals(CMY_CORNERS, pixels(raster("<ESC>*r-3U", 8, PLANES), 0));
    }

    @Test
    void directPlanesAreThePrimariesOfTheColourSpace() {
        assertEquals(CMY_CORNERS, pixels(raster("<ESC>*v6W" + data(1, 2, 3, 1, 1, 1), 8, PLANES), 0));
    }

    @Test
    void indicesArePackedFromTheHighBits() {
        assertEquals("ff0000 00ff00 ffffff", pixels(raster(SIXTEEN_RGB, 3, "<ESC>*b2W" + data(0x12, 0x70)), 0));
    }

    @Test
    void directPixelsAreThreeBytesAndAShortRowIsFilledWithZeros() {
        String row = "<ESC>*b3W" + data(0x10, 0x20, 0x30);

        assertEquals("102030 000000", pixels(raster("<ESC>*v6W" + data(0, 3, 0, 8, 8, 8), 2, row), 0));
        assertEquals("efdfcf ffffff", pixels(raster("<ESC>*v1n6W" + data(1, 3, 0, 8, 8, 8), 2, row), 0));
    }

    @Test
    void eachPlaneHasItsOwnSeedRow() {
        Raster raster = raster("<ESC>*r-3U", 8, PLANES + "<ESC>*b3m0V<ESC>*b2V" + data(0, 0) + "<ESC>*b0W");

        assertEquals("ffffff 00ffff ffffff 00ffff ffff00 00ff00 ffff00 00ff00", pixels(raster, 1));
    }

    @Test
    void aNarrowColourRowIsWhiteWhereALaterRowIsWider() {
        Raster raster = raster("<ESC>*r-3U", 9, "<ESC>*b1W" + data(0x80) + "<ESC>*b2W" + data(0, 0x80));

        assertEquals(List.of("#", "........#"), PclJob.picture(raster));
    }

    @Test
    void anImageTakesTheSmallestFormatThatHoldsItsPalette() {
        String twoEntries = "<ESC>*v6W" + data(0, 1, 1, 8, 8, 8);
        String row = "<ESC>*b1W" + data(0x80);
        Raster inverse = raster(twoEntries + "<ESC>*v0i255a255b255c1I", 2, row);

        assertEquals(Raster.Format.BILEVEL, inverse.format());
        assertEquals("ffffff 000000", pixels(inverse, 0));
        assertEquals(
                Raster.Format.GRAY,
                raster(twoEntries + "<ESC>*v9a9b9c1I", 2, row).format());
    }

    @Test
    void anAssignedEntryBecomesTheForeground() {
        assertEquals(0x0A64C8, ink(SIXTEEN_RGB + "<ESC>*v10a100b200c5i5S"));
        assertEquals(0x003200, ink(SIXTEEN_RGB + "<ESC>*v10a100b200c5i50b6i6S"));
    }

    @Test
    void componentsAreScaledBetweenTheWhiteAndBlackReferences() {
        String percentages = "<ESC>*v18W" + data(0, 1, 4, 8, 8, 8, 0, 100, 0, 100, 0, 100, 0, 0, 0, 0, 0, 0);

        assertEquals(0xFF3300, ink(percentages + "<ESC>*v100a20b1i1S"));
    }

    @Test
    void aSimplePaletteCannotBeChanged() {
        assertEquals(0xFF0000, ink("<ESC>*r3U<ESC>*v10a1i1S"));
    }

    @Test
    void theForegroundOutlastsItsPalette() {
        assertEquals(0xFF0000, ink("<ESC>*r3U<ESC>*v1S<ESC>*r-3U"));
    }

    @Test
    void palettesCanBePushedAndStored() {
        assertEquals(0xFF0000, ink("<ESC>*r3U<ESC>*p0P<ESC>*r-3U<ESC>*p1P<ESC>*v1S"));
        String stored = "<ESC>*r3U<ESC>&p5i6C<ESC>*r-3U<ESC>&p5S";
        assertEquals(0xFF0000, ink(stored + "<ESC>*v1S"));
        assertEquals(0x00FFFF, ink(stored + "<ESC>&p0S<ESC>*v1S"));
        assertEquals(0x000000, ink(stored + "<ESC>&p2C<ESC>*v1S"));
    }

    @Test
    void lookupTablesAndGammaCorrectEachPrimary() {
        String halving = data(IntStream.range(0, 3 * 256).map(i -> i % 256 / 2).toArray());
        String entry = SIXTEEN_RGB + "<ESC>*v64a100b255c1I";

        assertEquals(0x20327F, ink(entry + "<ESC>*l770W" + data(0, 0) + halving + "<ESC>*v1S"));
        // 255 times the square roots of 64/255 and 100/255 are 127.7 and 159.7.
        assertEquals(0x80A0FF, ink(entry + "<ESC>*t2I<ESC>*v1S"));
    }

    @Test
    void labLightnessWithoutChromaIsGrey() {
        // L* = 50 reflects 18.4 percent, which sRGB writes as 119.
        int grey = ink("<ESC>*v6W" + data(3, 1, 4, 8, 8, 8) + "<ESC>*v50a1i1S");

        assertEquals(119, grey >> 16, 2);
        assertEquals(119, grey & 0xFF, 2);
    }

    @Test
    void monochromeModePrintsColoursAsGreys() {
        assertEquals(0x4D4D4D, ink("<ESC>&b1M<ESC>*r3U<ESC>*v1S"));
        assertEquals(Raster.Format.GRAY, raster("<ESC>&b1M<ESC>*r3U", 8, PLANES).format());
    }

    @Test
    void aColourPatternTakesItsColoursFromThePalette() {
        String pattern = "<ESC>*r3U<ESC>*c1g10W" + data(1, 0, 8, 0, 0, 1, 0, 2, 1, 4);
        Mark.Fill fill = print(pattern + "<ESC>*c9a9b4P").only(Mark.Fill.class);

        assertEquals("ff0000 0000ff", pixels(((Texture.Tile) fill.paint().texture()).cell(), 0));
    }

    @Test
    void anInvalidConfigurationKeepsThePalette() {
        PclJob job = print("<ESC>*r-3U<ESC>*v6W121111<ESC>*r8s1A" + PLANES);

        assertEquals(CMY_CORNERS, pixels(job.only(Mark.Image.class).raster(), 0));
        assertEquals(List.of("pcl.invalid-parameter"), job.codes());
    }
}
