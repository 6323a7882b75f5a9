package dev.platen.pgl.internal.text;

import dev.platen.font.SymbolSet;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a job's text from outside its commands.
 *
 * @param saved the encoding that the job was saved in, which outranks any ISET
 * @param panel the character set chosen on the printer's panel, which ISET outranks
 */
public record Encoding(@Nullable Charset saved, @Nullable SymbolSet panel) {
    public static final Encoding UNKNOWN = new Encoding(null, null);
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, null);

    /** The bytes of a string that holds one in each character. */
    public static byte[] bytes(String oneByteEach) {
        return oneByteEach.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** A string with one byte in each character. */
    public static String oneByteEach(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
