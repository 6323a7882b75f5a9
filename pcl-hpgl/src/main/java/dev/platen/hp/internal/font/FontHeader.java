package dev.platen.hp.internal.font;

import dev.platen.font.MalformedFontException;
import dev.platen.font.SymbolSet;
import dev.platen.page.Units;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A soft font's header in format 0, 10, 11, 15, 16 or 20 (PCL 5 Technical Reference, chapter 11). */
final class FontHeader {
    /** The spacing of a font whose ideographs are twice as wide as its letters. */
    private static final int DUAL_FIXED = 2;

    private static final int BITMAP = 0;
    private static final int INTELLIFONT_BOUND = 10;
    private static final int INTELLIFONT_UNBOUND = 11;
    private static final int TRUETYPE = 15;
    private static final int UNIVERSAL = 16;
    private static final int BITMAP_WITH_RESOLUTION = 20;

    /** The first LaserJets took a header that ends with the typeface's low byte. */
    private static final int MIN_SIZE = 26;

    private static final int SCALABLE_SIZE = 72;
    private static final int FIRST_UNBOUND_TYPE = 10;
    private static final int BITMAP_TECHNOLOGY = 254;
    private static final int TRUETYPE_TECHNOLOGY = 1;
    private static final int NULL_SEGMENT = 0xFFFF;

    private final byte[] bytes;
    /** The fixed fields, with zeros for those that a short header leaves out. */
    private final ByteBuffer fields;

    private final Map<String, ByteBuffer> segments = new HashMap<>();
    private final int xResolution;
    private final int yResolution;
    private final FontRequest traits;

    private FontHeader(byte[] bytes) throws MalformedFontException {
        this.bytes = bytes;
        int size = ByteBuffer.wrap(bytes).getChar(0);
        int present = size < MIN_SIZE ? bytes.length : Math.min(size, bytes.length);
        fields = ByteBuffer.wrap(Arrays.copyOf(Arrays.copyOf(bytes, present), SCALABLE_SIZE));
        ByteBuffer resolution = null;
        switch (format()) {
            case BITMAP, INTELLIFONT_BOUND, INTELLIFONT_UNBOUND -> {}
            case BITMAP_WITH_RESOLUTION -> resolution = fields.slice(64, 4);
            case TRUETYPE, UNIVERSAL -> {
                readSegments(size);
                resolution = segments.get("BR");
            }
            default -> throw new MalformedFontException("its header has the unknown format " + format());
        }
        xResolution = resolution(resolution, 0);
        yResolution = resolution(resolution, 2);
        if (xResolution == 0 || yResolution == 0) {
            throw new MalformedFontException("its resolution is 0");
        }
        traits = new FontRequest(
                fields.getChar(14),
                unsigned(13) != 0 && unsigned(13) != DUAL_FIXED,
                Units.INCH / bitmapPitch(),
                bitmapHeight() / Units.POINT,
                unsigned(4) << 8 | unsigned(23),
                fields.get(24),
                unsigned(26) << 8 | unsigned(25));
    }

    static FontHeader read(byte[] bytes) throws MalformedFontException {
        if (bytes.length < MIN_SIZE) {
            throw new MalformedFontException("its header has only " + bytes.length + " bytes");
        }
        return new FontHeader(bytes);
    }

    private static int resolution(@Nullable ByteBuffer stated, int offset) {
        return stated == null || stated.limit() < 4 ? 300 : stated.getChar(offset);
    }

