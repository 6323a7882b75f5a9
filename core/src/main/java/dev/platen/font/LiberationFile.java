package dev.platen.font;

import dev.platen.page.Outline;
import java.nio.ByteBuffer;

/**
 * One of the Liberation fonts on the class path. It is read here and not by FontBox because nearly every job needs
 * one, and FontBox takes longer to start than a label takes to render.
 */
final class LiberationFile implements TrueTypeTables.Descriptions {
    private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/";
    private static final int CMAP = 0x636D6170;
    private static final int GLYF = 0x676C7966;
    private static final int HEAD = 0x68656164;
    private static final int LOCA = 0x6C6F6361;
    private static final int SEGMENT_MAPPING = 4;

    private final TrueTypeTables tables;
    private final ByteBuffer characterMap;
    private final ByteBuffer descriptions;
    private final ByteBuffer locations;
    private final boolean longLocations;

    LiberationFile(String name) {
        try {
            tables = TrueTypeTables.read(ByteBuffer.wrap(Resources.bytes(FOLDER + name + ".ttf")));
            characterMap = segmentMapping(tables.required(CMAP, "cmap", 4));
            descriptions = tables.required(GLYF, "glyf", 0);
            locations = tables.required(LOCA, "loca", 0);
            longLocations = tables.required(HEAD, "head", 52).getShort(50) != 0;
        } catch (MalformedFontException e) {
            throw new IllegalStateException(name + " is damaged", e);
        }
    }

    private static ByteBuffer segmentMapping(ByteBuffer cmap) throws MalformedFontException {
        for (int i = 0; i < cmap.getChar(2); i++) {
            int offset = cmap.getInt(8 + 8 * i);
            if (cmap.getChar(offset) == SEGMENT_MAPPING) {
                return cmap.slice(offset, cmap.limit() - offset);
            }
        }
        throw new MalformedFontException("it has no Unicode character map");
    }

    /** A character's glyph, or 0 if it has none. */
    int glyphId(int codePoint) {
        int arraySize = characterMap.getChar(6);
        for (int end = 14; end < 14 + arraySize; end += 2) {
            if (characterMap.getChar(end) >= codePoint) {
                int start = end + 2 + arraySize;
                int intoSegment = codePoint - characterMap.getChar(start);
                if (intoSegment < 0) {
                    return 0;
                }
                int range = start + 2 * arraySize;
                int toIds = characterMap.getChar(range);
                int id = toIds == 0 ? codePoint : characterMap.getChar(range + toIds + 2 * intoSegment);
                return id == 0 ? 0 : (id + characterMap.getChar(start + arraySize)) & 0xFFFF;
            }
        }
        return 0;
    }

    boolean isFixedPitch() {
        return advance(glyphId('i')) == advance(glyphId('W'));
    }

    double advance(int glyphId) {
        return tables.advance(glyphId);
    }

    Outline outline(int glyphId) {
        try {
            return tables.outline(glyphId, this);
        } catch (MalformedFontException e) {
            throw new IllegalStateException("a Liberation glyph is damaged", e);
        }
    }

    @Override
    public ByteBuffer of(int glyphId) {
        return descriptions.slice(location(glyphId), location(glyphId + 1) - location(glyphId));
    }

    private int location(int glyphId) {
        return longLocations ? locations.getInt(4 * glyphId) : 2 * locations.getChar(2 * glyphId);
    }
}
