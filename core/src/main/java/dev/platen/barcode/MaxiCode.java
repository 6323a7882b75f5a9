package dev.platen.barcode;

import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.Locale;
import uk.org.okapibarcode.graphics.Circle;
import uk.org.okapibarcode.graphics.Hexagon;

/**
 * MaxiCode (ISO/IEC 16023), which has one size: about an inch each way.
 *
 * @param position the place of this symbol among those that share a message, from 1
 * @param total how many symbols share the message, from 1 to 8
 */
public record MaxiCode(int position, int total) {
    /** A symbol that holds its whole message. */
    public static final MaxiCode SINGLE = new MaxiCode(1, 1);

    /** How a carrier's message opens (ISO/IEC 15434, format 01). Two digits of the year follow. */
    public static final String CARRIER_HEADER = "[)>\u001E01\u001D";

    private static final double MODULE = 0.88 * Units.MILLIMETRE;

    /** The distance between hexagons in the library's drawing. */
    private static final double LIBRARY_MODULE = 2.46;

    /** Free text in mode 4 (standard), 5 (stronger error correction) or 6 (reader programming). */
    public Symbol text(int mode, String data) throws BarcodeDataException {
        return draw(new uk.org.okapibarcode.backend.MaxiCode(mode), data, data);
    }

    /** A carrier's message in which the postcode, the country and the class of service follow the header. */
    public Symbol carrier(String message) throws BarcodeDataException {
        int fields = CARRIER_HEADER.length() + 2;
        String[] parts =
                message.substring(Math.min(fields, message.length())).split(String.valueOf(Gs1.GROUP_SEPARATOR), 4);
        if (!message.startsWith(CARRIER_HEADER) || parts.length < 4) {
            throw new BarcodeDataException(
                    Fault.LENGTH, "the MaxiCode message lacks its postcode, country or class of service");
        }
        return addressed(parts[0], parts[1], parts[2], message.substring(0, fields) + parts[3]);
    }

    /** An address and a message: mode 2 for a postcode of up to nine digits, else mode 3 for up to six characters. */
    public Symbol addressed(String postcode, String country, String service, String message)
            throws BarcodeDataException {
        String code = postcode.trim();
        boolean numeric = !code.isEmpty() && DataRules.digitRun(code, 0) == code.length();
        return addressed(numeric ? 2 : 3, code, country, service, message);
    }

    /** An address and a message in mode 2 or 3, even where the other would suit the postcode. */
    public Symbol addressed(int mode, String postcode, String country, String service, String message)
            throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.MAXICODE, country, 1, 2, 3);
        DataRules.requireDigitCount(Symbology.MAXICODE, service, 1, 2, 3);
        String code = postcode.trim().toUpperCase(Locale.ROOT);
        boolean numeric = mode == 2;
        if (code.length() > (numeric ? 9 : 6)) {
            throw DataRules.badLength(Symbology.MAXICODE, "a postcode of at most 9 digits or 6 characters", code);
        }
        DataRules.requireAmong(Symbology.MAXICODE, code, DataRules.DIGITS + (numeric ? "" : DataRules.LETTERS + " -"));
        var encoder = new uk.org.okapibarcode.backend.MaxiCode(mode);
        encoder.setPrimary(code + " ".repeat(9 - code.length()) + threeDigits(country) + threeDigits(service));
        char separator = Gs1.GROUP_SEPARATOR;
        String address = code + separator + threeDigits(country) + separator + threeDigits(service) + separator;
        int header = message.startsWith(CARRIER_HEADER) ? Math.min(message.length(), CARRIER_HEADER.length() + 2) : 0;
        // The library draws nothing for an empty message.
        return draw(
                encoder,
                message.isEmpty() ? " " : message,
                message.substring(0, header) + address + message.substring(header));
    }

    private static String threeDigits(String digits) {
        return "0".repeat(3 - digits.length()) + digits;
    }

    private Symbol draw(uk.org.okapibarcode.backend.MaxiCode encoder, String content, String scanned)
            throws BarcodeDataException {
        encoder.setStructuredAppendPosition(position);
        encoder.setStructuredAppendTotal(total);
        Okapi.encode(Symbology.MAXICODE, encoder, content);
        Outline.Builder outline = Outline.builder();
        for (Hexagon hexagon : encoder.getHexagons()) {
            outline.moveTo(hexagon.getX(0), hexagon.getY(0));
            for (int corner = 1; corner < 6; corner++) {
                outline.lineTo(hexagon.getX(corner), hexagon.getY(corner));
            }
            outline.close();
        }
        for (Circle ring : encoder.getTarget()) {
            outline.circle(ring.centreX, ring.centreY, ring.radius);
        }
        double scale = MODULE / LIBRARY_MODULE;
        Outline scaled = outline.build().transformed(Transform.scaling(scale, scale));
        SymbolShape shape = new SymbolShape.Drawn(scaled, scale * encoder.getWidth(), scale * encoder.getHeight());
        return new Symbol(Symbology.MAXICODE, scanned, shape, MODULE);
    }
}
