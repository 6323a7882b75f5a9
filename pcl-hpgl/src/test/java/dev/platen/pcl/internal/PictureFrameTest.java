package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.dots;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import dev.platen.pcl.internal.PclJob.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class PictureFrameTest {
    private static final String FILL_FRAME = "<ESC>%0BIN;SP1;PA0,0;RA20000,20000;<ESC>%0A";

    private static Box inked(String job) {
        return dots(Marks.bounds(print("<ESC>E" + job).page().marks()));
    }

    @Test
    void theDefaultFrameIsTheDefaultTextArea() {
        assertEquals(new Box(75, 150, 2475, 3150), inked("<ESC>&l0E" + FILL_FRAME));
        assertEquals(new Box(150, 60, 2400, 3240), inked("<ESC>&l1O" + FILL_FRAME));
    }

    @Test
    void theFrameHangsFromItsAnchorAndDoesNotTurnWithThePrintDirection() {
        assertEquals(Box.sized(375, 450, 300, 600), inked("<ESC>*p300x300Y<ESC>&a90P<ESC>*c720x1440y0T" + FILL_FRAME));
    }

    @Test
    void aPlotSizeScalesTheDrawingIntoTheFrame() {
        assertEquals(Box.sized(75, 300, 150, 150), inked("<ESC>*c720x720y2k2L<ESC>%0BIN;SP1;PA0,0;RA1016,1016;"));
    }

    @Test
    void thePenCanStartAtTheCursor() {
        assertEquals(Box.sized(375, 150, 300, 300), inked("<ESC>*p300x300Y<ESC>%1BSP1;RR1016,1016;"));
    }

    @Test
    void theCursorFollowsThePenOnlyWhenAsked() {
        assertEquals(new Point(375, 2850), cursorAfter("<ESC>E<ESC>%0BPU1016,1016;<ESC>%1A"));
        assertEquals(new Point(75, 187.5), cursorAfter("<ESC>E<ESC>%0BPU1016,1016;<ESC>%0A"));
    }

    @Test
    void textAfterAPlotHasPclsPaintAndNoClip() {
        PclJob job = print("<ESC>E<ESC>%0BIN;SP0;IW0,0,9,9;PD9,9;<ESC>%0AA");
        List<Mark> marks = job.page().marks();

        assertEquals(Paint.BLACK, ((Mark.Text) marks.get(marks.size() - 1)).paint());
    }

    @Test
    void displayFunctionsShowsHpglAsText() {
        assertEquals(
                List.of("75,187.5 PD;←Z"),
                print("<ESC>E<ESC>%0B<ESC>YPD;<ESC>Z").lines());
    }

    @Test
    void aResetLeavesHpgl() {
        assertEquals(
                List.of("75,187.5 PD;"), print("<ESC>E<ESC>%0BIN;<ESC>EPD;").lines());
    }
}
