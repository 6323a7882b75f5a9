package dev.platen.hp.internal.font;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Builds the data of font downloads, field by field as in chapter 11 of the PCL 5 Technical Reference. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
final class FontData {
    static final int NO_CODE = 0xFFFF;
    static final int TYPEFACE = 4000;

    private FontData() {}

    /** A proportional 12-point Roman-8 font of 300 dpi, whose space is 20 dots. */
    static ByteBuffer bitmapHeader() {
        return common(64, 0, 1, 277).putShort(16, (short) 80).putShort(18, (short) 200);
    }

    /** Adds the resolution of format 20. */
    static byte[] withResolution(ByteBuffer header, int x, int y) {
        return join(header.putShort(0, (short) 68).put(2, (byte) 20).array(), words(x, y));
    }

    static byte[] bitmap(int compression, int left, int top, int width, int height, int advance, int... data) {
        return join(bytes(4, 0, 14, compression, 0, 0), words(left, top, width, height, 4 * advance), bytes(data));
    }

    /** A proportional font with 1000 units to the em, in which glyph 1 is 500 wide and all later ones 1000. */
    static byte[] trueTypeHeader(int format, int type, int symbolSet, byte[]... segments) {
        ByteBuffer header = common(72, format, type, symbolSet);
        header.putShort(16, (short) 250).putShort(64, (short) 1000).put(70, (byte) 1);
        byte[] head = ByteBuffer.allocate(54).putShort(18, (short) 1000).array();
        byte[] hhea = ByteBuffer.allocate(36).putShort(34, (short) 3).array();
        byte[] hmtx = words(500, 0, 500, 0, 1000, 0);
        byte[] tables = join(
                words(1, 0, 3, 0, 0, 0),
                entry("head", 60, 54),
                entry("hhea", 114, 36),
                entry("hmtx", 150, 12),
                head,
                hhea,
                hmtx);
        return join(header.array(), segment(format, "GT", tables), join(segments), words(0xFFFF, 0, 0, 0));
    }

    static byte[] segment(int format, String name, byte[] data) {
        byte[] size = format == 16 ? words(0, data.length) : words(data.length);
        return join(name.getBytes(StandardCharsets.US_ASCII), size, data);
    }

    /** A glyph that is a rectangle with a corner at the origin. */
    static byte[] rectangle(int glyphId, int width, int height) {
        return trueTypeCharacter(
                glyphId,
                join(
                        words(1, 0, 0, width, height, 3, 0),
                        bytes(1, 1, 1, 1),
                        words(0, 0, width, 0, 0, height, 0, -height)));
    }

    /** A glyph that is another at half its size, moved. */
    static byte[] composite(int glyphId, int part, int x, int y) {
        return trueTypeCharacter(glyphId, words(-1, 0, 0, 0, 0, 0x0B, part, x, y, 0x2000));
    }

    static byte[] words(int... values) {
        ByteBuffer data = ByteBuffer.allocate(2 * values.length);
        for (int value : values) {
            data.putShort((short) value);
        }
        return data.array();
    }

    static byte[] bytes(int... values) {
        byte[] data = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            data[i] = (byte) values[i];
        }
        return data;
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            joined.writeBytes(part);
        }
        return joined.toByteArray();
    }

    private static byte[] trueTypeCharacter(int glyphId, byte[] description) {
        return join(bytes(15, 0, 2, 15), words(description.length + 4, glyphId), description, words(0));
    }

    private static byte[] entry(String tag, int offset, int length) {
        return join(tag.getBytes(StandardCharsets.US_ASCII), words(0, 0, 0, offset, 0, length));
    }

    private static ByteBuffer common(int size, int format, int type, int symbolSet) {
        return ByteBuffer.allocate(size)
                .putShort(0, (short) size)
                .put(2, (byte) format)
                .put(3, (byte) type)
                .put(13, (byte) 1)
                .putShort(14, (short) symbolSet)
                .put(25, (byte) TYPEFACE)
                .put(26, (byte) (TYPEFACE >> 8));
    }
}
