package dev.platen.barcode;

/**
 * Encodes the data of a barcode whose type and options have been chosen.
 *
 * @param <T> what the data becomes, such as a {@link BarPattern} or a {@link ModuleMatrix}
 */
@FunctionalInterface
public interface Encoder<T> {
    /** Encodes data, or says why the symbology cannot hold it. */
    T encode(String data) throws BarcodeDataException;
}
