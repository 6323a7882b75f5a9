package dev.platen.barcode;

/** The one rule by which a module becomes whole pixels. */
final class Pixels {
    /** A symbol that grew by more than this could run into its neighbours, so its module is rounded down instead. */
    private static final double GREATEST_GROWTH = 1.12;

    private Pixels() {}

    static int module(double exact) {
        long nearest = Math.round(exact);
        return (int) Math.max(1, nearest > exact * GREATEST_GROWTH ? nearest - 1 : nearest);
    }

    static boolean isWhole(double pixels) {
        return pixels > 0.5 && Math.abs(pixels - Math.rint(pixels)) < 0.01;
    }
}
