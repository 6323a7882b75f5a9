package dev.platen.pcl.internal.state;

import dev.platen.spi.CommandException;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.Utf8;

/** How bytes of text make character codes: the values of Text Parsing Method, {@code ESC&t#P}. */
public enum TextParsing {
    ONE_BYTE,
    TWO_BYTES,
    /** As in JIS X 0208: every byte from 0x21 starts a pair. */
    SEVEN_BIT_PAIRS,
    SHIFT_JIS,
    /** As in GB2312 and Big-5: every byte from 0x80 starts a pair. */
    EIGHT_BIT_PAIRS,
    UTF_8;

    public static TextParsing of(int method) {
        return switch (method) {
            case 0, 1 -> ONE_BYTE;
            case 2 -> TWO_BYTES;
            case 21 -> SEVEN_BIT_PAIRS;
            case 31 -> SHIFT_JIS;
            case 38 -> EIGHT_BIT_PAIRS;
            case 83, 1008 -> UTF_8;
            default -> throw new CommandException("there is no text parsing method " + method);
        };
    }

    /** Reads the rest of the character that a byte starts. A byte that starts no whole character stands for itself. */
    public int read(int first, JobInput input) {
        if (this == UTF_8) {
            int codePoint = Utf8.peek(first, input, 0);
            input.skip(Utf8.length(codePoint) - 1L);
            return codePoint == Utf8.MALFORMED ? first : codePoint;
        }
        int second = input.peek();
        return startsPair(first) && second != JobInput.END && (second != JobInput.ESC || this == TWO_BYTES)
                ? first << Byte.SIZE | input.read()
                : first;
    }

    private boolean startsPair(int first) {
        return switch (this) {
            case ONE_BYTE, UTF_8 -> false;
            case TWO_BYTES -> true;
            case SEVEN_BIT_PAIRS -> first >= 0x21;
            case SHIFT_JIS -> (first >= 0x81 && first <= 0x9F) || (first >= 0xE0 && first <= 0xFC);
            case EIGHT_BIT_PAIRS -> first >= 0x80;
        };
    }
}