    /** Format 16 differs from 15 in that the size of a segment takes four bytes. */
    private void readSegments(int start) throws MalformedFontException {
        if (start < SCALABLE_SIZE || start > bytes.length) {
            throw new MalformedFontException("its header gives a descriptor size of " + start);
        }
        if (unsigned(70) != TRUETYPE_TECHNOLOGY && unsigned(70) != BITMAP_TECHNOLOGY) {
            throw new MalformedFontException("it has the unknown scaling technology " + unsigned(70));
        }
        ByteBuffer data = ByteBuffer.wrap(bytes);
        int prefix = format() == UNIVERSAL ? 6 : 4;
        int at = start;
        while (at + prefix <= bytes.length && data.getChar(at) != NULL_SEGMENT) {
            int size = format() == UNIVERSAL ? data.getInt(at + 2) : data.getChar(at + 2);
            if (size < 0 || size > bytes.length - at - prefix) {
                throw new MalformedFontException("a segment of its header runs past the end");
            }
            segments.put(new String(bytes, at, 2, StandardCharsets.ISO_8859_1), data.slice(at + prefix, size));
            at += prefix + size;
        }
    }

    byte[] bytes() {
        return bytes;
    }

    FontRequest traits() {
        return traits;
    }

    boolean isIntellifont() {
        return format() == INTELLIFONT_BOUND || format() == INTELLIFONT_UNBOUND;
    }

    boolean isTrueType() {
        return (format() == TRUETYPE || format() == UNIVERSAL) && unsigned(70) == TRUETYPE_TECHNOLOGY;
    }

    boolean isBound() {
        return unsigned(3) < FIRST_UNBOUND_TYPE || !(isTrueType() || isIntellifont());
    }

    /** An unbound font is taken to have every set that the resident text fonts have. */
    boolean supports(SymbolSet symbolSet) {
        return isBound()
                ? symbolSet.id() == traits.symbolSet()
                : ResidentFont.ALL.get(0).supports(symbolSet);
    }

    /** Which codes of a bound font print. */
    SymbolSet.Type type() {
        return SymbolSet.Type.numbered(unsigned(3));
    }

    /** The quarter turns counter-clockwise with which a bitmap font's characters are stored. */
    int orientation() {
        return unsigned(12) & 3;
    }

    /** The font's name, as far as it is plain ASCII. */
    String name() {
        StringBuilder name = new StringBuilder();
        for (int i = 48; i < 64; i++) {
            name.append(fields.get(i) > ' ' && fields.get(i) <= '~' ? (char) fields.get(i) : ' ');
        }
        String text = name.toString().strip();
        return text.isEmpty() ? "SoftFont" : text;
    }

    /** A data segment by its two-letter name. */
    @Nullable
    ByteBuffer segment(String name) {
        return segments.get(name);
    }

    /** The width of a bitmap font's dot in page units. */
    double dotWidth() {
        return Units.dot(xResolution);
    }

    double dotHeight() {
        return Units.dot(yResolution);
    }

    /** A bitmap font's em in page units. */
    double bitmapSize() {
        return traits.height() * Units.POINT;
    }

    /** The height of a capital in ems. */
    double capHeight() {
        double stated = fields.getChar(42) / (isTrueType() ? scaleFactor() : 65_535.0);
        return stated > 0.2 && stated < 1.5 ? stated : 0.7087;
    }

    SelectedFont.Metrics metrics() {
        if (isTrueType()) {
            double pitch = fields.getChar(16) / scaleFactor();
            return new SelectedFont.Metrics(
                    pitch > 0 || traits.proportional() ? pitch : 0.6, -fields.getShort(66) / scaleFactor());
        }
        double dot = dotHeight() / bitmapSize();
        return new SelectedFont.Metrics(bitmapPitch() / bitmapSize(), -fields.get(30) * dot);
    }

    /** The design units in a scalable font's em. */
    double scaleFactor() {
        return fields.getChar(64) == 0 ? 2048 : fields.getChar(64);
    }

    /** In page units. The header has quarter dots, and 1024ths of a dot in an extension. */
    private double bitmapPitch() {
        return (fields.getChar(16) / 4.0 + unsigned(40) / 1024.0) * dotWidth();
    }

    private double bitmapHeight() {
        double dots = fields.getChar(18) / 4.0 + unsigned(41) / 1024.0;
        return (dots > 0 ? dots : fields.getChar(10)) * dotHeight();
    }

    private int format() {
        return unsigned(2);
    }

    private int unsigned(int offset) {
        return fields.get(offset) & 0xFF;
    }
}
