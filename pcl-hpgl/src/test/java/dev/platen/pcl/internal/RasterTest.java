package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.assertRefused;
import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.dots;
import static dev.platen.pcl.internal.PclJob.picture;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Limit;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.pcl.internal.PclJob.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final String AT = "<ESC>*p300x300Y<ESC>*t300R";
    private static final String TWO_ROWS = row(0xFF) + row(0xFF);

    private static String row(int... bytes) {
        return "<ESC>*b" + bytes.length + "W" + data(bytes);
    }

    /** Bytes from a string of bits, with spaces for reading. */
    private static int[] bits(String written) {
        String bits = written.replace(" ", "");
        int[] bytes = new int[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] |= (bits.charAt(i) - '0') << (7 - i % 8);
        }
        return bytes;
    }

    private static List<String> decoded(int method, String rows) {
        return picture(print("<ESC>*r1A<ESC>*b" + method + "M" + rows)
                .only(Mark.Image.class)
                .raster());
    }

    private static List<Box> placed(String job) {
        return print(job).page().find(Mark.Image.class).stream()
                .map(image -> dots(image.bounds()))
                .toList();
    }

    @Test
    void unencodedRowsStandAlone() {
        assertEquals(List.of("#......##", "", "####"), decoded(0, row(0x81, 0x80) + row() + row(0xF0)));
    }

    @Test
    void runLengthPairsCountFromZero() {
        assertEquals(List.of("#.......#.......#.......##"), decoded(1, row(2, 0x80, 0, 0xC0, 9)));
    }

    @Test
    void packBitsMixesLiteralsAndRepeats() {
        assertEquals(List.of("#.......##......###.....###"), decoded(2, row(1, 0x80, 0xC0, 0x80, 0xFF, 0xE0)));
    }

    @Test
    void aDeltaRowAmendsTheRowBefore() {
        assertEquals(
                List.of("#.......#", "#.......###", "#.......###"),
                decoded(3, row(0x20, 0x80, 0x80) + row(0x01, 0xE0) + row()));
    }

    @Test
    void aDeltaOffsetOf31GoesOnInTheNextByte() {
        assertEquals(List.of(".".repeat(8 * (31 + 2)) + "#"), decoded(3, row(0x1F, 2, 0x80)));
    }

    @Test
    void aYOffsetSkipsRowsAndClearsTheSeed() {
        assertEquals(List.of("#", "", "", ""), decoded(3, row(0, 0x80) + "<ESC>*b2Y" + row()));
    }

    @Test
    void aRowOfAnyMethodSeedsTheNextDelta() {
        assertEquals(List.of("##", "##......#"), decoded(0, row(0xC0) + "<ESC>*b3M" + row(0x01, 0x80)));
    }

    @Test
    void anAdaptiveBlockHasEmptyDuplicateAndCodedRows() {
        assertEquals(
                List.of("##", "##", "##", "", "#.......#"),
                decoded(5, row(0, 0, 1, 0xC0, 5, 0, 2, 4, 0, 1, 1, 0, 2, 1, 0x80)));
    }

    @Test
    void replacementDeltaRowsHaveLiteralsAndRuns() {
        // Two literal bytes at offset 1; then a run of two at offset 0.
        assertEquals(
                List.of("........#.......##", "###.....###.....##"),
                decoded(9, row(0x09, 0x80, 0xC0) + row(0x80, 0xE0)));
    }

    @Test
    void aBlockOfUnencodedRowsStartsWithTheirWidth() {
        assertEquals(List.of("#", "##"), decoded(4, row(0, 0, 0, 8, 0x80, 0xC0)));
    }

    @Test
    void ccittRowsAreAsWideAsTheSource() {
        // In T.4's codes, a white run of 2 is 0111, a black run of 3 is 10 and a white run of 3 is 1000.
        String endOfLine = "000000000001 ";
        String group3 = row(bits((endOfLine + "0111 10 1000").repeat(2) + endOfLine.repeat(6)));
        String group4 = row(bits("001 0111 10 1  1 1 1 " + endOfLine.repeat(2)));

        for (String transfer : List.of("<ESC>*b6M" + group3, "<ESC>*b8M" + group4)) {
            assertEquals(
                    List.of("..###", "..###"),
                    picture(print("<ESC>*r8s1A" + transfer)
                            .only(Mark.Image.class)
                            .raster()));
        }
    }

    @Test
    void anImageStartsAtTheCursorOrAtTheLeftEdge() {
        assertEquals(List.of(Box.sized(375, 450, 8, 2)), placed(AT + "<ESC>*r1A" + TWO_ROWS));
        assertEquals(List.of(Box.sized(75, 450, 8, 2)), placed(AT + "<ESC>*r0A" + TWO_ROWS));
        assertEquals(List.of(Box.sized(75, 450, 8, 2)), placed(AT + TWO_ROWS));
    }

    @Test
    void aResolutionIsRaisedToTheNextThatThePrinterHas() {
        assertEquals(List.of(Box.sized(75, 150, 32, 8)), placed("<ESC>*p0Y" + TWO_ROWS));
        assertEquals(List.of(Box.sized(75, 150, 16, 4)), placed("<ESC>*p0Y<ESC>*t120R" + TWO_ROWS));
        assertEquals(600, print("<ESC>*t600R" + TWO_ROWS).page().sheet().resolution());
    }

    @Test
    void theCursorEndsUnderTheImagesFirstColumnOrItsStatedHeight() {
        assertEquals(new Point(75, 452), cursorAfter(AT + "<ESC>*r0A" + TWO_ROWS + "<ESC>*rB"));
        assertEquals(new Point(375, 470), cursorAfter(AT + "<ESC>*r20t1A" + TWO_ROWS + "<ESC>*rB"));
    }

    @Test
    void theSourceSizeCutsTheImage() {
        assertEquals(List.of(Box.sized(375, 450, 5, 1)), placed(AT + "<ESC>*r5s1t1A" + TWO_ROWS));
    }

    @Test
    void anOpaqueImageIsFilledOutWithWhite() {
        assertEquals(List.of(Box.sized(375, 450, 16, 20)), placed(AT + "<ESC>*v1N<ESC>*r16s20t1A" + TWO_ROWS));
        assertEquals(List.of(new Box(375, 450, 2475, 452)), placed(AT + "<ESC>*v1N<ESC>*r1A" + TWO_ROWS));
    }

    @Test
    void anotherCommandEndsTheImageAndTheNextKeepsItsMargin() {
        assertEquals(
                List.of(Box.sized(375, 450, 8, 2), Box.sized(375, 552, 8, 2)),
                placed(AT + "<ESC>*r1A" + TWO_ROWS + "<ESC>*p+100x+100Y" + TWO_ROWS));
    }

    @Test
    void setUpCommandsAreIgnoredInsideAnImage() {
        assertEquals(
                List.of(Box.sized(375, 450, 8, 4)),
                placed(AT + "<ESC>*r1A" + TWO_ROWS + "<ESC>*t75R<ESC>*r4s0A" + TWO_ROWS));
    }

    @Test
    void theNewerEndResetsTheMarginAndTheCompression() {
        assertEquals(List.of(Box.sized(75, 450, 8, 2)), placed(AT + "<ESC>*r1A<ESC>*b1M<ESC>*rC" + TWO_ROWS));
    }

    @Test
    void presentationDecidesWhetherRowsTurnWithALandscapePage() {
        assertEquals(List.of(Box.sized(450, 2932, 2, 8)), placed("<ESC>&l1O" + AT + "<ESC>*r0f1A" + TWO_ROWS));
        assertEquals(List.of(Box.sized(450, 2939, 8, 2)), placed("<ESC>&l1O" + AT + "<ESC>*r3f1A" + TWO_ROWS));
        assertEquals(List.of(Box.sized(50, 2939, 8, 2)), placed("<ESC>&l1O" + AT + "<ESC>*r3f0A" + TWO_ROWS));
    }

    @Test
    void scalingTakesTheSourceToTheDestination() {
        String source = AT + "<ESC>*r8s2T";

        assertEquals(List.of(Box.sized(375, 450, 300, 150)), placed(source + "<ESC>*t720h360V<ESC>*r3A" + TWO_ROWS));
        assertEquals(List.of(Box.sized(375, 450, 300, 75)), placed(source + "<ESC>*t720H<ESC>*r3A" + TWO_ROWS));
        assertEquals(List.of(Box.sized(375, 450, 2175, 543.75)), placed(source + "<ESC>*r3A" + TWO_ROWS));
    }

    @Test
    void rowsPastTheSheetTakeNoMemory() {
        Mark.Image image = print(AT + "<ESC>*r1A" + TWO_ROWS + "<ESC>*b2000000000Y" + TWO_ROWS)
                .only(Mark.Image.class);

        assertEquals(3300 - 450, image.raster().height());
    }

    @Test
    void blankRasterDataStillMakesAPage() {
        assertEquals(1, print("<ESC>*r1A" + row() + "<ESC>*rB").pages().size());
    }

    @Test
    void anImagePastALimitIsRefused() {
        assertRefused(Limit.IMAGE_SIDE, 65_535, "<ESC>*r70000s70000t3A" + TWO_ROWS);
        assertRefused(Limit.IMAGE_MEMORY, 100, AT + TWO_ROWS + "<ESC>*b200Y");
    }
}
