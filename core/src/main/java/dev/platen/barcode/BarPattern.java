package dev.platen.barcode;

import java.util.Arrays;

/** The bars and spaces of a linear symbol, before it is given a size. */
public final class BarPattern {
    private static final int QUIET_MODULES = 10;

    private final Symbology symbology;
    private final String data;
    private final String text;
    private final byte[] sizes;

    /** The sizes are those of {@link BarWidths}, for bars and spaces in turn from the first bar to the last. */
    BarPattern(Symbology symbology, String data, String text, byte[] sizes) {
        this.symbology = symbology;
        this.data = data;
        this.text = text;
        this.sizes = sizes;
    }

    /** Turns digits such as {@code 2122} into sizes. */
    static byte[] sizes(CharSequence digits) {
        byte[] sizes = new byte[digits.length()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = (byte) (digits.charAt(i) - '0');
        }
        return sizes;
    }

    /** What a scanner reads, with any optional check character. */
    public String data() {
        return data;
    }

    /** The usual readable line: the data without control codes, grouped where the symbology has a custom. */
    public String text() {
        return text;
    }

    /** The same bars with another readable line. */
    public BarPattern withText(String newText) {
        return new BarPattern(symbology, data, newText, sizes);
    }

    /** The symbol with all its bars of one height. */
    public Symbol symbol(BarWidths widths, double height) {
        byte[] rowsOfBar = new byte[(sizes.length + 1) / 2];
        Arrays.fill(rowsOfBar, (byte) 1);
        return symbol(widths, new BarGrid(Axes.elements(sizes, widths), Axes.lengths(height), rowsOfBar));
    }

    private Symbol symbol(BarWidths widths, BarGrid grid) {
        return new Symbol(symbology, data, grid, QUIET_MODULES * widths.module());
    }
}
