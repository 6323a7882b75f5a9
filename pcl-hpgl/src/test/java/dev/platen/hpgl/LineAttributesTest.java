package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Mark;
import dev.platen.page.Pen;
import dev.platen.page.Texture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineAttributesTest {
    /** 25 mm are 1000 plotter units. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    LT2,25,1;PD1800,0                   | 0,0 500,0; 1000,0 1500,0
                    LT4,25,1;PD1200,0                   | 0,0 800,0; 900,0 901,0; 1000,0 1200,0
                    LT1,25,1;PD1800,0                   | 0,0 1,0; 1000,0 1001,0
                    IP0,0,3000,4000;LT3,20;PD1100,0     | 0,0 700,0; 1000,0 1100,0
                    LT2,25,1;PD300,0,300,900            | 0,0 300,0 300,200; 300,700 300,900
                    LT2,25,1;PD300,0;SI;PD1200,0        | 0,0 300,0; 300,0 500,0; 1000,0 1200,0
                    LT2,25,1;PD300,0;SP1;PD1200,0       | 0,0 300,0; 300,0 800,0
                    LT2,25,1;PD300,0;LT;LT99;PD1200,0   | 0,0 300,0; 300,0 500,0; 1000,0 1200,0
                    LT2,25,1;LT;PU10,0;LT99;PD1200,0    | 10,0 1200,0
                    LT2,25,1;LT3;PD900,0                | 0,0 700,0
                    LT-2,25,1;PD1600,0                  | 0,0 200,0; 600,0 800,0 1000,0; 1400,0 1600,0
                    LT-2,25,1;PD1000,0                  | 0,0 125,0; 375,0 500,0 625,0; 875,0 1000,0
                    LT-2,25,1;PD400,0,400,400           | 0,0 100,0; 300,0 400,0 400,100; 400,300 400,400
                    LT0;PD100,0,100,100                 | 0,0 1,0; 100,0 101,0; 100,100 101,100
                    UL2,1,2,3,4;LT2,25,1;PD900,0        | 0,0 100,0; 300,0 600,0
                    UL2,1,2,3,4;UL2;LT2,25,1;PD900,0    | 0,0 500,0
                    """)
    void lineTypes(String commands, String dashes) {
        assertEquals(dashes, String.join("; ", inPcl(commands + ";").lines()));
    }

    @Test
    void dashesOutsideTheWindowAreNotMadeButKeepTheirPhase() {
        List<String> dashes =
                inPcl("IW0,0,900,900;LT2,25,1;PU-999999800,5;PD999999999,5;").lines();

        assertEquals(List.of("-800,5 -300,5", "200,5 700,5"), dashes);
    }

    @Test
    void widthsAreMetricOrAShareOfTheDiagonal() {
        assertEquals(
                List.of(14L, 40L, 80L, 5L, 100L),
                inPcl("PD1,1;PW1;PW2,2;PD2,2;SP2;PD3,3;IP0,0,3000,4000;WU1;PD4,4;PW2;PD5,5;")
                        .widths());
    }

    @Test
    void lineAttributesShapeOnlyLinesWiderThanTheDefault() {
        List<Mark.Stroke> strokes =
                inPcl("LA1,3,2,4,3,9;PD1,1;PW1;PD2,2;LA;PD3,3;").marks(Mark.Stroke.class);
        double width = strokes.get(1).pen().width();

        assertEquals(Pen.Cap.BUTT, strokes.get(0).pen().cap());
        assertEquals(
                new Pen(width, Pen.Cap.TRIANGULAR, Pen.Join.ROUND, 9),
                strokes.get(1).pen());
        assertEquals(
                new Pen(width, Pen.Cap.BUTT, Pen.Join.MITER, 5), strokes.get(2).pen());
    }

    @Test
    void penNumbersPastThePaletteWrapRoundToOne() {
        assertEquals(
                List.of("ff0000", "00ffff", "000000", "ff0000"),
                inPcl("SP2;PD1,1;SP7;PD2,2;SP8;PD3,3;NP3;SP5;PD4,4;").colors());
    }

    @Test
    void penColoursAreGivenInTheColourRange() {
        assertEquals(
                List.of("102030", "ff3300", "000000"),
                inPcl("PC1,16,32,48;PD1,1;CR0,100,0,100,0,100;PC1,150,20,0;PD2,2;PC1;PD3,3;")
                        .colors());
    }

    @Test
    void pensTakeThePaletteThatPclSetsUp() {
        Printout printout = Printout.of("<ESC>E<ESC>*v6W<NUL>\1\2\b\b\b<ESC>*v16a32b48c2I<ESC>%0BSP2;PD1,1;<ESC>E");

        assertEquals(List.of("102030"), printout.colors());
    }

    @Test
    void theWhitePenDrawsOnlyWithTransparencyOff() {
        assertEquals(
                List.of("000000", "ffffff"), inPcl("PD1,1;SP0;PD2,2;TR0;PD3,3;").colors());
    }

    /** The plot is twice the size of the frame, so the line is 1200 long and its dashes are still 500. */
    @Test
    void aMetricPatternKeepsItsLengthWhenThePlotIsScaled() {
        Printout printout = Printout.of("<ESC>E<ESC>*c16k20L<ESC>%0BIN;LT2,25,1;PD2400,0;<ESC>E");

        assertEquals(List.of("0,0 500,0", "1000,0 1200,0"), printout.lines());
    }

    @Test
    void penColorChangesAPaletteThatPclHasConfigured() {
        Printout printout = Printout.of("<ESC>E<ESC>*v6W<NUL>\1\2\b\b\b<ESC>%0BPC2,16,32,48;<ESC>%0A<ESC>*v2SA<ESC>E");

        assertEquals(
                new Texture.Solid(0x102030),
                printout.marks(Mark.Text.class).get(0).paint().texture());
    }
}
