package dev.platen.barcode;

/**
 * The widths of the bars and spaces of a linear symbol, in page units.
 *
 * <p>Elements have sizes from 1 to 4. In a code of modules the size is their count; in a code of two widths, 1 is
 * narrow and 2 is wide.
 */
public final class BarWidths {
    private static final double MIN_RATIO = 2;
    private static final double MAX_RATIO = 3;

    /** The bar and then the space of each size. */
    private final double[] widths;

    private BarWidths(double[] widths) {
        this.widths = widths;
    }

    /** Bars and spaces of one to four equal modules. */
    public static BarWidths ofModule(double module) {
        return of(module, module, 2 * module, 2 * module, 3 * module, 3 * module, 4 * module, 4 * module);
    }

    /** Narrow and wide elements, with bars as wide as spaces. */
    public static BarWidths ofNarrowAndWide(double narrow, double wide) {
        return of(narrow, narrow, wide, wide);
    }

    /** The width of the bar and then of the space of each size, smallest first: four values or eight. */
    public static BarWidths of(double... widths) {
        if (widths.length != 4 && widths.length != 8) {
            throw new IllegalArgumentException("4 or 8 widths are needed, not " + widths.length);
        }
        return new BarWidths(widths.clone());
    }

    /** The mean of the narrowest bar and the narrowest space. */
    public double module() {
        return (widths[0] + widths[1]) / 2;
    }

    /**
     * The width of the element at an index of a row that starts with a bar. A size with no width of its own counts
     * modules.
     */
    double width(int index, int size) {
        return 2 * size <= widths.length ? widths[2 * (size - 1) + index % 2] : size * module();
    }

    /** These widths in whole pixels. */
    BarWidths inPixels(double pixelsPerUnit) {
        double[] exact = new double[widths.length];
        boolean whole = true;
        for (int i = 0; i < widths.length; i++) {
            exact[i] = widths[i] * pixelsPerUnit;
            whole &= ModuleRounding.isWhole(exact[i]);
        }
        double[] pixels = new double[widths.length];
        for (int i = 0; i < widths.length; i++) {
            pixels[i] = whole ? Math.rint(exact[i]) : widths.length == 4 ? twoWidths(exact, i) : modules(exact, i);
        }
        return new BarWidths(pixels);
    }

    /** Rounds the narrow element, and keeps the wide one within the ratios that scanners accept. */
    private static double twoWidths(double[] exact, int index) {
        double exactNarrow = exact[index % 2];
        int narrow = ModuleRounding.module(exactNarrow);
        if (index < 2) {
            return narrow;
        }
        double ratio = exact[index] / exactNarrow;
        double wide = Math.floor(narrow * ratio + 0.49);
        double least = Math.ceil(narrow * Math.min(ratio, MIN_RATIO) - 1e-6);
        return Math.max(least, Math.min(wide, Math.rint(narrow * Math.max(ratio, MAX_RATIO))));
    }

    /** Rounds the module, and keeps any allowance for ink spread as far as whole pixels can show it. */
    private static double modules(double[] exact, int index) {
        double module = (exact[0] + exact[1]) / 2;
        int size = index / 2 + 1;
        int rounded = ModuleRounding.module(module);
        int allowance = (int) ((exact[index] / module - size) * rounded);
        return Math.max(1, (double) size * rounded + allowance);
    }
}
