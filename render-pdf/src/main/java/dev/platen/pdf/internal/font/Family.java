package dev.platen.pdf.internal.font;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of one face that have codes so far.
 *
 * <p>A printer's advances differ from a face's own: they are rounded to its units, or set by the job. So a glyph gets a
 * code for each advance that it is printed with. Strings then need no adjustments, and letter-spaced words stay words.
 */
public final class Family {
    /** Past this many codes for one glyph, as the spaces of justified text would take, one of them is reused. */
    private static final int MOST_WIDTHS = 8;

    private static final int WIDEST = 8 * Code.EM;

    private record Slot(Code code, @Nullable Slot next) {}

    private final Fonts fonts;
    private final Style style;
    private @Nullable Slot[] slots = new Slot[0];
    private @Nullable Subset outlines;
    private @Nullable Subset procedures;

    Family(Fonts fonts, Style style) {
        this.fonts = fonts;
        this.style = style;
    }

    /** A code for a glyph, with the width of an advance given in ems if that can be had. */
    @SuppressWarnings("ReferenceEquality") // A face returns the same glyph each time.
    public Code code(Glyph glyph, double advance) {
        int width = width(glyph, advance);
        int index = glyph.index();
        if (index >= slots.length) {
            fonts.hold(4L * (2 * index + 1 - slots.length));
            slots = Arrays.copyOf(slots, 2 * index + 1);
        }
        Slot first = slots[index];
        if (first != null && first.code.glyph() != glyph) {
            first = null;
        }
        int count = 0;
        for (Slot slot = first; slot != null; slot = slot.next) {
            if (slot.code.width() == width || ++count == MOST_WIDTHS) {
                return slot.code;
            }
        }
        Code code = add(glyph, width);
        slots[index] = new Slot(code, first);
        return code;
    }

    /** An advance far from the glyph's own is a move of the cursor, and no part of the character. */
    private static int width(Glyph glyph, double advance) {
        double own = glyph.advance();
        double ems = advance >= own / 2 && advance <= own + 1 ? advance : own;
        return Math.max(0, Math.min((int) (ems * Code.EM + 0.5), WIDEST));
    }

    private Code add(Glyph glyph, int width) {
        fonts.hold(glyph);
        // A blank fits either kind, and joins its neighbours so that a string is not broken at each space.
        boolean blank = !style.visible()
                || (glyph.shape() instanceof GlyphShape.Filled filled
                        && filled.outline().isEmpty());
        boolean outline = blank ? procedures == null || outlines != null : CffProgram.canHold(glyph.shape());
        Subset subset = outline ? outlines : procedures;
        Code code = subset == null ? null : subset.add(glyph, width);
        while (code == null) {
            if (outline) {
                outlines = fonts.newSubset(new CffProgram(style));
                code = outlines.add(glyph, width);
            } else {
                procedures = fonts.newSubset(new Type3Program(style));
                code = procedures.add(glyph, width);
            }
        }
        return code;
    }
}
