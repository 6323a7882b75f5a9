package dev.platen.internal.detect;

import dev.platen.spi.JobInput;
import dev.platen.spi.text.WideText;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells from the first bytes of a job how an editor or a host saved it. A job with binary data matches nothing here. */
public final class EncodingDetector {
    private static final int SAMPLE_BYTES = 4096;

    /** Fewer letters and digits could be a few accents of a code page. */
    private static final int MIN_ALPHANUMERIC = 4;

    /** Rules and leaders of dots fill much of a report, but ASCII letters alone would all pass for punctuation. */
    private static final int MAX_PUNCTUATION_PER_ALPHANUMERIC = 4;

    /** Accented letters are a small part of a text, while binary data is mostly bytes that are none of these. */
    private static final int CHARACTERS_PER_OTHER = 8;

    /** The bytes of EBCDIC's space (0x40), new line (0x15), line feed (0x25) and semicolon (0x5E). */
    private static final String SEPARATORS = "@\25%^";

    /** In EBCDIC: NUL, the carriage return, the form feed, the tab and the end of text. They count neither way. */
    private static final String CONTROL_CODES = "\0\r\f\5\3";

    private EncodingDetector() {}

    /** UTF-16, UTF-32 or EBCDIC, which no dialect can read as they are, or else null. */
    public static @Nullable Charset notAscii(JobInput input) {
        Optional<Charset> wide = WideText.encodingOf(input);
        return wide.isEmpty() && isEbcdic(input) ? Charset.forName("IBM037") : wide.orElse(null);
    }

    /** Whether the bytes are mostly EBCDIC letters and digits, without the blanks, line feeds and escapes of ASCII. */
    private static boolean isEbcdic(JobInput input) {
        int alphanumeric = 0;
        int punctuation = 0;
        int other = 0;
        int separators = 0;
        for (int i = 0, b; i < SAMPLE_BYTES && (b = input.peek(i)) != JobInput.END; i++) {
            if (b == ' ' || b == JobInput.ESC || (b == '\n' && input.peek(i + 1) != JobInput.END)) {
                return false;
            } else if (isEbcdicAlphanumeric(b)) {
                alphanumeric++;
            } else if (SEPARATORS.indexOf(b) >= 0) {
                separators++;
            } else if (isEbcdicPunctuation(b)) {
                punctuation++;
            } else if (CONTROL_CODES.indexOf(b) < 0) {
                other++;
            }
        }
        return alphanumeric >= MIN_ALPHANUMERIC
                && separators > 0
                && MAX_PUNCTUATION_PER_ALPHANUMERIC * alphanumeric >= punctuation
                && CHARACTERS_PER_OTHER * other <= alphanumeric + punctuation;
    }

    /** Punctuation lies in one range, but for the tilde and the caret, with which PGL and ZPL commands start. */
    private static boolean isEbcdicPunctuation(int b) {
        return (b >= 0x4A && b <= 0x7F) || b == 0xA1 || b == 0xB0;
    }

    /** Letters lie in the rows 8, 9, A, C, D and E from column 1 (2 in A and E) to 9, and digits in row F. */
    private static boolean isEbcdicAlphanumeric(int b) {
        int zone = b >> 4;
        int digit = b & 0xF;
        return zone >= 8
                && zone != 0xB
                && digit <= 9
                && digit >= (zone == 0xF ? 0 : zone == 0xA || zone == 0xE ? 2 : 1);
    }
}
