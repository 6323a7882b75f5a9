package dev.platen.spi.text;

import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Recognises UTF-16 and UTF-32, with or without a byte-order mark. */
public final class WideText {
    /** How much of a text is looked at. */
    public static final int SAMPLE_BYTES = 4096;

    /** Only ASCII has the NULs that give UTF-16 away. Fewer characters could be a short text with NULs as padding. */
    private static final int MIN_ASCII = 3;

    /** A text that does not open with ASCII may have one character in this many from other scripts. */
    private static final int CHARACTERS_PER_OTHER = 5;

    private WideText() {}

    /** The encoding of the input, by peeking, if it is one of these. */
    public static Optional<Charset> encodingOf(JobInput input) {
        if (input.matches(0, "\u00ff\u00fe\0\0") || input.matches(0, "\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        int littleEndian = characters(input, 0);
        int bigEndian = characters(input, 1);
        if (input.matches(0, "\u00ff\u00fe") || littleEndian > bigEndian) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return input.matches(0, "\u00fe\u00ff") || bigEndian > 0
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** How many byte pairs are text if their low byte is at this place in the pair, or 0 if too few are. */
    private static int characters(JobInput input, int low) {
        int pairs = 0;
        int text = 0;
        int ascii = 0;
        boolean opensWithAscii = false;
        for (int i = 0; i < SAMPLE_BYTES && input.peek(i + 1) != JobInput.END; i += 2) {
            int character = input.peek(i + 1 - low) << 8 | input.peek(i + low);
            boolean isAscii = (character >= ' ' && character < 0x7F) || (character >= '\t' && character <= '\r');
            boolean isText = isAscii || isEuropeanOrRule(character);
            if (i == 0 && !isText) {
                return 0;
            }
            pairs += character == 0 || character == JobInput.CTRL_Z ? 0 : 1;
            text += isText ? 1 : 0;
            ascii += isAscii ? 1 : 0;
            opensWithAscii |= ascii >= MIN_ASCII && ascii == pairs;
        }
        return opensWithAscii || (ascii >= MIN_ASCII && (pairs - text) * CHARACTERS_PER_OTHER <= pairs) ? text : 0;
    }

    /** Latin, Greek and Cyrillic letters, and box drawing. */
    private static boolean isEuropeanOrRule(int character) {
        return (character >= 0xA0 && character < 0x500) || (character >= 0x2500 && character < 0x25A0);
    }
}
