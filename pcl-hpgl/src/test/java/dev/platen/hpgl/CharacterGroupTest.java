package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.platen.font.GlyphShape;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacterGroupTest {
    /** A character is 240 plotter units wide, the point size is 400 and a line is 480. */
    private static final String COURIER = "SD3,4.233333,7,4099;PU4000,5000;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    LBA<ETX>                | 4240,5000
                    ES0.5;LBA<ETX>          | 4360,5000
                    ES0,1;CP                | 4000,4040
                    CP2,-0.5                | 4480,4760
                    CP2,1;CP                | 4000,5000
                    DI3,4;CP5,0             | 4720,5960
                    IP0,0,3000,4000;DR1,1;CP5,0 | 4720,5960
                    SI-1,1;CP0,1            | 4000,5720
                    SI1,-1;CP0,1            | 4000,4280
                    DV1;CP                  | 3600,5000
                    DV0,1;CP                | 4000,5480
                    """)
    void whereTheNextLabelStarts(String commands, String start) {
        List<String> labels = inPcl(COURIER + commands + ";LBX<ETX>").labels();

        assertEquals("X at " + start, labels.get(labels.size() - 1));
    }

    @Test
    void controlCodesMoveThePen() {
        assertEquals(
                List.of("0 at 4000,5000", "/ at 4000,5000", "A at 4240,4520", "B at 5200,4520"),
                inPcl(COURIER + "LB0\b/\nA\r\t\7B<ETX>").labels());
    }

    @Test
    void transparentDataPrintsControlCodes() {
        assertEquals(List.of("A♪B"), inPcl(COURIER + "SD1,341;TD1;LBA\rB<ETX>").texts());
    }

    @Test
    void theTerminatorPrintsOnlyIfAsked() {
        assertEquals(
                List.of("A", "B#", "C#"),
                inPcl("DT#;LBA#DT#,0;LBB#DT;LBC#<ETX>").texts());
    }

    @Test
    void theDefaultFontIsTheStickFontAtNinePitch() {
        Mark.Text text = text("LBABCDEFGHI<ETX>");

        assertEquals("Stick", text.font().face().name());
        assertEquals(Units.INCH, text.glyphs().width(), 1e-6);
        assertEquals(11.5 * Units.POINT, text.font().height(), 1e-6);
    }

    @Test
    void shiftOutSelectsTheAlternateFontUntilShiftInOrSs() {
        List<Mark.Text> texts = inPcl("SD2,1,4,10,7,4148;AD2,1,4,20,7,4148;LBa<SO>b<SI>c<SO><ETX>LBd<ETX>SS;LBe<ETX>")
                .marks(Mark.Text.class);

        assertEquals(
                List.of(10.0, 20.0, 10.0, 20.0, 10.0),
                texts.stream().map(text -> text.font().height() / Units.POINT).toList());
    }

    @Test
    void sizesGiveTheCapHeight() {
        assertEquals(10, capHeight(text("SI0.5,1;LBH<ETX>")), 1e-6);
        assertEquals(5, capHeight(text("IP0,0,4000,4000;SR2,5;LBH<ETX>")), 1e-6);
        assertEquals(10, capHeight(text("SR2,5;IP0,0,4000,8000;LBH<ETX>")), 1e-6);
    }

    @Test
    void aNegativeWidthMirrorsAndSlLeans() {
        Mark.Text text = text("SI-1,1;SL0.5;LBH<ETX>");
        Transform at = text.placement();

        assertEquals(List.of(-1.0, 0.0, 0.0, 1.0), List.of(at.a(), at.b(), at.c(), at.d()));
        assertEquals(0.5, text.font().slant());
    }

    @Test
    void strokeWeight9999DrawsTheStickFontWithThePen() {
        assertEquals(2 * Units.MILLIMETRE, text("PW2;SD6,9999;LBH<ETX>").font().weight(), 1e-6);
    }

    @Test
    void aSymbolIsCentredOnEachPointWithThePenUpOrDown() {
        Printout printout = inPcl(COURIER + "SM*;PU1000,1000;PD2000,2000;SM;PD3000,3000;");

        assertEquals(List.of("* at 880,850", "* at 1880,1850"), printout.labels());
    }

    @Test
    void characterFillModes() {
        Printout edged = inPcl(COURIER + "CF1,2;LBH<ETX>");
        Printout both = inPcl(COURIER + "FT10,30;CF3;LBH<ETX>");
        Printout hatched = inPcl(COURIER + "FT3,40;CF2;LBH<ETX>");
        Paint noInk = new Paint(Paint.WHITE.texture(), Paint.NORMAL, false, false);

        assertEquals(List.of("H"), edged.texts());
        assertEquals(noInk, edged.marks(Mark.Text.class).get(0).paint());
        assertEquals(List.of("ff0000"), edged.colors());
        assertEquals(
                new Texture.Shade(0, 0.25),
                both.marks(Mark.Text.class).get(0).paint().texture());
        assertEquals(List.of("000000"), both.colors());
        assertEquals(noInk, hatched.marks(Mark.Text.class).get(0).paint());
        assertFalse(hatched.lines().isEmpty());
    }

    @Test
    void theStickFontCannotBeEdgedSoItTakesTheEdgePen() {
        assertEquals(new Texture.Solid(0xFF0000), text("CF1,2;LBH<ETX>").paint().texture());
    }

    @Test
    void aBitmapFontIsChosenByItsId() {
        String header = "<NUL>@<NUL>\1" + "<NUL>".repeat(10) + "\1\u0015<NUL>x<NUL>x" + "<NUL>".repeat(44);
        String dot = "\4<NUL>\u000e\1" + "<NUL>".repeat(5) + "\1<NUL>\1<NUL>\1<NUL>x\u0080";
        String font = "<ESC>E<ESC>*c7D<ESC>)s64W" + header + "<ESC>*c65E<ESC>(s17W" + dot;

        List<Mark.Text> texts =
                Printout.of(font + "<ESC>%0BFN7;SA;LBA<ETX>SS;LBA<ETX><ESC>E").marks(Mark.Text.class);

        assertEquals(
                GlyphShape.Bitmap.class, texts.get(0).glyphs().glyph(0).shape().getClass());
        assertEquals("Stick", texts.get(1).font().face().name());
    }

    @Test
    void aDownloadedCharacterSpansTheBodyOnAGridOf32() {
        Printout printout =
                Printout.of("IN;PS9000,9000;PW0;SI1,2;PU100,100;DL65,0,0,32,0,-128,16,0,16,32;SD1,531;LBA<ETX>");

        assertEquals(
                "100,100 500,900",
                printout.corners(printout.marks(Mark.Text.class).get(0).bounds()));
    }

    /** 72 points are 1016 plotter units. */
    @Test
    void theProportionalStickFontHasASpaceOfTwoThirdsAndALineOfSixFifthsOfItsSize() {
        assertEquals(
                List.of("H at 677,1219"), inPcl("SD2,1,4,72;CP1,1;LBH<ETX>").labels());
    }

    @Test
    void characterSetFiveHasAMarkerForEachLetterUpToQ() {
        Printout plot = Printout.of("IN;SP1;CS5;LBABCDEFGHIJKLMNOPQ<ETX>");

        assertEquals(List.of("□○△+×◇↑⊼ƵY¤✳⧖|✡–╵"), plot.texts());
        assertEquals(List.of(), plot.codes());
    }

    private static Mark.Text text(String commands) {
        return inPcl(commands).marks(Mark.Text.class).get(0);
    }

    /** In millimetres. */
    private static double capHeight(Mark.Text text) {
        return text.font().height() * text.font().face().capHeight() / Units.MILLIMETRE;
    }
}
