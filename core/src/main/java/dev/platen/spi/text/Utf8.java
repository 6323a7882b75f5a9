package dev.platen.spi.text;

import dev.platen.spi.JobInput;

/** Recognises the characters of UTF-8 that take two to four bytes. */
public final class Utf8 {
    /** In place of a character, for bytes that are not well formed. */
    public static final int MALFORMED = -1;

    private Utf8() {}

    /**
     * The character that a byte starts, or {@link #MALFORMED}. Nothing is consumed.
     *
     * @param rest how far ahead in the input the byte after {@code first} is
     */
    public static int peek(int first, JobInput input, int rest) {
        int following = Integer.numberOfLeadingZeros(~first << 24) - 1;
        if (following < 1 || following > 3) {
            return MALFORMED;
        }
        int codePoint = first & (0x3F >> following);
        for (int i = 0; i < following; i++) {
            int b = input.peek(rest + i);
            if ((b & 0xC0) != 0x80) {
                return MALFORMED;
            }
            codePoint = codePoint << 6 | (b & 0x3F);
        }
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        boolean shortest = length(codePoint) == following + 1;
        return shortest && !surrogate && codePoint <= Character.MAX_CODE_POINT ? codePoint : MALFORMED;
    }

    /** How many bytes a character takes. {@link #MALFORMED} stands for one byte. */
    public static int length(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }
}
