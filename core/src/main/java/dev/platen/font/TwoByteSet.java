package dev.platen.font;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A symbol set that one of the JDK's two-byte encodings defines. */
final class TwoByteSet extends SymbolSet {
    private final Charset charset;

    TwoByteSet(int id, String name, Charset charset) {
        super(id, name, Type.SIXTEEN_BIT);
        this.charset = charset;
    }

    @Override
    public int codePoint(int code) {
        if (code < 0 || code > 0xFFFF) {
            return UNDEFINED;
        }
        if (charset.equals(StandardCharsets.UTF_16BE)) {
            return ifPrintable((char) code);
        }
        byte[] bytes = code <= 0xFF ? new byte[] {(byte) code} : new byte[] {(byte) (code >> 8), (byte) code};
        String text = new String(bytes, charset);
        return text.length() == 1 ? ifPrintable(text.charAt(0)) : UNDEFINED;
    }
}
