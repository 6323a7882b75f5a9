package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.DOT;
import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.pcl.internal.PclJob.Point;
import org.junit.jupiter.api.Test;

class CursorTest {
    @Test
    void theCursorStartsThreeQuartersOfALineBelowTheTopMargin() {
        assertEquals(new Point(75, 150 + 37.5), cursorAfter("<ESC>E"));
    }

    @Test
    void columnsCountFromTheLogicalPageAndNotFromTheMargin() {
        assertEquals(new Point(75 + 4 * 30, 187.5), cursorAfter("<ESC>&a10L<ESC>&a4C"));
    }

    @Test
    void columnsAreOfTheCurrentHmi() {
        assertEquals(75 + 10 * 15, cursorAfter("<ESC>&k6H<ESC>&a10C").x());
    }

    @Test
    void twoDecimalsOfAColumnCount() {
        assertEquals(75 + 303.6, cursorAfter("<ESC>&a10.129C").x(), 1e-9);
    }

    @Test
    void aSignMovesFromTheCursor() {
        assertEquals(
                75 + 15 * 30, cursorAfter("<ESC>&a10C<ESC>&a-5C<ESC>&a+10C").x());
        assertEquals(75 + 250, cursorAfter("<ESC>*p300X<ESC>*p-50X").x());
    }

    @Test
    void aMoveStopsAtTheEdgesOfTheLogicalPage() {
        assertEquals(75 + 10, cursorAfter("<ESC>&a-400C<ESC>*p+10X").x());
        assertEquals(75 + 2400 - 300, cursorAfter("<ESC>*p30000X<ESC>*p-300X").x());
        assertEquals(0, cursorAfter("<ESC>*p-999Y").y());
        assertEquals(3300 - 10, cursorAfter("<ESC>*p9999Y<ESC>*p-10Y").y());
    }

    @Test
    void theUnitOfMeasureScalesPclUnits() {
        assertEquals(
                75 + 450, cursorAfter("<ESC>&u600D<ESC>*p1200X<ESC>*p-300X").x());
    }

    @Test
    void aUnitThatDoesNotDivide7200BecomesTheNearestThatDoes() {
        assertEquals(75 + 300, cursorAfter("<ESC>&u500D<ESC>*p480X").x());
    }

    @Test
    void theFractionOfAPclUnitDoesNotCount() {
        assertEquals(75 + 20, cursorAfter("<ESC>*p+10.7x+10.7X").x());
    }

    @Test
    void decipointsDoNotAccumulateRounding() {
        assertEquals(new Point(75 + 300, 150 + 300), cursorAfter("<ESC>&a0h0V" + "<ESC>&a+1h+1V".repeat(720)));
    }

    @Test
    void verticalPositionsCountFromTheTopMargin() {
        assertEquals(250 + 100, cursorAfter("<ESC>&l5E<ESC>*p100Y").y());
        assertEquals(250 + 37.5 + 125, cursorAfter("<ESC>&l5E<ESC>&a2.5R").y());
    }

    @Test
    void aRelativeMoveByRowsCarriesOnToTheNextPage() {
        assertEquals(2, print("<ESC>&a+70R" + DOT).pages().size());
        assertEquals(187.5 + 70 * 50 - 3300, cursorAfter("<ESC>&a+70R").y());
    }

    @Test
    void aHalfLineFeedKeepsTheColumn() {
        assertEquals(new Point(175, 187.5 + 25), cursorAfter("<ESC>*p100X<ESC>="));
    }

    @Test
    void theStackGivesPositionsBackInReverse() {
        String twoPushed = "<ESC>*p10x10Y<ESC>&f0S<ESC>*p20x20Y<ESC>&f0S<ESC>*p0x0Y";

        assertEquals(new Point(95, 170), cursorAfter(twoPushed + "<ESC>&f1S"));
        assertEquals(new Point(85, 160), cursorAfter(twoPushed + "<ESC>&f1s1s1S"));
    }

    @Test
    void theStackHoldsTwentyPositions() {
        assertEquals(
                75 + 20,
                cursorAfter("<ESC>*p+1X<ESC>&f0S".repeat(25) + "<ESC>&f1S").x());
    }

    @Test
    void aTabGoesToTheNextEighthColumnFromTheMargin() {
        assertEquals(75 + (3 + 8) * 30, cursorAfter("<ESC>&a3L  \t").x());
    }

    @Test
    void aBackspaceStopsAtTheLeftMargin() {
        assertEquals(75 + 300, cursorAfter("<ESC>&a10L \b\b\b").x());
    }

    @Test
    void aBackspaceUndoesTheLastCharacterWhateverTheHmiIsNow() {
        assertEquals(75 + 30, cursorAfter("<ESC>EAB<ESC>&k6H\b").x());
    }

    @Test
    void lineFeedAndFormFeedKeepTheColumn() {
        assertEquals(new Point(135, 237.5), cursorAfter("<ESC>E  \n"));
        assertEquals(new Point(135, 187.5), cursorAfter("<ESC>E  \n\f"));
    }

    @Test
    void lineTerminationAddsFeedsAndReturns() {
        assertEquals(new Point(75, 237.5), cursorAfter("<ESC>&k1G  \r"));
        assertEquals(new Point(75, 237.5), cursorAfter("<ESC>&k2G  \n"));
        assertEquals(new Point(75, 187.5), cursorAfter("<ESC>&k3G  \f"));
    }
}
