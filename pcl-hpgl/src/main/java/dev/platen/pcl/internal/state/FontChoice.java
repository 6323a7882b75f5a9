package dev.platen.pcl.internal.state;

import dev.platen.hp.internal.font.FontRequest;
import dev.platen.pcl.internal.barcode.BarcodeFont;
import org.jspecify.annotations.Nullable;

/**
 * The primary or the secondary font as the job has selected it. The manual calls this a font select table.
 *
 * @param id the soft font that was selected by its ID, or -1 to go by the characteristics
 * @param barcode the BarDIMM typeface that prints instead, if one was selected last
 */
public record FontChoice(
        FontRequest request, int id, @Nullable BarcodeFont barcode) {
    public static FontChoice of(FontRequest request) {
        return new FontChoice(request, -1, null);
    }
}
