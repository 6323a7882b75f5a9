package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;

/** A font selection under which text becomes barcodes. Immutable. */
public interface BarcodeFont {
    /** Whether a space ends the data, and only moves the cursor, at a point where this much has been collected. */
    boolean endsAtSpace(CharSequence collected);

    /** Draws one symbol, standing on the baseline. */
    BarcodeMarks draw(String data, BarcodeStyle style) throws BarcodeDataException;
}
