package dev.platen.barcode;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import uk.org.okapibarcode.backend.AztecCode;
import uk.org.okapibarcode.backend.AztecRune;

/** Aztec Code (ISO/IEC 24778). */
public final class Aztec {
    /** The share of error correction that the standard recommends, in percent. */
    public static final int USUAL_CORRECTION = 23;

    /** The most layers that a compact symbol can have. */
    public static final int MAX_COMPACT_LAYERS = 4;
    /** The most layers that a full-range symbol can have. */
    public static final int MAX_LAYERS = 32;

    /**
     * An older name for the same number.
     *
     * @deprecated Use {@link #MAX_COMPACT_LAYERS}.
     */
    @Deprecated(since = "0.2.0")
    public static final int MOST_COMPACT_LAYERS = MAX_COMPACT_LAYERS;

    /**
     * An older name for the same number.
     *
     * @deprecated Use {@link #MAX_LAYERS}.
     */
    @Deprecated(since = "0.2.0")
    public static final int MOST_LAYERS = MAX_LAYERS;

    /** The library gives these counts only in its report on a symbol. */
    private static final Pattern CODEWORDS = Pattern.compile("Data Codewords: (\\d+)\\s+ECC Codewords: (\\d+)");

    private Aztec() {}

    /** The smallest symbol whose error correction is 10, 23, 36 or 50 percent: the first to reach the share asked. */
    public static ModuleMatrix smallest(String data, int percentCorrection) throws BarcodeDataException {
        AztecCode encoder = new AztecCode();
        encoder.setPreferredEccLevel(
                percentCorrection <= 10
                        ? 1
                        : percentCorrection <= USUAL_CORRECTION ? 2 : percentCorrection <= 36 ? 3 : 4);
        return encode(encoder, data);
    }

    /** The smallest symbol in which the share of codewords that correct errors rounds to at least a percentage. */
    public static ModuleMatrix withCorrection(String data, int percent) throws BarcodeDataException {
        for (int size = 1; size <= MAX_COMPACT_LAYERS + MAX_LAYERS; size++) {
            // A full-range symbol of fewer layers is as large as a compact one, and holds less.
            if (size > MAX_COMPACT_LAYERS && size < 2 * MAX_COMPACT_LAYERS) {
                continue;
            }
            AztecCode encoder = new AztecCode();
            encoder.setPreferredSize(size);
            try {
                Okapi.encode(Symbology.AZTEC, encoder, data);
            } catch (BarcodeDataException e) {
                if (e.fault() == BarcodeDataException.Fault.LENGTH) {
                    continue;
                }
                throw e;
            }
            if (correctionPercent(encoder) >= percent) {
                return Okapi.matrix(Symbology.AZTEC, data, encoder);
            }
        }
        throw new BarcodeDataException(
                BarcodeDataException.Fault.LENGTH,
                "Aztec cannot hold the data with " + percent + " percent of error correction");
    }

    private static long correctionPercent(AztecCode encoded) {
        MatchResult counts =
                CODEWORDS.matcher(encoded.getEncodeInfo()).results().findFirst().orElseThrow();
        int correcting = Integer.parseInt(counts.group(2));
        return Math.round(100.0 * correcting / (Integer.parseInt(counts.group(1)) + correcting));
    }

    /** A compact or full-range symbol with a given count of layers. */
    public static ModuleMatrix layered(String data, boolean compact, int layers) throws BarcodeDataException {
        AztecCode encoder = new AztecCode();
        encoder.setPreferredSize(compact ? layers : MAX_COMPACT_LAYERS + layers);
        return encode(encoder, data);
    }

    /** The rune for a number from 0 to 255. */
    public static ModuleMatrix rune(String digits) throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.AZTEC, digits, 1, 2, 3);
        return encode(new AztecRune(), digits);
    }

    private static ModuleMatrix encode(uk.org.okapibarcode.backend.Symbol encoder, String data)
            throws BarcodeDataException {
        return Okapi.matrix(Symbology.AZTEC, data, Okapi.encode(Symbology.AZTEC, encoder, data));
    }
}
