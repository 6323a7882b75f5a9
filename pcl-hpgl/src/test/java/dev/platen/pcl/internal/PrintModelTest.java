package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.picture;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Limit;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrintModelTest {
    private static final String PATTERN = "<ESC>*c5g10W" + data(0, 0, 1, 0, 0, 2, 0, 4, 0xC0, 0x30);

    private static Paint fill(String job) {
        return print("<ESC>*c10a10B" + job).only(Mark.Fill.class).paint();
    }

    private static Texture.Tile tile(String job) {
        return (Texture.Tile) fill(job).texture();
    }

    @Test
    void aFillLeavesTheCursorInPlace() {
        assertEquals(
                List.of(new Box(375, 450, 525, 480), new Box(375, 450, 405, 600)),
                print("<ESC>*p300x300Y<ESC>*c150a30b0P<ESC>*c30a150b0P").boxes());
    }

    @Test
    void decipointsAreRoundedUpToWholeDots() {
        assertEquals(
                List.of(Box.sized(75, 150, 5, 2)),
                print("<ESC>*p0Y<ESC>*c10h2.5v0P").boxes());
    }

    @Test
    void aFillStopsAtTheLogicalPage() {
        assertEquals(
                List.of(new Box(2375, 3150, 2475, 3300)),
                print("<ESC>*p2300x3000Y<ESC>*c500a500b0P").boxes());
    }

    @Test
    void percentagesFallIntoEightShades() {
        assertEquals(new Texture.Shade(0, 8 / 64.0), fill("<ESC>*c11g2P").texture());
        assertEquals(new Texture.Shade(0, 8 / 64.0), fill("<ESC>*c20g2P").texture());
        assertEquals(new Texture.Shade(0, 16 / 64.0), fill("<ESC>*c21g2P").texture());
        assertEquals(Paint.BLACK, fill("<ESC>*c100g2P"));
        assertEquals(Paint.WHITE, fill("<ESC>*c0g2P"));
    }

    @Test
    void crossHatchesRepeatEverySixteenDots() {
        List<String> grid = picture(tile("<ESC>*c5g3P").cell());

        assertEquals(List.of(".......##", "################", "################", ".......##"), grid.subList(6, 10));
        assertEquals("...........###", picture(tile("<ESC>*c3g3P").cell()).get(3));
    }

    @Test
    void aUserPatternIsAnchoredAtTheCornerOfTheLogicalPage() {
        Texture.Tile tile = tile(PATTERN + "<ESC>*c4P");

        assertEquals(List.of("##", "..##"), picture(tile.cell()));
        assertEquals(new Transform(24, 0, 0, 24, 75 * 24, 0), tile.placement());
    }

    @Test
    void aPatternOfFormat20HasItsOwnResolution() {
        String pattern = "<ESC>*c5g13W" + data(20, 0, 1, 0, 0, 1, 0, 4, 2, 0x58, 0, 150, 0xC0);
        Transform placement = tile(pattern + "<ESC>*c4P").placement();

        assertEquals(List.of(12.0, 48.0), List.of(placement.a(), placement.d()));
    }

    @Test
    void aPatternTurnsWithThePrintDirectionUnlessItIsFixed() {
        Transform turned = tile(PATTERN + "<ESC>*p25x50y0R<ESC>&a90P<ESC>*c4P").placement();
        Transform fixed = tile(PATTERN + "<ESC>*p25x50y1R<ESC>&a90P<ESC>*c4P").placement();

        assertEquals(List.of(-24.0, 2400.0, 4800.0), List.of(turned.b(), turned.e(), turned.f()));
        assertEquals(new Transform(24, 0, 0, 24, 2400, 4800), fixed);
    }

    @Test
    void aPatternThatIsNotThereIsReported() {
        assertEquals(
                List.of("pcl.missing-fill"),
                print(PATTERN + "<ESC>*c2Q<ESC>*c9a9b4PA").codes());
        assertEquals(
                Paint.BLACK, print("<ESC>*c9G<ESC>*v4TA").only(Mark.Text.class).paint());
    }

    @Test
    void aPatternIsNotAllocatedForASizeThatItsDataLacks() {
        assertEquals(
                List.of("pcl.invalid-parameter"),
                print("<ESC>*c9W" + data(0, 0, 1, 0, 255, 255, 255, 255, 1) + "A")
                        .codes());
        PclJob.assertRefused(Limit.FONT_MEMORY, 100, PATTERN);
    }

    @Test
    void theCurrentPatternKeepsTheIdThatItWasSelectedWith() {
        assertEquals(
                new Texture.Shade(0, 28 / 64.0),
                fill("<ESC>*c50G<ESC>*v2T<ESC>*c10g5P").texture());
    }

    @Test
    void aWhiteFillAlwaysErasesButWhiteTextNeedsAnOpaquePattern() {
        assertEquals(Paint.WHITE, fill("<ESC>*c1P"));
        assertFalse(print("<ESC>*v1TA").only(Mark.Text.class).paint().opaqueTexture());
        assertEquals(Paint.WHITE, print("<ESC>*v1o1TA").only(Mark.Text.class).paint());
    }

    @Test
    void transparencyAndTheLogicalOperationReachTheMark() {
        Paint paint = print("<ESC>*v1N<ESC>*l90OA").only(Mark.Text.class).paint();

        assertTrue(paint.opaqueSource());
        assertEquals(90, paint.operation());
    }
}
