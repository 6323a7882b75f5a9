package dev.platen.font;

/**
 * One character of a face.
 *
 * @param index from 0 to 65,535 and unique in the face at any one time, for caches. A job that downloads a character
 *     again makes a new glyph with the same index, so a cache compares identity too
 * @param codePoint the Unicode character, or {@link #UNKNOWN}
 * @param advance in ems
 */
public record Glyph(int index, int codePoint, double advance, GlyphShape shape) {
    /** The code point of a glyph whose character is not known: U+FFFD, the replacement character. */
    public static final int UNKNOWN = 0xFFFD;
}
