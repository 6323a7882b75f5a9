package dev.platen.hpgl.internal.label;

import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.font.FontRequest;

/**
 * The standard or the alternate font, as SD, AD, FI, FN, CS and CA describe it.
 *
 * @param id the soft font that FI or FN chose, or {@link #BY_ATTRIBUTES}
 * @param designated whether the job has chosen the symbol set
 * @param characterSet which of HP-GL/1's sets 1 to 5 replaces some of the characters, or 0
 * @param penWeight whether the Stick font is drawn with the pen's width
 */
public record FontDefinition(FontRequest request, int id, boolean designated, int characterSet, boolean penWeight) {
    static final int BY_ATTRIBUTES = -1;

    /** The symbol set 16S, which holds the characters of DL. */
    static final int DOWNLOADED = 531;

    public static final FontDefinition DEFAULT =
            new FontDefinition(FontRequest.PLOTTER_DEFAULT, BY_ATTRIBUTES, false, 0, false);

    private static final int PEN_WEIGHT = 9999;

    /** This definition with one attribute of SD or AD, a kind from 1 to 7, changed. */
    public FontDefinition with(int kind, double value) {
        int number = (int) Math.round(value);
        FontRequest changed = switch (kind) {
            case 1 -> request.withSymbolSet(number == 0 ? SymbolSet.ROMAN_8 : number);
            case 2 -> request.withProportional(number == 1);
            case 3 -> request.withPitch(value);
            case 4 -> request.withHeight(value);
            case 5 -> request.withStyle(number);
            case 6 -> request.withWeight(number == PEN_WEIGHT ? 0 : number);
            default -> request.withTypeface(number);
        };
        return new FontDefinition(
                changed,
                BY_ATTRIBUTES,
                designated || kind == 1,
                kind == 1 ? 0 : characterSet,
                kind == 6 ? number == PEN_WEIGHT : penWeight);
    }
}
