package dev.platen.pgl.internal.text;

import dev.platen.font.SymbolSet;
import dev.platen.spi.text.TextDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a job's text from outside its commands.
 *
 * @param decoder reads the text if the job was saved in a known encoding, or if no character set is chosen
 * @param panel the character set chosen on the printer's panel, which ISET outranks
 */
public record Encoding(TextDecoder decoder, @Nullable SymbolSet panel) {
    public static final Encoding UNKNOWN = new Encoding(new TextDecoder(null), null);
    public static final Encoding UTF_8 = new Encoding(new TextDecoder(StandardCharsets.UTF_8), null);

    /** The encoding that the job was saved in, which outranks any ISET. */
    public @Nullable Charset saved() {
        return decoder.stated().orElse(null);
    }

    /** The bytes of a string that holds one in each character. */
    public static byte[] bytes(String oneByteEach) {
        return oneByteEach.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** A string with one byte in each character. */
    public static String oneByteEach(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
