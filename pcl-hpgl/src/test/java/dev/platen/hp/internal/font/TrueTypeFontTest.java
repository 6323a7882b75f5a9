package dev.platen.hp.internal.font;

import static dev.platen.hp.internal.font.FontData.NO_CODE;
import static dev.platen.hp.internal.font.FontData.composite;
import static dev.platen.hp.internal.font.FontData.rectangle;
import static dev.platen.hp.internal.font.FontData.segment;
import static dev.platen.hp.internal.font.FontData.trueTypeHeader;
import static dev.platen.hp.internal.font.FontData.words;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.platen.font.SymbolSet;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrueTypeFontTest extends FontFixture {
    private static final int EM = 1000;
    private static final int WIN_J = SymbolSet.id(19, 'K');

    @Test
    void aBoundFontScalesToTheCurrentHeight() {
        header(1, trueTypeHeader(15, 1, SymbolSet.ROMAN_8));
        character('A', rectangle(1, 400, 700));

        SelectedFont font = requireNonNull(fonts.selectById(1, FontRequest.DEFAULT.withHeight(72)));
        assertInk(glyph(font, 'A'), EM, 0, -700, 400, 0);
        assertEquals(Units.INCH / 2, font.advance(glyph(font, 'A'), 0), 1e-9);
        assertEquals(Units.INCH / 4, font.hmi(), 1e-9);
    }

    @Test
    void anUnboundFontIsDownloadedByUnicodeAndServesAnySymbolSet() {
        header(1, trueTypeHeader(15, 11, 56));
        character('é', rectangle(1, 400, 700));
        FontRequest request = PROPORTIONAL.withTypeface(FontData.TYPEFACE);

        assertInk(glyph(fonts.select(request), 0xC5), EM, 0, -700, 400, 0);
        assertEquals(
                'é',
                glyph(fonts.select(request.withSymbolSet(SymbolSet.PC_8)), 0x82).codePoint());
    }

    @Test
    void aCompositeGlyphMayComeBeforeItsParts() {
        header(1, trueTypeHeader(15, 1, SymbolSet.ROMAN_8));
        character('A', composite(1, 7, 100, 50));
        character(NO_CODE, rectangle(7, 400, 600));

        assertInk(glyph(byId(1), 'A'), EM, 100, -350, 300, -50);
    }

    @Test
    void aGlyphThatContainsItselfIsReported() {
        header(1, trueTypeHeader(15, 1, SymbolSet.ROMAN_8));
        character('A', composite(1, 1, 0, 0));

        assertNull(byId(1).glyph('A'));
        assertEquals(List.of(FontCode.CHARACTER_LOST), reported);
    }

    @Test
    void verticalWritingTurnsFullWidthCharactersInTheirSquare() {
        header(1, trueTypeHeader(16, 3, WIN_J, segment(16, "VR", words(0, -200))));
        character(0x82A0, rectangle(2, 1000, 100));
        character('A', rectangle(1, 400, 700));
        SelectedFont vertical = byId(1).vertical(false);

        // The square runs from 200 below the baseline to 800 above, so a bar on the baseline stands 200 from its right.
        assertInk(glyph(vertical, 0x82A0), EM, 700, -800, 800, 200);
        assertEquals('あ', glyph(vertical, 0x82A0).codePoint());
        assertSame(byId(1).glyph('A'), vertical.glyph('A'));
        assertInk(glyph(byId(1).vertical(true), 'A'), EM, -150, -450, 550, -50);
    }

    @Test
    void theVtSegmentGivesASubstituteForVerticalWriting() {
        byte[] substitutes = segment(16, "VT", words(2, 3, 0xFFFF, 0xFFFF));
        header(1, trueTypeHeader(16, 3, WIN_J, substitutes, segment(16, "VR", words(0, 0))));
        character(0x8141, rectangle(2, 100, 100));
        character(NO_CODE, rectangle(3, 300, 200));

        assertInk(glyph(byId(1), 0x8141), EM, 0, -100, 100, 0);
        assertInk(glyph(byId(1).vertical(false), 0x8141), EM, 800, -300, 1000, 0);
    }

    @Test
    void theGcSegmentNamesWhatPrintsForAMissingCharacter() {
        header(1, trueTypeHeader(16, 3, WIN_J, segment(16, "GC", words(0, NO_CODE, 1, 0x0000, 0x00FF, '?'))));
        character('?', rectangle(1, 100, 100));
        character(NO_CODE, rectangle(0, 900, 900));

        assertInk(glyph(byId(1), 'A'), EM, 0, -100, 100, 0);
        assertInk(glyph(byId(1), 0x82A0), EM, 0, -900, 900, 0);
    }
}
