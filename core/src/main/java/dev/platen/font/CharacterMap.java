package dev.platen.font;

import java.nio.ByteBuffer;

/**
 * Which glyph each character has in a font file (OpenType specification, "cmap").
 *
 * @param isUnicode false for a font of symbols or an old Macintosh font, whose codes are its own
 */
record CharacterMap(ByteBuffer table, boolean isUnicode) {
    private static final int BYTE_TABLE = 0;
    private static final int SEGMENTS = 4;
    private static final int TRIMMED_TABLE = 6;
    private static final int GROUPS = 12;

    private static final int UNICODE_PLATFORM = 0;
    private static final int WINDOWS_PLATFORM = 3;
    private static final int WINDOWS_BASIC_PLANE = 1;
    private static final int WINDOWS_ALL_PLANES = 10;

    /** Copies the most useful map out of a {@code cmap} table: Unicode before any other, and all planes before one. */
    static CharacterMap read(ByteBuffer cmap) throws MalformedFontException {
        int best = -1;
        int bestRank = -1;
        boolean bestIsUnicode = false;
        try {
            for (int entry = 4; entry < 4 + 8 * cmap.getChar(2); entry += 8) {
                int offset = cmap.getInt(entry + 4);
                int format = cmap.getChar(offset);
                boolean unicode = isUnicode(cmap.getChar(entry), cmap.getChar(entry + 2));
                boolean known =
                        format == BYTE_TABLE || format == SEGMENTS || format == TRIMMED_TABLE || format == GROUPS;
                int rank = (unicode ? 4 : 0) + (format == GROUPS ? 2 : 0) + (format == SEGMENTS ? 1 : 0);
                if (known && rank > bestRank) {
                    best = offset;
                    bestRank = rank;
                    bestIsUnicode = unicode;
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw new MalformedFontException("its character map is cut short", e);
        }
        if (best < 0) {
            throw new MalformedFontException("it has no readable character map");
        }
        byte[] copy = new byte[cmap.limit() - best];
        cmap.get(best, copy);
        return new CharacterMap(ByteBuffer.wrap(copy), bestIsUnicode);
    }

    private static boolean isUnicode(int platform, int encoding) {
        return platform == UNICODE_PLATFORM
                || (platform == WINDOWS_PLATFORM
                        && (encoding == WINDOWS_BASIC_PLANE || encoding == WINDOWS_ALL_PLANES));
    }

    /** A character's glyph, or 0 if it has none. */
    int glyphId(int codePoint) throws MalformedFontException {
        try {
            return switch (table.getChar(0)) {
                case BYTE_TABLE -> codePoint <= 0xFF ? table.get(6 + codePoint) & 0xFF : 0;
                case SEGMENTS -> inSegments(codePoint);
                case TRIMMED_TABLE -> inTrimmedTable(codePoint);
                default -> inGroups(codePoint);
            };
        } catch (IndexOutOfBoundsException e) {
            throw new MalformedFontException("its character map is cut short", e);
        }
    }

    private int inTrimmedTable(int codePoint) {
        int index = codePoint - table.getChar(6);
        return index >= 0 && index < table.getChar(8) ? table.getChar(10 + 2 * index) : 0;
    }

    /** Four arrays follow one another: the segments' last codes, first codes, deltas, and offsets to lists of IDs. */
    private int inSegments(int codePoint) {
        int arraySize = table.getChar(6);
        int segment = firstEndingFrom(codePoint, 14, 2, arraySize / 2);
        int start = 16 + arraySize + 2 * segment;
        // The map ends with a segment for U+FFFF, which is no character and which many fonts leave unfinished.
        if (codePoint >= 0xFFFF || segment == arraySize / 2 || codePoint < table.getChar(start)) {
            return 0;
        }
        int range = start + 2 * arraySize;
        int toIds = table.getChar(range);
        int id = toIds == 0 ? codePoint : table.getChar(range + toIds + 2 * (codePoint - table.getChar(start)));
        return id == 0 ? 0 : (id + table.getChar(start + arraySize)) & 0xFFFF;
    }

    /** A group is its first code, its last code and its first glyph. */
    private int inGroups(int codePoint) {
        int groups = table.getInt(12);
        int index = firstEndingFrom(codePoint, 20, 12, groups);
        int group = 16 + 12 * index;
        return index >= groups || codePoint < table.getInt(group)
                ? 0
                : table.getInt(group + 8) + codePoint - table.getInt(group);
    }

    /** A binary search for the first range that ends at or after a character; gives the count if none does. */
    private int firstEndingFrom(int codePoint, int firstEnd, int stride, int count) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int at = firstEnd + stride * middle;
            int end = stride == Character.BYTES ? table.getChar(at) : table.getInt(at);
            if (end < codePoint) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
