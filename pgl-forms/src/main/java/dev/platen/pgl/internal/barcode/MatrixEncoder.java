package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.ModuleMatrix;

/** Makes the modules for some data. */
@FunctionalInterface
interface MatrixEncoder {
    ModuleMatrix encode(String data, BarcodeWarnings warnings) throws BarcodeDataException;

    /** The design that prints these modules at a size. */
    default BarcodeDesign design(double width, double height) {
        return new BarcodeDesign.Bare(
                DataShape.BYTES, (data, warnings) -> encode(data, warnings).symbol(width, height));
    }

    /** Encodes in the shape that a line asks for or, if the data does not fit that, in one that it does fit. */
    static MatrixEncoder orLarger(MatrixEncoder asked, MatrixEncoder automatic) {
        return (data, warnings) -> {
            try {
                return asked.encode(data, warnings);
            } catch (BarcodeDataException e) {
                ModuleMatrix matrix = automatic.encode(data, warnings);
                warnings.warn(
                        BarcodeCode.OPTION,
                        "no symbol of the size asked for holds the data; it prints with " + matrix.width() + " by "
                                + matrix.height() + " modules");
                return matrix;
            }
        };
    }
}
