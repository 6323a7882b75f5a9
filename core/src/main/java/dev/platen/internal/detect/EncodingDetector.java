package dev.platen.internal.detect;

import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells from the first bytes of a job how an editor or a host saved it. A job with binary data matches nothing here. */
public final class EncodingDetector {
    private static final int SAMPLE = 4096;

    /** Fewer could be a short text with NULs as padding. */
    private static final int MIN_WIDE_ASCII = 3;

    private static final int ESCAPE = 0x1B;
    private static final int CTRL_Z = 0x1A;
    private static final int EBCDIC_SPACE = 0x40;

    private EncodingDetector() {}

    /** UTF-16, UTF-32 or EBCDIC, which no dialect can read as they are, or else null. */
    public static @Nullable Charset notAscii(JobInput input) {
        if (input.matches(0, "\u00ff\u00fe\0\0") || input.matches(0, "\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        int littleEndian = wideCharacters(input, 0);
        int bigEndian = wideCharacters(input, 1);
        if (input.matches(0, "\u00ff\u00fe") || littleEndian > bigEndian) {
            return StandardCharsets.UTF_16LE;
        }
        if (input.matches(0, "\u00fe\u00ff") || bigEndian > 0) {
            return StandardCharsets.UTF_16BE;
        }
        return isEbcdic(input) ? Charset.forName("IBM037") : null;
    }

    /**
     * How many byte pairs are text, if their low byte is at this place in the pair. It is 0 unless four pairs in five
     * are, and some of them are ASCII: only those have a NUL, which text in other encodings never has.
     */
    private static int wideCharacters(JobInput input, int low) {
        int pairs = 0;
        int text = 0;
        int ascii = 0;
        for (int i = 0; i < SAMPLE && input.peek(i + 1) != JobInput.END; i += 2) {
            int character = input.peek(i + 1 - low) << 8 | input.peek(i + low);
            boolean isAscii = (character >= ' ' && character < 0x7F) || (character >= '\t' && character <= '\r');
            boolean isText = isAscii || isEuropeanOrRule(character);
            if (i == 0 && !isText) {
                return 0;
            }
            pairs += character == 0 || character == CTRL_Z ? 0 : 1;
            text += isText ? 1 : 0;
            ascii += isAscii ? 1 : 0;
        }
        return ascii >= MIN_WIDE_ASCII && 5 * text >= 4 * pairs ? text : 0;
    }

    /** Latin, Greek and Cyrillic letters, and box drawing. */
    private static boolean isEuropeanOrRule(int character) {
        return (character >= 0xA0 && character < 0x500) || (character >= 0x2500 && character < 0x25A0);
    }

    /** Whether the bytes are mostly EBCDIC letters and digits, without the blanks, line feeds and escapes of ASCII. */
    private static boolean isEbcdic(JobInput input) {
        int alphanumeric = 0;
        int punctuation = 0;
        int other = 0;
        int separators = 0;
        for (int i = 0, b; i < SAMPLE && (b = input.peek(i)) != JobInput.END; i++) {
            if (b == ' ' || b == ESCAPE || (b == '\n' && input.peek(i + 1) != JobInput.END)) {
                return false;
            } else if (isEbcdicAlphanumeric(b)) {
                alphanumeric++;
            } else if (b == EBCDIC_SPACE || b == 0x15 || b == 0x25 || b == 0x5E) {
                separators++;
            } else if ((b >= 0x4A && b <= 0x7F) || b == 0xA1 || b == 0xB0) {
                punctuation++;
            } else if (b != 0 && b != '\r' && b != '\f' && b != 0x05 && b != 0x03) {
                other++;
            }
        }
        return alphanumeric >= 4
                && separators > 0
                && 4 * alphanumeric >= punctuation
                && 8 * other <= alphanumeric + punctuation;
    }

    private static boolean isEbcdicAlphanumeric(int b) {
        int zone = b >> 4;
        int digit = b & 0xF;
        return zone >= 8
                && zone != 0xB
                && digit <= 9
                && digit >= (zone == 0xF ? 0 : zone == 0xA || zone == 0xE ? 2 : 1);
    }
}
