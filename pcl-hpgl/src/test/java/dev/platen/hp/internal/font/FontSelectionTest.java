package dev.platen.hp.internal.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import dev.platen.font.Glyph;
import dev.platen.font.SymbolSet;
import dev.platen.page.Box;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;

class FontSelectionTest extends FontFixture {
    private static final FontRequest LINE_PRINTER =
            FontRequest.DEFAULT.withPitch(16.67).withHeight(8.5).withTypeface(0);

    private String name(FontRequest request) {
        return fonts.select(request).font().face().name();
    }

    @Test
    void theDefaultIsCourierAtTenPitchAndTwelvePoints() {
        SelectedFont font = fonts.select(FontRequest.DEFAULT);

        assertEquals("Courier", font.font().face().name());
        assertEquals(Units.INCH / 10, font.hmi(), 1e-9);
        assertEquals(12, points(font), 1e-9);
        assertEquals(List.of(), reported);
    }

    @Test
    void aScalableFixedFontIsSizedByItsPitchAlone() {
        assertEquals(6, points(fonts.select(FontRequest.DEFAULT.withPitch(20).withHeight(30))), 1e-9);
        assertEquals(12, points(fonts.select(FontRequest.DEFAULT.withPitch(12).withTypeface(4102))), 1e-9);
    }

    @Test
    void aProportionalFontIsSizedToTheNearestQuarterPoint() {
        assertEquals(10.25, points(fonts.select(PROPORTIONAL.withHeight(10.2))), 1e-9);
    }

    @Test
    void spacingStyleAndWeightOutrankTheTypeface() {
        assertEquals("Courier", name(FontRequest.DEFAULT.withTypeface(4148)));
        assertEquals("Univers Condensed", name(PROPORTIONAL.withStyle(4).withTypeface(4101)));
        assertEquals("Albertus Medium", name(PROPORTIONAL.withWeight(1).withTypeface(4101)));
        assertEquals(
                3,
                reported.stream().filter(FontCode.TYPEFACE_SUBSTITUTED::equals).count());
    }

    @Test
    void aStyleThatNoFontHasIsIgnored() {
        assertEquals("Univers", name(PROPORTIONAL.withStyle(32).withTypeface(4148)));
    }

    @Test
    void aMissingWeightGoesToTheNextThickerOrElseTheClosest() {
        FontRequest gothic = FontRequest.DEFAULT.withTypeface(4102);

        assertEquals("Letter Gothic Bold", name(gothic.withWeight(1)));
        assertEquals("Letter Gothic Bold", name(gothic.withWeight(7)));
        assertEquals("Letter Gothic", name(gothic.withWeight(-3)));
    }

    @Test
    void anOldTypefaceNumberFindsItsFamily() {
        assertEquals("Letter Gothic", name(FontRequest.DEFAULT.withTypeface(6)));
        assertEquals("CG Times", name(PROPORTIONAL.withTypeface(5)));
        assertEquals("Times New", name(PROPORTIONAL.withTypeface(517)));
        assertEquals(List.of(), reported);
    }

    @Test
    void linePrinterComesInOneSizeOnly() {
        assertEquals("Line Printer", name(LINE_PRINTER));
        assertEquals(
                0.06 * Units.INCH, fonts.select(LINE_PRINTER.withPitch(16.6)).hmi(), 1e-9);
        assertEquals("Courier", name(LINE_PRINTER.withPitch(17)));
        assertEquals("Courier", name(LINE_PRINTER.withHeight(12)));
        assertEquals("Courier", name(LINE_PRINTER.withSymbolSet(SymbolSet.id(19, 'U'))));
    }

    @Test
    void letterGothicsHyphenIsLevelWithItsPlusSign() {
        SelectedFont gothic = fonts.select(FontRequest.DEFAULT.withTypeface(4102));
        Box hyphen = glyph(gothic, '-').shape().bounds();
        Box plus = glyph(gothic, '+').shape().bounds();

        assertEquals((plus.top() + plus.bottom()) / 2, (hyphen.top() + hyphen.bottom()) / 2, 0.02);
    }

    @Test
    void theSymbolSetOutranksEverything() {
        assertEquals("Symbol", name(FontRequest.DEFAULT.withSymbolSet(SymbolSet.id(19, 'M'))));
        assertEquals(
                "Symbol", name(PROPORTIONAL.withSymbolSet(SymbolSet.id(19, 'M')).withTypeface(110)));
        assertEquals("CG Times", name(PROPORTIONAL.withTypeface(16_686)));
    }

    @Test
    void anUnknownSymbolSetGivesTheDefaultSet() {
        PrinterFonts pc8 = fonts(Settings.builder().characterSet("PC-8").build());

        assertEquals(
                'é',
                glyph(pc8.select(FontRequest.DEFAULT.withSymbolSet(9999)), 0x82).codePoint());
        assertEquals(List.of(FontCode.UNKNOWN_SYMBOL_SET), reported);
    }

    @Test
    void residentFacesHaveThePrintersAdvances() {
        // Arial's H is 1479 and its space 569 of 2048 units; Helvetica's H is 722 of 1000.
        SelectedFont arial = fonts.select(PROPORTIONAL.withHeight(72).withTypeface(16_602));
        SelectedFont helvetica = fonts.select(PROPORTIONAL.withHeight(72).withTypeface(24_580));

        assertEquals(1479.0 / 2048 * Units.INCH, arial.advance(glyph(arial, 'H'), 0), 0.5);
        assertEquals(0.278 * Units.INCH, arial.hmi(), 1e-9);
        assertEquals(0.722 * Units.INCH, helvetica.advance(glyph(helvetica, 'H'), 0), 2);
    }

