package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    PD;PA200,100;PR0,50;PD-10,0    | 100,100 200,100 200,150 190,150
                    PD;PU                          | 100,100 101,100
                    PD200,100,200,200,100,100      | 100,100 200,100 200,200 100,100 Z
                    PD;AA200,100,180,90            | 100,100 200,0 300,100
                    PD;AR100,0,-180,90             | 100,100 200,200 300,100
                    PD;AT200,200,300,100,90        | 100,100 200,200 300,100
                    PD;RT100,-100,200,0,90         | 100,100 200,0 300,100
                    PD;AT200,200,300,300           | 100,100 300,300
                    AA200,100,180;PD300,200        | 300,100 300,200
                    CI50,90                        | 150,100 100,150 50,100 100,50 150,100 Z
                    SC0,2,0,1,2;CI10,90            | 120,100 100,110 80,100 100,90 120,100 Z
                    PD;BR10,10,20,20,30,30         | 100,100 130,130
                    """)
    void fromThePenAtOneHundred(String commands, String line) {
        assertEquals(List.of(line), inPcl("PU100,100;" + commands + ";").lines());
    }

    @Test
    void aCircleHasChordsOfFiveDegreesAndLeavesThePenAtItsCentre() {
        Printout printout = inPcl("PU500,500;CI100;PD600,600;");

        assertEquals(73, printout.marks(Mark.Stroke.class).get(0).outline().pointCount());
        assertEquals("500,500 600,600", printout.lines().get(1));
    }

    @Test
    void aBezierCurvePeaksAtThreeQuartersOfItsControlPoints() {
        Printout printout = inPcl("PD;BZ0,400,400,400,400,0;");

        assertEquals(
                "0,0 400,300",
                printout.corners(
                        printout.marks(Mark.Stroke.class).get(0).outline().bounds()));
    }

    @Test
    void vectorsWithTheSameAttributesShareOneMark() {
        assertEquals(
                1,
                inPcl("PD1,1;PU5,5;PD;PA9,9;VS5;PR1,1;")
                        .marks(Mark.Stroke.class)
                        .size());
    }

    @Test
    void encodedPolylinesInBase64() {
        // 100 is sent as 200 = 8 + 3 x 64, in the bytes 63 + 8 and 191 + 3; -1 as 3, in the byte 191 + 3.
        assertEquals(
                List.of("100,100 200,99"),
                inPcl("PE<=G\u00c2G\u00c2G\u00c2\r\n\u00c2;").lines());
    }

    @Test
    void encodedPolylinesInBase32WithAPenAndAFraction() {
        // In base 32 the last digit is 95 + its value: c is 4, for 2, and a is 2, for 1. Ge is 8 + 6 x 32, for 100.
        Printout printout = inPcl("PE7:c>aGeGe;PD10,10;");

        assertEquals(List.of("0,0 50,50 10,10"), printout.lines());
        assertEquals(List.of("ff0000"), printout.colors());
    }

    @Test
    void aPointOutOfRangeIsIgnored() {
        Printout printout = inPcl("SC0,1000000,0,1000000,2;PU5000,5000;SC;PD10,10;");

        assertEquals(List.of("0,0 10,10"), printout.lines());
        assertTrue(printout.codes().contains("hpgl.invalid-parameter"));
    }
}
