package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolygonTest {
    @Test
    void closingWithThePenDownDrawsTheLastEdge() {
        assertEquals(
                List.of("0,0 90,0 90,90 Z"), inPcl("PM0;PD90,0,90,90;PM2;EP;").lines());
    }

    @Test
    void penUpMovesBoundTheAreaButAreNotEdged() {
        Printout printout = inPcl("PM0;PD90,0;PU90,90;PD0,90;PU;PM2;FP;EP;");

        assertEquals(List.of("0,0 90,0 90,90 0,90 0,0 Z"), printout.areas());
        assertEquals(List.of("0,0 90,0", "90,90 0,90"), printout.lines());
    }

    @Test
    void theFirstPointAfterPm1StartsASubpolygonEvenWithThePenDown() {
        assertEquals(
                List.of("0,0 90,0 90,90 Z", "60,10 80,10 80,30 Z"),
                inPcl("PM0;PD90,0,90,90;PM1;PD60,10,80,10,80,30;PM2;FP;").areas());
    }

    @Test
    void aCircleIsASubpolygonOfItsOwn() {
        assertEquals(
                List.of("150,100 100,150 50,100 100,50 150,100 Z", "110,100 100,110 90,100 100,90 110,100 Z"),
                inPcl("PU100,100;PM0;CI50,90;CI10,90;PM2;FP;").areas());
    }

    @Test
    void theFillRuleIsEvenOddUnlessAsked() {
        List<Mark.Area> areas = inPcl("PM0;PD90,0,90,90;PM2;FP;FP1;").marks(Mark.Area.class);

        assertEquals(FillRule.EVEN_ODD, areas.get(0).rule());
        assertEquals(FillRule.NON_ZERO, areas.get(1).rule());
    }

    @Test
    void aRectangleStaysInTheBufferAndLeavesThePen() {
        Printout printout = inPcl("PU10,20;RR30,40;EP;PD0,0;");

        assertEquals(
                "10,20 40,60",
                printout.corners(printout.marks(Mark.Fill.class).get(0).bounds()));
        assertEquals(List.of("10,20 40,20 40,60 10,60 Z", "10,20 0,0"), printout.lines());
    }

    @Test
    void aWedgeHasRadiiUnlessItIsAWholeCircle() {
        assertEquals(
                List.of("100,100 100,150 50,100 Z"),
                inPcl("PU100,100;EW50,90,90,90;").lines());
        assertEquals(
                List.of("100,100 50,100 100,50 Z"),
                inPcl("PU100,100;WG-50,0,90,90;").areas());
        assertEquals(
                List.of("150,100 50,100 150,100 Z"),
                inPcl("PU100,100;EW50,0,720,180;").lines());
    }

    @Test
    void aRectangleIsNotAllowedInPolygonMode() {
        Printout printout = inPcl("PM0;PD90,0;EA5,5;PD90,90;PM2;EP;");

        assertEquals(List.of("0,0 90,0 90,90 Z"), printout.lines());
        assertEquals(List.of("hpgl.invalid-parameter"), printout.codes());
    }
}
