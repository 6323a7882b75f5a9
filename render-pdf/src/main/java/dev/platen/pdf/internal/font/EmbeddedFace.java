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
public final class EmbeddedFace {
    /** The most codes that one glyph gets. The spaces of justified text would take many more, so one is then reused. */
    private static final int MAX_WIDTHS = 8;

    private static final int MAX_WIDTH = 8 * EncodedGlyph.EM;

    private record Slot(EncodedGlyph code, @Nullable Slot next) {}

    private final EmbeddedFonts fonts;
    private final GlyphStyle style;
    private @Nullable Slot[] slots = new Slot[0];
    private @Nullable Subset outlines;
    private @Nullable Subset procedures;

    EmbeddedFace(EmbeddedFonts fonts, GlyphStyle style) {
        this.fonts = fonts;
        this.style = style;
    }

    /** The code for a glyph that is printed with this advance, in ems. The code's width may differ from the advance. */
    @SuppressWarnings("ReferenceEquality") // A face returns the same glyph each time.
    public EncodedGlyph code(Glyph glyph, double advance) {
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
            if (slot.code.width() == width || ++count == MAX_WIDTHS) {
                return slot.code;
            }
        }
        EncodedGlyph code = add(glyph, width);
        slots[index] = new Slot(code, first);
        return code;
    }

    /** An advance far from the glyph's own is a move of the cursor, and no part of the character. */
    private static int width(Glyph glyph, double advance) {
        double own = glyph.advance();
        double ems = advance >= own / 2 && advance <= own + 1 ? advance : own;
        return Math.max(0, Math.min((int) (ems * EncodedGlyph.EM + 0.5), MAX_WIDTH));
    }

    private EncodedGlyph add(Glyph glyph, int width) {
        fonts.hold(glyph);
        // A blank fits either kind, and joins its neighbours so that a string is not broken at each space.
        boolean blank = !style.visible()
                || (glyph.shape() instanceof GlyphShape.Filled filled
                        && filled.outline().isEmpty());
        boolean outline = blank ? procedures == null || outlines != null : CffProgram.canHold(glyph.shape());
        Subset subset = outline ? outlines : procedures;
        EncodedGlyph code = subset == null ? null : subset.add(glyph, width);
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
