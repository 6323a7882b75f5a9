package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillAttributesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    FT3,100                         | 50,100 250,100; 50,200 250,200
                    AC0,30;FT3,100                  | 50,130 250,130; 50,230 250,230
                    FT3,200,90                      | 200,50 200,250
                    FT4,200                         | 50,200 250,200; 200,50 200,250
                    FT3,200,90;FT1;FT3              | 200,50 200,250
                    IP0,0,12000,16000;FT3           | 50,200 250,200
                    SC0,1,0,1,2;FT3,100;SC0,2,0,2,2;PU25,25;RA125,125;FT1 | 50,200 250,200
                    """)
    void hatchLinesRunThroughTheAnchorCorner(String setUp, String lines) {
        assertEquals(
                lines, String.join("; ", inPcl(setUp + ";PU50,50;RA250,250;").lines()));
    }

    @Test
    void hatchingKeepsToTheFillRule() {
        String nested = "FT3,100;PU0,50;PM0;PD400,50,400,150,0,150;PM1;PD100,60,300,60,300,140,100,140;PM2;";

        assertEquals(
                List.of("0,100 100,100", "300,100 400,100"),
                inPcl(nested + "FP;").lines());
        assertEquals(List.of("0,100 400,100"), inPcl(nested + "FP1;").lines());
    }

    @Test
    void hatchLinesThatTouchAreOneSolidArea() {
        assertEquals(List.of("0,50 50,50 50,0 0,0 Z"), inPcl("FT3,14;RA50,50;").areas());
    }

    @Test
    void aShadeLetsThePageShowThroughUntilTr0() {
        List<Mark.Fill> fills = inPcl("SP2;FT10,30;RA50,50;TR0;RA50,50;").marks(Mark.Fill.class);

        assertEquals(new Texture.Shade(0xFF0000, 0.25), fills.get(0).paint().texture());
        assertFalse(fills.get(0).paint().opaqueTexture());
        assertTrue(fills.get(1).paint().opaqueTexture());
    }

    @Test
    void screenedVectorsTakeAShade() {
        Mark.Stroke stroke = inPcl("SV1,30;PD50,50;").marks(Mark.Stroke.class).get(0);

        assertEquals(new Texture.Shade(0, 0.25), stroke.paint().texture());
    }

    @Test
    void aRasterFillIsTiledAt300DpiFromTheAnchorCorner() {
        Texture.Tile tile =
                (Texture.Tile) paint("RF2,2,2,1,0,0,1;AC1016,0;FT11,2;").texture();

        assertEquals(Raster.Format.BILEVEL, tile.cell().format());
        assertEquals(
                List.of(0, 0xFFFFFF), List.of(tile.cell().rgb(0, 0), tile.cell().rgb(1, 0)));
        assertEquals(Units.INCH / 300, tile.placement().a());
        assertEquals(1.25 * Units.INCH, tile.placement().e(), 1e-6);
    }

    @Test
    void aRasterFillMayUseSeveralPens() {
        Raster cell = ((Texture.Tile) paint("RF1,2,1,2,5;FT11,1;").texture()).cell();

        assertEquals(List.of(0xFF0000, 0x0000FF), List.of(cell.rgb(0, 0), cell.rgb(1, 0)));
    }

    @Test
    void aPatternThatIsNotDefinedIsSolid() {
        assertEquals(Paint.BLACK, paint("FT11,3;"));
        assertEquals(Paint.BLACK, paint("FT22,7;"));
        assertEquals(List.of("hpgl.missing-pattern"), inPcl("FT22,7;RA50,50;").codes());
    }

    @Test
    void mergeControlSetsTheLogicalOperation() {
        assertEquals(168, paint("MC1;").operation());
        assertEquals(90, paint("MC1,90;").operation());
        assertEquals(252, paint("MC1;MC;").operation());
    }

    @Test
    void gridCentredPixelsMakeARectangleOneDotSmaller() {
        Mark.Fill fill = inPcl("PP1;RA1016,1016;").marks(Mark.Fill.class).get(0);

        assertEquals(Units.INCH * 599 / 600, fill.bounds().width(), 1e-6);
    }

    @Test
    void dashedHatchingIsLaidLikeBricksFromTheAnchorCorner() {
        assertEquals(
                List.of("100,100 200,100", "300,100 350,100", "50,200 100,200", "200,200 300,200"),
                inPcl("LT2,5,1;FT3,100,0;PU50,50;RA350,250;").lines());
    }

    @Test
    void hatchingHidesWhatIsUnderItWhenTransparencyIsOff() {
        assertEquals(List.of(), inPcl("FT3,100;RA300,200;").areas());
        assertEquals(
                List.of(Paint.WHITE),
                inPcl("TR0;FT3,100;RA300,200;").marks(Mark.Area.class).stream()
                        .map(Mark.Area::paint)
                        .toList());
    }

    @Test
    void hatchingTakesInTheLinesOnBothEdges() {
        assertEquals(
                List.of("0,100 50,100", "0,200 50,200", "0,300 50,300"),
                inPcl("FT3,100,0;PU0,100;RA50,300;").lines());
    }

    private static Paint paint(String setUp) {
        return inPcl(setUp + "RA50,50;").marks(Mark.Fill.class).get(0).paint();
    }
}
