package dev.platen.pcl.internal;

import dev.platen.spi.JobInput;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Reads the characters outside ASCII of text that was saved in a known encoding, rather than in a symbol set. */
final class TextDecoder {
    /** The first byte in UTF-8 of the combining accents from U+0300 to U+033F. */
    static final int ACCENT_LEAD = 0xCC;

    private static final int ASCII = 0x80;
    private static final int FIRST_ACCENT = 0x300;
    private static final int LONGEST_CHARACTER = 4;

    private final boolean utf8;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(LONGEST_CHARACTER);
    private final CharBuffer chars = CharBuffer.allocate(LONGEST_CHARACTER);

    TextDecoder(Charset charset) {
        this.utf8 = charset.equals(StandardCharsets.UTF_8);
        this.decoder = charset.newDecoder();
    }

    /** Reads the rest of the character that a byte starts, with its accents, or reads nothing and returns -1 if it starts none outside ASCII. */
    int read(int first, JobInput input) {
        if (first < ASCII) {
            int accented = utf8 ? withAccents(first, input) : first;
            return accented == first ? -1 : accented;
        } else if (utf8) {
            int codePoint = TextParsing.readUtf8(first, input);
            return codePoint < 0 ? -1 : withAccents(codePoint, input);
        }
        bytes.clear().put(0, (byte) first);
        for (int length = 1; ; length++) {
            boolean valid = !decoder.reset()
                    .decode(bytes.position(0).limit(length), chars.clear(), false)
                    .isError();
            if (valid && chars.position() > 0) {
                input.skip(length - 1L);
                return Character.codePointAt(chars.flip(), 0);
            } else if (!valid || length == LONGEST_CHARACTER || input.peek(length - 1) == JobInput.END) {
                return -1;
            }
            bytes.clear().put(length, (byte) input.peek(length - 1));
        }
    }

    /** Joins the accents that follow a letter to it, as far as Unicode has one character for them. */
    private static int withAccents(int letter, JobInput input) {
        int joined = letter;
        while (input.peek() == ACCENT_LEAD && (input.peek(1) & 0xC0) == 0x80) {
            String pair = Character.toString(joined) + (char) (FIRST_ACCENT | (input.peek(1) & 0x3F));
            String composed = Normalizer.normalize(pair, Normalizer.Form.NFC);
            if (composed.length() > 1) {
                break;
            }
            joined = composed.charAt(0);
            input.skip(2);
        }
        return joined;
    }
}
