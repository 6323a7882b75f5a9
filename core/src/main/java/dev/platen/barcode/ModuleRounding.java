package dev.platen.barcode;

/** The one rule by which a module becomes whole pixels. */
final class ModuleRounding {
    /** A symbol that grew by more than this could run into its neighbours, so its module is rounded down instead. */
    private static final double MAX_GROWTH = 1.12;

    /** A width this close to a whole number of pixels counts as whole. */
    private static final double MAX_ERROR = 0.01;

    private ModuleRounding() {}

    static int module(double exact) {
        long nearest = Math.round(exact);
        return (int) Math.max(1, nearest > exact * MAX_GROWTH ? nearest - 1 : nearest);
    }

    static boolean isWhole(double pixels) {
        return pixels > 0.5 && Math.abs(pixels - Math.rint(pixels)) < MAX_ERROR;
    }
}
