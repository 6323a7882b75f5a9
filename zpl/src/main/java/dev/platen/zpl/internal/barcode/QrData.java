package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.ModuleMatrix;
import dev.platen.barcode.QrCode;
import dev.platen.spi.CommandException;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The field data of {@code ^BQ}: switches that choose the symbol, a comma, and the message.
 *
 * @param isBytes whether the switches ask for the byte mode
 */
record QrData(QrCode code, String message, boolean isBytes) {
    /** The switch of a symbol in a series: its place, the number of symbols, and the parity of the whole message. */
    private static final Pattern SERIES = Pattern.compile("D(\\d\\d)(\\d\\d)(\\p{XDigit}{2}),");

    private static final int MAX_SERIES = 16;

    /** The level of error correction, the letter of the input mode and a comma. */
    private static final int SWITCHES = 3;

    private static final int COUNT_DIGITS = 4;
    private static final String ALPHANUMERIC = DataFilter.DIGITS + DataFilter.CAPITALS + " $%*+-./:";

    /** Reads field data. The level is for data whose first character names none. */
    static QrData read(String data, QrCode.Level usualLevel, Reporter reporter) {
        Matcher series = SERIES.matcher(data);
        boolean isInSeries = series.lookingAt();
        String rest = isInSeries ? data.substring(series.end()) : data;
        if (rest.length() <= SWITCHES) {
            throw new CommandException("the QR Code has no data after its switches, such as QA,");
        } else if (rest.charAt(SWITCHES - 1) != ',') {
            reporter.report(
                    ZplCode.BARCODE_DATA,
                    "the data of a QR Code must start with switches such as QA, so \"" + rest.substring(0, SWITCHES)
                            + "\" is taken for them and not encoded, as on a printer");
        }
        QrCode.Level level = level(rest.charAt(0), usualLevel);
        String message = rest.substring(SWITCHES);
        boolean isManual = rest.regionMatches(true, 1, "M,", 0, 2);
        return new QrData(
                isInSeries ? inSeries(level, series) : new QrCode(level),
                isManual ? manual(message, isInSeries, reporter) : message,
                isManual && message.startsWith("B"));
    }

    /**
     * The modules along a side of the room that the symbol takes. Digits and capitals always take their denser modes,
     * so a symbol may be smaller than the byte mode that was asked for would make it.
     */
    int room(ModuleMatrix symbol) throws BarcodeDataException {
        return isBytes ? code.encode("x".repeat(message.length())).width() : symbol.width();
    }

    static QrCode.Level level(char letter, QrCode.Level otherwise) {
        return "LMQH".indexOf(letter) < 0 ? otherwise : QrCode.Level.valueOf(String.valueOf(letter));
    }

    private static QrCode inSeries(QrCode.Level level, Matcher series) {
        int position = Integer.parseInt(series.group(1));
        int total = Integer.parseInt(series.group(2));
        if (position < 1 || position > total || total > MAX_SERIES) {
            throw new CommandException("a QR Code cannot be number " + position + " in a series of " + total);
        }
        return new QrCode(level, position, total, Integer.parseInt(series.group(3), 16));
    }

    /** Each segment starts with the letter of its character mode. Only a symbol in a series has several. */
    private static String manual(String segments, boolean isInSeries, Reporter reporter) {
        StringBuilder message = new StringBuilder();
        for (int at = 0, end; at < segments.length(); at = end + 1) {
            char mode = segments.charAt(at);
            boolean isCounted = mode == 'B' && DataFilter.digitsEnd(segments, at + 1) > at + COUNT_DIGITS;
            int start = at + (isCounted ? 1 + COUNT_DIGITS : "NAK".indexOf(mode) >= 0 ? 1 : 0);
            int count = isCounted ? Integer.parseInt(segments, at + 1, start, 10) : 0;
            int comma = isInSeries ? segments.indexOf(',', start + count) : -1;
            end = comma < 0 ? segments.length() : comma;
            String text = segments.substring(start, end);
            message.append(
                    switch (mode) {
                        case 'N' -> DataFilter.digits(text, reporter);
                        case 'A' -> DataFilter.keep(text, ALPHANUMERIC, reporter);
                        default -> text;
                    });
        }
        return message.toString();
    }
}
