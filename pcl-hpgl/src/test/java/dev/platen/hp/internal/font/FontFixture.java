package dev.platen.hp.internal.font;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.platen.DiagnosticCode;
import dev.platen.Settings;
import dev.platen.font.Glyph;
import dev.platen.page.Box;
import dev.platen.page.Units;
import java.util.ArrayList;
import java.util.List;

/** The fonts of one job, and what they reported. */
abstract class FontFixture {
    static final FontRequest PROPORTIONAL = FontRequest.DEFAULT.withProportional(true);

    final List<DiagnosticCode> reported = new ArrayList<>();
    final PrinterFonts fonts = fonts(Settings.DEFAULT);
    final SoftFonts soft = fonts.softFonts();

    final PrinterFonts fonts(Settings settings) {
        return new PrinterFonts(settings, (code, message) -> reported.add(code));
    }

    final void header(int id, byte[] data) {
        soft.fontId = id;
        soft.defineHeader(data);
    }

    final void character(int code, byte[] data) {
        soft.setCharacterCode(code);
        soft.defineCharacter(data);
    }

    final SelectedFont byId(int id) {
        return requireNonNull(fonts.selectById(id, FontRequest.DEFAULT));
    }

    static double points(SelectedFont font) {
        return font.font().height() / Units.POINT;
    }

    static Glyph glyph(SelectedFont font, int code) {
        return requireNonNull(font.glyph(code));
    }

    /** Checks the ink of a glyph, in units of which the em has this many, with y growing downward. */
    static void assertInk(Glyph glyph, double em, double left, double top, double right, double bottom) {
        Box box = glyph.shape().bounds();
        assertArrayEquals(
                new double[] {left, top, right, bottom},
                new double[] {em * box.left(), em * box.top(), em * box.right(), em * box.bottom()},
                1e-6);
    }
}
