package dev.platen.barcode;

import static dev.platen.barcode.PostalPattern.ASCENDER;
import static dev.platen.barcode.PostalPattern.DESCENDER;
import static dev.platen.barcode.PostalPattern.FULL;
import static dev.platen.barcode.PostalPattern.NONE;
import static dev.platen.barcode.PostalPattern.SHORT;
import static dev.platen.barcode.PostalPattern.TRACKER;

import dev.platen.barcode.BarcodeDataException.Fault;
import java.util.Locale;
import uk.org.okapibarcode.backend.AustraliaPost;
import uk.org.okapibarcode.backend.KixCode;
import uk.org.okapibarcode.backend.Postnet;
import uk.org.okapibarcode.backend.RoyalMail4State;
import uk.org.okapibarcode.backend.UspsOneCode;
import uk.org.okapibarcode.graphics.Rectangle;

/** The symbologies of postal services. */
public final class PostalCodes {
    private static final String ALPHANUMERIC = DataRules.DIGITS + DataRules.LETTERS;
    private static final int TRACKING_DIGITS = 20;
    private static final int AUSTRALIAN_SORTING_DIGITS = 8;

    private PostalCodes() {}

    /** POSTNET for 5, 9 or 11 digits. One digit more is taken as the check digit, and must be right. */
    public static PostalPattern postnet(String digits) throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.POSTNET, digits, 5, 6, 9, 10, 11, 12);
        String zip = digits.length() % 2 == 0 ? digits.substring(0, digits.length() - 1) : digits;
        if (!(zip + CheckDigits.weighted(zip, 1, 1)).startsWith(digits)) {
            throw new BarcodeDataException(Fault.CHARACTER, "the POSTNET check digit of " + digits + " is wrong");
        }
        return twoState(Symbology.POSTNET, Postnet.Mode.POSTNET, zip);
    }

    /** PLANET for 11 or 13 digits, with its check digit. */
    public static PostalPattern planet(String digits) throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.PLANET, digits, 11, 13);
        return twoState(Symbology.PLANET, Postnet.Mode.PLANET, digits);
    }

    /** The facing identification mark A, B, C or D: nine places, some without a bar. */
    public static PostalPattern fim(String letter) throws BarcodeDataException {
        DataRules.requireAtMost(Symbology.FIM, letter, 1);
        String name = letter.toUpperCase(Locale.ROOT);
        String places = switch (name) {
            case "A" -> "110010011";
            case "B" -> "101101101";
            case "C" -> "110101011";
            case "D" -> "111010111";
            default -> throw DataRules.badCharacter(Symbology.FIM, letter, 0);
        };
        return new PostalPattern(Symbology.FIM, name, places.replace('1', FULL).replace('0', NONE));
    }

    /**
     * Intelligent Mail for 20 digits of tracking and 0, 5, 9 or 11 of routing. Hyphens, commas and spaces are ignored.
     */
    public static PostalPattern intelligentMail(String data) throws BarcodeDataException {
        String digits = data.replace("-", "").replace(",", "").replace(" ", "");
        DataRules.requireDigitCount(Symbology.INTELLIGENT_MAIL, digits, 20, 25, 29, 31);
        DataRules.requireAmong(Symbology.INTELLIGENT_MAIL, "0" + digits.charAt(1), "01234");
        String routing = digits.length() > TRACKING_DIGITS ? "-" + digits.substring(TRACKING_DIGITS) : "";
        return fourState(
                Symbology.INTELLIGENT_MAIL, new UspsOneCode(), digits, digits.substring(0, TRACKING_DIGITS) + routing);
    }

    /** The Royal Mail customer code for digits and capitals, with its start, check character and stop. */
    public static PostalPattern royalMail(String data) throws BarcodeDataException {
        DataRules.requireAmong(Symbology.ROYAL_MAIL, data, ALPHANUMERIC);
        return fourState(Symbology.ROYAL_MAIL, new RoyalMail4State(), data, data);
    }

    /** KIX for digits and letters of either case: the characters of Royal Mail with no start, check or stop. */
    public static PostalPattern kix(String data) throws BarcodeDataException {
        DataRules.requireAmong(Symbology.KIX, data, ALPHANUMERIC + DataRules.LETTERS.toLowerCase(Locale.ROOT));
        String capitals = data.toUpperCase(Locale.ROOT);
        return fourState(Symbology.KIX, new KixCode(), capitals, capitals);
    }

    /** Bars given one by one: 0 is a full bar, 1 an ascender, 2 a descender and 3 a tracker. */
    public static PostalPattern fourState(String digits) throws BarcodeDataException {
        DataRules.requireAmong(Symbology.FOUR_STATE, digits, "0123");
        DataRules.requireAtMost(Symbology.FOUR_STATE, digits, DataRules.MAX_LINEAR_LENGTH);
        String bars = digits.replace('0', FULL)
                .replace('1', ASCENDER)
                .replace('2', DESCENDER)
                .replace('3', TRACKER);
        return new PostalPattern(Symbology.FOUR_STATE, digits, bars);
    }

    /**
     * Australia Post for a format code, eight sorting digits and the customer's own text. Formats 11, 45, 87 and 92
     * have no text, 59 has up to 5 characters or exactly 8 digits, and 62 up to 10 or exactly 15. Short text is padded
     * with spaces.
     */
    public static PostalPattern australiaPost(String data) throws BarcodeDataException {
        Symbology symbology = Symbology.AUSTRALIA_POST;
        int fixed = 2 + AUSTRALIAN_SORTING_DIGITS;
        DataRules.requireDigitCount(symbology, data.substring(0, Math.min(fixed, data.length())), fixed);
        String format = data.substring(0, 2);
        AustraliaPost.Mode mode = switch (format) {
            case "11", "59", "62" -> AustraliaPost.Mode.POST;
            case "45" -> AustraliaPost.Mode.REPLY;
            case "87" -> AustraliaPost.Mode.ROUTE;
            case "92" -> AustraliaPost.Mode.REDIRECT;
            default ->
                throw new BarcodeDataException(
                        Fault.CHARACTER, format + " is not an Australia Post format that Platen draws");
        };
        int room = format.equals("59") ? 5 : format.equals("62") ? 10 : 0;
        int length = data.length() - fixed;
        boolean numeric = length == (3 * room + 1) / 2 && DataRules.digitRun(data, fixed) == length;
        if (length > room && !numeric) {
            throw DataRules.badLength(symbology, "at most " + (fixed + room) + " characters in format " + format, data);
        }
        String content = data.substring(2) + " ".repeat(Math.max(0, room - length));
        return fourState(symbology, new AustraliaPost(mode), data, content);
    }

    private static PostalPattern twoState(Symbology symbology, Postnet.Mode mode, String digits)
            throws BarcodeDataException {
        return new PostalPattern(
                symbology, digits, bars(symbology, new Postnet(mode), digits).replace(DESCENDER, SHORT));
    }

    private static PostalPattern fourState(
            Symbology symbology, uk.org.okapibarcode.backend.Symbol encoder, String data, String content)
            throws BarcodeDataException {
        return new PostalPattern(symbology, data, bars(symbology, encoder, content));
    }

    private static String bars(Symbology symbology, uk.org.okapibarcode.backend.Symbol encoder, String content)
            throws BarcodeDataException {
        DataRules.requireAtMost(symbology, content, DataRules.MAX_LINEAR_LENGTH);
        StringBuilder bars = new StringBuilder();
        for (Rectangle bar : Okapi.bars(Okapi.encode(symbology, encoder, content))) {
            boolean descends = bar.y + bar.height > encoder.getHeight() - 1;
            bars.append(bar.y < 1 ? (descends ? FULL : ASCENDER) : (descends ? DESCENDER : TRACKER));
        }
        return bars.toString();
    }
}
