package dev.platen.barcode;

import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.internal.barcode.QrBits;
import dev.platen.internal.barcode.QrLayout;
import dev.platen.internal.barcode.QrSegments;
import dev.platen.internal.barcode.QrVersion;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * QR Code model 2 (ISO/IEC 18004), in the smallest version that holds the data. Data that opens with
 * {@link Code128#FNC1} gives a GS1 symbol.
 *
 * @param position the place of this symbol among those that share a message, from 1
 * @param total how many symbols share the message, from 1 to 16
 * @param parity the exclusive or of all bytes of the shared message
 */
public record QrCode(Level level, int position, int total, int parity) {
    private static final int MAX_DATA_LENGTH = 7089;
    private static final int STRUCTURED_APPEND_MODE = 3;
    private static final int GS1_MODE = 5;

    /** How much of a symbol can be lost: about 7, 15, 25 or 30 percent. */
    public enum Level {
        /** Low: about 7 percent. */
        L(1),
        /** Medium: about 15 percent. */
        M(0),
        /** Quartile: about 25 percent. */
        Q(3),
        /** High: about 30 percent. */
        H(2);

        private final int indicator;

        Level(int indicator) {
            this.indicator = indicator;
        }
    }

    /** A symbol that holds its whole message. */
    public QrCode(Level level) {
        this(level, 1, 1, 0);
    }

    /** Encodes bytes in the shortest mixture of the numeric, alphanumeric and byte modes. */
    public ModuleMatrix encode(String data) throws BarcodeDataException {
        return encode(data, level);
    }

    /** As {@link #encode}, but at the highest level that the same size of symbol has room for. */
    public ModuleMatrix encodeStrongest(String data) throws BarcodeDataException {
        return encode(data, Level.H);
    }

    private ModuleMatrix encode(String data, Level highest) throws BarcodeDataException {
        String bytes = Gs1.scanned(data);
        DataRules.requireAtMost(Symbology.QR_CODE, bytes, MAX_DATA_LENGTH);
        DataRules.requireUpTo(Symbology.QR_CODE, bytes, 0xFF);
        boolean gs1 = data.charAt(0) == Code128.FNC1;
        QrBits bits = new QrBits();
        for (int number = 1; number <= QrVersion.LAST; number++) {
            if (QrSegments.countsWidenAt(number)) {
                bits = header(gs1);
                QrSegments.append(bits, bytes, number, gs1);
            }
            for (Level tried : List.of(Level.H, Level.Q, Level.M, Level.L)) {
                QrVersion version = new QrVersion(number, tried.indicator);
                boolean isAllowed = tried.compareTo(level) >= 0 && tried.compareTo(highest) <= 0;
                if (isAllowed && bits.length() <= Byte.SIZE * version.dataCodewords()) {
                    long[] modules = QrLayout.of(number).draw(bits.codewords(version), tried.indicator);
                    return new ModuleMatrix(
                            Symbology.QR_CODE, scanned(bytes), version.size(), Axes.everyEdge(version.size()), modules);
                }
            }
        }
        throw new BarcodeDataException(
                Fault.LENGTH, bytes.length() + " characters are too many for a QR Code at level " + level);
    }

    private QrBits header(boolean gs1) {
        QrBits bits = new QrBits();
        if (total > 1) {
            bits.append(STRUCTURED_APPEND_MODE, 4);
            bits.append(position - 1, 4);
            bits.append(total - 1, 4);
            bits.append(parity, 8);
        }
        if (gs1) {
            bits.append(GS1_MODE, 4);
        }
        return bits;
    }

    /** Scanners read bytes as UTF-8 where they are valid as such. */
    private static String scanned(String bytes) {
        String decoded = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return decoded.indexOf('\uFFFD') < 0 ? decoded : bytes;
    }
}
