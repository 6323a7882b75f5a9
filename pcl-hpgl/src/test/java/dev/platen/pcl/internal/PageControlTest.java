package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.DOT;
import static dev.platen.pcl.internal.PclJob.boxes;
import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.dots;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Limit;
import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Page;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.pcl.internal.PclJob.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageControlTest {
    private static final String FILL_ALL = "<ESC>*p0x-9999Y<ESC>*c9999a9999b0P";
    private static final String CORNER = "<ESC>*p0x0Y<ESC>*c10a20b0P";

    private static String withPjl(String settings, String job) {
        return "<ESC>%-12345X@PJL SET " + settings.replace(" ", "\r\n@PJL SET ") + "\r\n@PJL ENTER LANGUAGE=PCL\r\n"
                + job;
    }

    @Test
    void eachSizeHasItsSheetAndLogicalPage() {
        assertEquals(
                List.of(new Box(75, 0, 2475, 3300)),
                print("<ESC>&l2A" + FILL_ALL).boxes());
        assertEquals(
                List.of(new Box(75, 0, 2475, 4200)),
                print("<ESC>&l3A" + FILL_ALL).boxes());
        assertEquals(
                List.of(new Box(71, 0, 2409, 3507)),
                print("<ESC>&l26A" + FILL_ALL).boxes());
        assertEquals(
                new Box(0, 0, 1299, 2598),
                dots(print("<ESC>&l90AA").page().sheet().bounds()));
    }

    @Test
    void aCustomSizeIsGivenInDecipoints() {
        assertEquals(
                new Box(0, 0, 1200, 1800),
                dots(print("<ESC>&f2880i4320J<ESC>&l101AA").page().sheet().bounds()));
    }

    @Test
    void anUnknownSizeKeepsThePaper() {
        PclJob job = print("<ESC>&l26a999AA");

        assertEquals(2480, dots(job.page().sheet().width()));
        assertEquals(List.of("pcl.invalid-parameter"), job.codes());
    }

    @Test
    void aPageLengthOf84LinesTakesLegalPaper() {
        assertEquals(4200, dots(print("<ESC>&l84PA").page().sheet().height()));
        assertEquals(3300, dots(print("<ESC>&l66PA").page().sheet().height()));
    }

    @Test
    void theSheetStaysAsFedInEveryOrientation() {
        assertEquals(
                List.of(new Box(150, 3230, 170, 3240)),
                print("<ESC>&l1O" + CORNER).boxes());
        assertEquals(
                List.of(new Box(2465, 3130, 2475, 3150)),
                print("<ESC>&l2O" + CORNER).boxes());
        assertEquals(
                List.of(new Box(2380, 60, 2400, 70)),
                print("<ESC>&l3O" + CORNER).boxes());
        Sheet landscape = print("<ESC>&l1OA").page().sheet();
        assertEquals(new Box(0, 0, 2550, 3300), dots(landscape.bounds()));
        assertEquals(Rotation.CLOCKWISE, landscape.upright());
    }

    @Test
    void aChangeOfPaperEndsOnlyAPageThatHasMarks() {
        assertEquals(1, print("<ESC>&l2a1o1h0SA").pages().size());
        assertEquals(
                4, print("A<ESC>&l2AB<ESC>&l1OC<ESC>&l1OC<ESC>&l1HD").pages().size());
    }

    @Test
    void spacesAndMovesMakeNoPageButAFormFeedDoes() {
        assertEquals(0, print("<ESC>E   \r\n<ESC>*p100X<ESC>E").pages().size());
        assertEquals(2, print("<ESC>E\f\f").pages().size());
    }

    @Test
    void printDirectionTurnsTheMarginsWithThePage() {
        // The bottom margin, 150 above the foot of the page, has become the left one.
        assertEquals(
                List.of(new Box(75, 3140, 95, 3150)),
                print("<ESC>&a90P<ESC>*p0Y\r<ESC>*c10a20b0P").boxes());
    }

    @Test
    void printDirectionLeavesTheCursorOnItsSpot() {
        assertEquals(
                List.of(new Box(365, 430, 375, 450)),
                print("<ESC>*p300x300Y<ESC>&a180P<ESC>*c10a20b0P").boxes());
    }

    @Test
    void registrationMovesAlongTheSheetWhateverTheOrientation() {
        assertEquals(
                List.of(new Box(200, 3220, 220, 3230)),
                print("<ESC>&l120u-24z1O" + CORNER).boxes());
    }

    @Test
    void theLeftOffsetIsMirroredOnTheBackOfALongEdgeSheet() {
        List<Page> pages = print("<ESC>&l1s120U" + DOT + "\f" + DOT).pages();

        assertEquals(75 + 50, boxes(pages.get(0)).get(0).left());
        assertEquals(75 - 50, boxes(pages.get(1)).get(0).left());
    }

    @Test
    void copiesAndDuplexAreRecordedAndThePageComesOnce() {
        Sheet sheet = print("<ESC>&l2s3XA").page().sheet();

        assertEquals(3, sheet.copies());
        assertEquals(Sheet.Duplex.SHORT_EDGE, sheet.duplex());
        PclJob.assertRefused(Limit.REPEATED_PAGES, 2, "<ESC>&l3XA");
    }

    @Test
    void aLogicalPageCanBeDefined() {
        String definition = "<ESC>&a10W" + data(0, 120, 0, 240, 0, 0, 0x02, 0xD0, 0x05, 0xA0);

        assertEquals(
                List.of(new Box(50, 100, 350, 700)),
                print(definition + FILL_ALL).boxes());
    }

    @Test
    void theCursorFollowsTheTopMarginOnlyUntilItIsMoved() {
        assertEquals(37.5, cursorAfter("<ESC>&l0E").y());
        assertEquals(187.5, cursorAfter("<ESC>*p10X<ESC>&l0E").y());
    }

    @Test
    void aCursorAtHomeFollowsTheLineSpacing() {
        assertEquals(150 + 75, cursorAfter("<ESC>EA\r\f\r<ESC>&l3D").y());
        assertEquals(187.5, cursorAfter("<ESC>*p10X<ESC>&l3D").y());
    }

    @Test
    void sixtyLinesFillALetterPage() {
        List<Page> pages = print("<ESC>E" + "A\r\n".repeat(61)).pages();

        assertEquals(60, PclJob.lines(pages.get(0)).size());
        assertEquals(List.of("75,187.5 A"), PclJob.lines(pages.get(1)));
    }

    @Test
    void theTextLengthEndsThePage() {
        assertEquals(3, print("<ESC>&l2F" + "A\r\n".repeat(5)).pages().size());
    }

    @Test
    void withoutPerforationSkipLinesRunToTheFootAndOnAtTheTop() {
        assertEquals(3287.5, cursorAfter("<ESC>&l0L" + "\n".repeat(62)).y());
        assertEquals(37.5, cursorAfter("<ESC>&l0L" + "\n".repeat(63)).y());
    }

    @Test
    void aMarginThatDoesNotFitIsIgnoredWithANote() {
        PclJob job = print("<ESC>&a9M<ESC>&a20L<ESC>&l66F\rA");

        assertEquals(List.of("75,187.5 A"), job.lines());
        assertEquals(List.of("pcl.does-not-fit", "pcl.does-not-fit"), job.codes());
    }

    @Test
    void clearingTheMarginsLeavesTheCursor() {
        assertEquals(375, cursorAfter("<ESC>&a10L<ESC>9").x());
        assertEquals(75, cursorAfter("<ESC>&a10L<ESC>9\r").x());
    }

    @Test
    void orientationResetsTheSpacingButPageSizeDoesNot() {
        assertEquals(new Point(75 + 15, 150 + 18.75 + 25), cursorAfter("<ESC>&k6H<ESC>&l12d2A \n"));
        assertEquals(new Point(75 + 30, 150 + 37.5 + 50), cursorAfter("<ESC>&k6H<ESC>&l12d1o0O \n"));
    }

    @Test
    void thePaperOfTheSettingsIsTheDefault() {
        Settings a4 = Settings.builder().paper(Paper.A4).build();

        assertEquals(List.of(new Box(71, 0, 2409, 3507)), print(a4, FILL_ALL).boxes());
    }

    @Test
    void pjlSetsWhatAResetGoesBackTo() {
        Sheet sheet = print(withPjl(
                        "PAPER=LEGAL ORIENTATION=LANDSCAPE COPIES=2 DUPLEX=ON RESOLUTION=600", "<ESC>&l2A<ESC>EA"))
                .page()
                .sheet();

        assertEquals(new Sheet(61_200, 100_800, Rotation.CLOCKWISE, 600, 2, Sheet.Duplex.LONG_EDGE), sheet);
    }

    @Test
    void pjlSetsTheLinesPitchAndLineTermination() {
        assertEquals(
                List.of("75,225 A", "100,325 B"),
                print(withPjl("FORMLINES=30 PITCH=12 LINETERMINATION=2", "<ESC>EA\n B"))
                        .lines());
    }

    @Test
    void wideA4HoldsEightyColumns() {
        assertEquals(
                List.of(new Box(41, 0, 2439, 3507)),
                print(withPjl("PAPER=A4 WIDEA4=YES", FILL_ALL)).boxes());
    }

    @Test
    void pjlLastsForOneJob() {
        List<Page> pages =
                print(withPjl("PAPER=A4", "<ESC>EA<ESC>%-12345X<ESC>EB")).pages();

        assertEquals(
                List.of(2480.0, 2550.0),
                pages.stream().map(p -> dots(p.sheet().width())).toList());
    }

    @Test
    void flushAllPagesEndsThePageInProgressOnlyWhenAsked() {
        assertEquals(1, print("A<ESC>&r0FB").pages().size());
        assertEquals(2, print("A<ESC>&r1FB").pages().size());
    }
}
