package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.QrCode;
import dev.platen.barcode.QrCode.Level;
import dev.platen.pgl.internal.syntax.Parameters;
import java.util.List;

/** {@code QRCODE;[Tn;][En;][Cx,y,z;][Mn;][In;]}. */
final class QrOptions {
    /** The levels by their {@code En}. A printed label confirms that {@code E0} is L. */
    private static final List<Level> LEVELS = List.of(Level.L, Level.M, Level.Q, Level.H);

    private static final int USUAL_LEVEL = 1;
    private static final int MAX_SYMBOLS = 16;
    private static final int COUNT_DIGITS = 4;

    private QrOptions() {}

    static MatrixEncoder read(BarcodeOptions options) {
        if (options.number("T", 2, 0, 2) == 1) {
            options.warnings.warn(BarcodeCode.STAND_IN, "QR Code model 1 is obsolete; model 2 is drawn");
        }
        Level level = LEVELS.get(options.number("E", USUAL_LEVEL, 0, LEVELS.size() - 1));
        // Every mask scans alike, so the best one is always taken.
        options.value("M");
        boolean manual = options.number("I", 0, 0, 1) == 1;
        String sequence = options.value("C");
        QrCode code = sequence == null ? new QrCode(level) : inSequence(level, sequence);
        return (data, warnings) -> code.encode(manual ? joinedSegments(data) : data);
    }

    /** Reads the position, the count of symbols and the parity of structured append. */
    private static QrCode inSequence(Level level, String list) {
        String[] parts = list.split(",", -1);
        int position = Parameters.digits(parts[0]);
        if (parts.length == 1 && position == 0) {
            return new QrCode(level);
        }
        int total = parts.length == 3 ? Parameters.digits(parts[1]) : -1;
        int parity = parts.length == 3 ? Parameters.digits(parts[2]) : -1;
        if (position < 1 || position > total || total > MAX_SYMBOLS || parity < 0 || parity > 0xFF) {
            throw BarcodeCode.SYNTAX.fault("C" + list + " is not a position, a count of up to 16 and a parity byte");
        }
        return new QrCode(level, position, total, parity);
    }

    /** The text of manual segments such as {@code N123,AXY,B0002,,}. The encoder finds the best modes by itself. */
    private static String joinedSegments(String data) throws BarcodeDataException {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < data.length(); ) {
            int start = at + 1;
            int end = data.indexOf(',', start) < 0 ? data.length() : data.indexOf(',', start);
            if (data.charAt(at) == 'B' && start + COUNT_DIGITS <= data.length()) {
                int count = Parameters.digits(data.substring(start, start + COUNT_DIGITS));
                start += COUNT_DIGITS;
                end = start + count;
            } else if ("NAK".indexOf(data.charAt(at)) < 0) {
                end = -1;
            }
            if (end < start || end > data.length() || (end < data.length() && data.charAt(end) != ',')) {
                throw new BarcodeDataException(
                        Fault.CHARACTER,
                        "the QR Code segment at position " + (at + 1)
                                + " is not N, A or K and text, or B, a count and as many bytes");
            }
            text.append(data, start, end);
            at = end + 1;
        }
        return text.toString();
    }
}
