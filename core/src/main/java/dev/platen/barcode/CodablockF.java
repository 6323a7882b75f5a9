package dev.platen.barcode;

/** Codablock F: rows of Code 128 between separator bars. */
public final class CodablockF {
    private CodablockF() {}

    /** Encodes data in a shape that the encoder chooses. The modules of the matrix are square. */
    public static ModuleMatrix encode(String data) throws BarcodeDataException {
        var encoder = new uk.org.okapibarcode.backend.CodablockF();
        return Okapi.matrix(Symbology.CODABLOCK_F, data, Okapi.encode(Symbology.CODABLOCK_F, encoder, data));
    }
}
