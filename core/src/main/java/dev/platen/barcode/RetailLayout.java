package dev.platen.barcode;

import dev.platen.barcode.SymbolShape.Axis;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the guard bars and the digits of a UPC or EAN symbol go (ISO/IEC 15420). Places are counted in elements, of
 * which an outer guard has three, the centre guard five and a digit four.
 *
 * @param digits all digits of the main symbol, with the number system and the check digit
 */
record RetailLayout(Symbology symbology, String digits, String addOn, boolean shortCentreGuard) {
    /** The narrower of the two quiet zones. */
    static final int QUIET_MODULES = 7;

    private static final int GUARD = 3;
    private static final int CENTRE = 5;
    private static final int DIGIT = 4;
    private static final int DIGIT_MODULES = 7;

    /** An add-on has a guard of its own, and a separator of two modules between its digits. */
    private static final int ADD_ON_DIGIT_MODULES = 9;

    /** The room that the digits of an add-on take from the top of its bars, in their own heights. */
    private static final double ADD_ON_TEXT_ROOM = 1.25;

    RetailLayout withShortCentreGuard() {
        return new RetailLayout(symbology, digits, addOn, true);
    }

    /** Only UPC prints its check digit apart from the others, where it can be left out. */
    RetailLayout withoutCheckDigit() {
        boolean isUpc = symbology == Symbology.UPC_A || symbology == Symbology.UPC_E;
        int shown = symbology == Symbology.UPC_A ? 11 : 7;
        return isUpc ? new RetailLayout(symbology, digits.substring(0, shown), addOn, shortCentreGuard) : this;
    }

    /** The count of elements before the gap that leads to an add-on. */
    int mainElements() {
        return symbology == Symbology.UPC_E ? centre() + CENTRE + 1 : 2 * centre() + CENTRE;
    }

    /** Cuts the bars of digits short at the bottom, and those of an add-on at the top. */
    void shorten(double[] tops, double[] bottoms, double inset, @Nullable ReadableLine line) {
        for (int bar = 0; bar < tops.length; bar++) {
            if (2 * bar >= mainElements()) {
                tops[bar] = line == null || line.baseline() < 0
                        ? 0
                        : Math.min(ADD_ON_TEXT_ROOM * line.capHeight(), bottoms[bar] / 2);
            } else if (!isLong(2 * bar)) {
                bottoms[bar] -= inset;
            }
        }
    }

    List<Mark> digits(Axis columns, double module, ReadableLine wanted, Paint paint) {
        double cell = DIGIT_MODULES * module;
        ReadableLine line = wanted.fitted("0", cell);
        List<Mark> marks = new ArrayList<>();
        int next = symbology == Symbology.EAN_8 ? 0 : 1;
        if (next > 0) {
            marks.add(line.inCells(digits.substring(0, 1), -cell - module, cell, paint));
        }
        // The first and last digits of UPC-A have long bars, and so stand outside the symbol.
        int outside = symbology == Symbology.UPC_A ? 1 : 0;
        int inHalf = digitsInHalf() - outside;
        marks.add(line.inCells(
                digits.substring(next, next + inHalf), columns.edge(GUARD + outside * DIGIT), cell, paint));
        next += inHalf;
        if (symbology != Symbology.UPC_E) {
            marks.add(
                    line.inCells(digits.substring(next, next + inHalf), columns.edge(centre() + CENTRE), cell, paint));
            next += inHalf;
        }
        if (next < digits.length()) {
            marks.add(line.inCells(digits.substring(next), columns.edge(mainElements()) + module, cell, paint));
        }
        if (!addOn.isEmpty()) {
            ReadableLine above =
                    new ReadableLine(line.font(), line.baseline() < 0 ? line.baseline() : line.capHeight());
            double left = columns.edge(mainElements() + 1 + GUARD) - module;
            marks.add(above.inCells(addOn, left, ADD_ON_DIGIT_MODULES * module, paint));
        }
        return marks;
    }

    private boolean isLong(int element) {
        int ends = GUARD + (symbology == Symbology.UPC_A ? DIGIT : 0);
        boolean inCentre = element >= centre() && element < centre() + CENTRE;
        return element < ends
                || element >= mainElements() - ends
                || (inCentre && (!shortCentreGuard || symbology == Symbology.UPC_E));
    }

    private int centre() {
        return GUARD + DIGIT * digitsInHalf();
    }

    private int digitsInHalf() {
        return symbology == Symbology.EAN_8 ? 4 : 6;
    }
}
