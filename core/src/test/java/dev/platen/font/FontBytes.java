package dev.platen.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Builds font files out of the Liberation fonts, so that no test depends on what the machine has installed. */
final class FontBytes {
    /** The glyph of H in every Liberation font. */
    private static final int LETTER_H = 43;

    /**
     * A CFF table with two glyphs, of which the second is a box from (100, 0) to (600, 700): header, name, top
     * dictionary, no strings, no subroutines, charstrings, and a private dictionary.
     */
    private static final String COMPACT_BOX = "01000401" + "000101010254" + "0001010106a3118db512" + "0000" + "0000"
            + "00020101020d0eef8b15f888f950fc88060e" + "8b14";

    private FontBytes() {}

    /** A Liberation font, such as {@code Sans-Bold}, whose only character is drawn as an H. */
    static byte[] withOnly(String cut, int codePoint) {
        return withOnly(cut, codePoint, LETTER_H);
    }

    static byte[] withOnly(String cut, int codePoint, int glyphId) {
        byte[] font = BundledFiles.bytes("/com/mpobjects/jasperreports/fonts/liberation/Liberation" + cut + ".ttf");
        ByteBuffer cmap = ByteBuffer.allocate(40);
        cmap.putInt(1).putShort((short) 3).putShort((short) 10).putInt(12);
        cmap.putInt(12 << 16).putInt(28).putInt(0).putInt(1);
        cmap.putInt(codePoint).putInt(codePoint).putInt(glyphId);
        return replaced(font, "cmap", "cmap", cmap.array());
    }

    /** A font with PostScript outlines and 2048 units to the em, whose only character is a box. */
    static byte[] postScript(int codePoint) {
        byte[] font = replaced(
                withOnly("Sans-Regular", codePoint, 1),
                "glyf",
                "CFF ",
                HexFormat.of().parseHex(COMPACT_BOX));
        ByteBuffer.wrap(font).put(ascii("OTTO"));
        return font;
    }

    /** A list of fonts comes first, and the tables of each font lie so much further on. */
    static byte[] collection(byte[]... fonts) {
        int size = 12 + 4 * fonts.length;
        ByteBuffer header =
                ByteBuffer.allocate(size).put(ascii("ttcf")).putInt(0x10000).putInt(fonts.length);
        for (byte[] font : fonts) {
            header.putInt(size);
            size += font.length;
        }
        ByteBuffer file = ByteBuffer.allocate(size).put(header.array());
        for (byte[] font : fonts) {
            int start = file.position();
            file.put(font);
            for (int table = 0; table < file.getShort(start + 4); table++) {
                int offset = start + 20 + 16 * table;
                file.putInt(offset, file.getInt(offset) + start);
            }
        }
        return file.array();
    }

    /** Adds a table at the end of a font, in place of another. */
    static byte[] replaced(byte[] font, String oldTag, String newTag, byte[] table) {
        ByteBuffer file =
                ByteBuffer.allocate(font.length + table.length).put(font).put(table);
        int entry = new String(font, StandardCharsets.ISO_8859_1).indexOf(oldTag);
        return file.put(entry, ascii(newTag))
                .putInt(entry + 8, font.length)
                .putInt(entry + 12, table.length)
                .array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
