package dev.platen.pcl.internal;

import dev.platen.spi.JobInput;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads the characters outside ASCII of text that was saved in a known encoding, rather than in a symbol set. */
final class TextDecoder {
    private static final int LONGEST_CHARACTER = 4;

    private final boolean utf8;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(LONGEST_CHARACTER);
    private final CharBuffer chars = CharBuffer.allocate(LONGEST_CHARACTER);

    TextDecoder(Charset charset) {
        this.utf8 = charset.equals(StandardCharsets.UTF_8);
        this.decoder = charset.newDecoder();
    }

    /** Reads the rest of the character that a byte starts, or reads nothing and returns -1 if it starts none. */
    int read(int first, JobInput input) {
        if (utf8) {
            return TextParsing.readUtf8(first, input);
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
}
