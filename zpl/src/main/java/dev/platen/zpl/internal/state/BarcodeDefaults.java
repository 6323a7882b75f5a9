package dev.platen.zpl.internal.state;

/**
 * What {@code ^BY} sets.
 *
 * @param module the width of a narrow bar in dots
 * @param ratio of a wide bar to a narrow one
 * @param height of the bars in dots
 */
public record BarcodeDefaults(int module, double ratio, int height) {
    public static final BarcodeDefaults POWER_UP = new BarcodeDefaults(2, 3, 10);
}
