package dev.platen.pgl.internal.text;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.MicrFace;
import dev.platen.font.ResidentFamily;

/**
 * What stands for one of the printer's typefaces.
 *
 * @param bold the face for DARK and BOLD; where it is the regular one, the strokes are thickened
 * @param ocr whether it is meant for machines, so that nothing may change its characters
 */
public record Typeface(Face regular, Face bold, boolean fixedPitch, boolean ocr) {
    /** The standard Gothic. */
    public static final Typeface STANDARD = of(ResidentFamily.MONO, false);

    static Typeface of(ResidentFamily family, boolean alwaysBold) {
        return new Typeface(
                family.face(alwaysBold, false), family.face(true, false), family == ResidentFamily.MONO, false);
    }

    static Typeface of(Face regular, Face bold) {
        if (regular instanceof MicrFace) {
            return new Typeface(regular, regular, true, true);
        }
        Glyph narrow = regular.glyph('i');
        Glyph wide = regular.glyph('W');
        return new Typeface(regular, bold, narrow != null && wide != null && narrow.advance() == wide.advance(), false);
    }
}