    @Test
    void textAdvancesByWholeUnitsOfAnEmInWholeUnits() {
        // At 10 points the em of 41.67 dots counts as 42, so the m of 0.778 em takes 33 dots and not 32.
        SelectedFont times = fonts.select(PROPORTIONAL.withHeight(10).withTypeface(4101));

        assertEquals(33 * Units.dot(300), times.advanceInUnits(glyph(times, 'm'), Units.dot(300)));
    }

    @Test
    void everyResidentFontCanBeSelectedAndHasASpace() {
        for (ResidentFont resident : ResidentFont.ALL) {
            FontRequest traits = resident.traits();
            SelectedFont font = fonts.select(resident.isBound() ? traits : traits.withSymbolSet(SymbolSet.PC_8));

            assertEquals(resident.name(), font.font().face().name());
            assertTrue(font.hmi() > 0, resident.name());
            assertFalse(glyph(font, '4').shape().bounds().isEmpty(), resident.name());
        }
    }

    @Test
    void theStickFontIsOnlyForLabels() {
        SelectedFont stick = fonts.selectForLabel(FontRequest.PLOTTER_DEFAULT, false);

        assertTrue(stick.isStick());
        assertEquals(Units.INCH / 9, stick.hmi(), 1e-9);
        assertEquals(11.5 * 2 / 3 * Units.POINT, stick.capHeight(), 1e-9);
        assertEquals("Courier", name(FontRequest.PLOTTER_DEFAULT));
    }

    @Test
    void labelsUseBitmapFontsOnlyWhenAllowed() {
        assertFalse(fonts.selectForLabel(LINE_PRINTER, true).isScalable());
        assertTrue(fonts.selectForLabel(LINE_PRINTER, false).isScalable());
    }

    @Test
    void aSoftFontWinsATieAndTheLowestIdFirst() {
        header(9, FontData.bitmapHeader().put(48, (byte) 'B').array());
        header(2, FontData.bitmapHeader().put(48, (byte) 'A').array());

        assertEquals("A", name(PROPORTIONAL.withTypeface(999)));
        assertEquals("A", name(PROPORTIONAL.withHeight(12.25).withTypeface(FontData.TYPEFACE)));
        assertEquals("CG Times", name(PROPORTIONAL.withHeight(13).withTypeface(FontData.TYPEFACE)));
    }

    @Test
    void aSymbolSetThatOnlyASoftFontHasSelectsIt() {
        header(1, FontData.bitmapHeader().putShort(14, (short) 25).array());

        assertEquals("SoftFont", name(FontRequest.DEFAULT.withSymbolSet(25)));
    }

    @Test
    void selectingByIdRewritesTheFontSelectTable() {
        header(1, FontData.bitmapHeader().putShort(18, (short) 400).array());

        assertEquals(PROPORTIONAL.withHeight(24).withTypeface(FontData.TYPEFACE), byId(1).request());
        assertNull(fonts.selectById(2, FontRequest.DEFAULT));
        assertEquals(List.of(FontCode.ABSENT), reported);
    }

    @Test
    void aSubstituteForAResidentTypefaceKeepsThePrintersAdvances() {
        PrinterFonts substituted = fonts(Settings.builder()
                .fontSubstitution("4101", "sans")
                .fontSubstitution("777", "mono-bold")
                .build());
        FontRequest times = PROPORTIONAL.withTypeface(4101);

        assertEquals(
                glyph(fonts.select(times), 'I').advance(),
                glyph(substituted.select(times), 'I').advance());
        assertNotEquals(
                glyph(fonts.select(times), 'I').shape().bounds(),
                glyph(substituted.select(times), 'I').shape().bounds());
        assertEquals(
                "LiberationMono-Bold",
                substituted.select(times.withTypeface(777)).font().face().name());
    }

    @Test
    void eastAsianTextIsFullWidthWithOrWithoutAnInstalledFont() {
        SelectedFont font =
                fonts.select(PROPORTIONAL.withSymbolSet(SymbolSet.id(19, 'K')).withTypeface(28_752));

        assertEquals('あ', glyph(font, 0x82A0).codePoint());
        assertEquals(12 * Units.POINT, font.advance(glyph(font, 0x82A0), 0), 1e-9);
        assertEquals(6 * Units.POINT, font.advance(glyph(font, 'A'), 0), 1e-9);
    }

    @Test
    void everyWingdingHasADrawing() {
        SelectedFont wingdings = fonts.select(PROPORTIONAL.withSymbolSet(SymbolSet.id(579, 'L')));

        for (int code = '!'; code < 0xFF; code++) {
            assertTrue(code == 0x7F || !glyph(wingdings, code).shape().bounds().isEmpty(), "code " + code);
        }
        assertEquals(List.of(), reported);
    }

    @Test
    void aCharacterThatWeCannotDrawIsABoxAndIsReported() {
        SelectedFont unicode =
                fonts.select(PROPORTIONAL.withSymbolSet(SymbolSet.id(18, 'N')).withTypeface(4101));

        // U+0378 is unassigned, so no installed font has it.
        assertFalse(glyph(unicode, 0x0378).shape().bounds().isEmpty());
        assertEquals(List.of(FontCode.MISSING_GLYPH), reported);
    }

    /** An equation sets the bar of a root, 0xB0 in Math-8, against the radical. */
    @Test
    void theRadicalReachesTheBarThatFollowsIt() {
        SelectedFont math = fonts.select(PROPORTIONAL.withSymbolSet(SymbolSet.id(8, 'M')));
        Glyph radical = glyph(math, '!');

        assertEquals(
                glyph(math, 0xB0).shape().bounds().top(),
                radical.shape().bounds().top(),
                0.03);
        assertTrue(radical.shape().bounds().right() >= radical.advance());
    }
}
