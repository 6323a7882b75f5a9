package dev.platen.hp.internal.font;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.LazyFace;
import dev.platen.font.MalformedFontException;
import dev.platen.font.TrueTypeTables;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads the characters of a TrueType soft font, with the help of the segments of its header. */
final class TrueTypeCharacters {
    /** The code under which a glyph is downloaded that is only a part of others, or a substitute. */
    static final int NO_CODE = 0xFFFF;

    private static final int FORMAT = 15;
    private static final int NONE = -1;

    private final FontHeader header;
    private final TrueTypeTables tables;
    private final Map<Integer, Integer> verticalGlyphIds = new HashMap<>();

    /** The downloaded character that holds a glyph. */
    @FunctionalInterface
    interface Downloads {
        @Nullable
        ByteBuffer ofGlyph(int glyphId);
    }

    TrueTypeCharacters(FontHeader header) throws MalformedFontException {
        this.header = header;
        ByteBuffer global = header.segment("GT");
        if (global == null) {
            throw new MalformedFontException("its header has no GT segment");
        }
        tables = TrueTypeTables.read(global);
        ByteBuffer pairs = header.segment("VT");
        for (int at = 0; pairs != null && at + 4 <= pairs.limit(); at += 4) {
            verticalGlyphIds.put((int) pairs.getChar(at), (int) pairs.getChar(at + 2));
        }
    }

    /** Checks the descriptor of a character, and gives the ID of its glyph. */
    static int glyphId(ByteBuffer character) throws MalformedFontException {
        if (character.limit() < 4 || character.limit() < sizeField(character) + 4) {
            throw new MalformedFontException("its descriptor is cut short");
        }
        if (character.get(0) != FORMAT) {
            throw new MalformedFontException("format " + character.get(0) + " is not that of TrueType");
        }
        return checkedGlyphId(character);
    }

    private static int checkedGlyphId(ByteBuffer character) {
        return character.getChar(sizeField(character) + 2);
    }

    /** After the descriptor come the size of the data, the glyph ID and the glyph's description. */
    private static int sizeField(ByteBuffer character) {
        return 2 + (character.get(2) & 0xFF);
    }

    private static ByteBuffer description(ByteBuffer character) {
        int start = sizeField(character) + 4;
        int stated = Math.max(0, character.getChar(sizeField(character)) - 4);
        return character.slice(start, Math.min(stated, character.limit() - start));
    }

    LazyFace.Design decode(ByteBuffer character, Downloads downloads) throws MalformedFontException {
        int glyphId = checkedGlyphId(character);
        TrueTypeTables.Descriptions descriptions = id -> {
            ByteBuffer part = id == glyphId ? character : downloads.ofGlyph(id);
            return part == null ? null : description(part);
        };
        return new LazyFace.Design(
                tables.advance(glyphId), new GlyphShape.Filled(tables.outline(glyphId, descriptions)));
    }

    /** The character that the font's own tables give a glyph, or {@link Glyph#UNKNOWN}. */
    int character(int glyphId) {
        return tables.character(glyphId);
    }

    /** The glyph that the VT segment puts in place of a character's, or -1. */
    int verticalGlyphId(ByteBuffer character) {
        return verticalGlyphIds.getOrDefault(checkedGlyphId(character), NONE);
    }

    /** From the VR segment, in ems below the baseline. */
    OptionalDouble rotationDescender() {
        ByteBuffer rotation = header.segment("VR");
        return rotation == null || rotation.limit() < 4
                ? OptionalDouble.empty()
                : OptionalDouble.of(-rotation.getShort(2) / header.scaleFactor());
    }

    /** The code that the GC segment prints for a missing one: {@link #NO_CODE} for glyph 0, or -1 for nothing. */
    int galleyCharacter(int code) {
        ByteBuffer galley = header.segment("GC");
        if (galley == null || galley.limit() < 6) {
            return NONE;
        }
        int end = Math.min(galley.limit(), 6 + 6 * galley.getChar(4));
        for (int region = 6; region + 6 <= end; region += 6) {
            if (within(galley, region, code >> 8) && within(galley, region + 1, code & 0xFF)) {
                return galley.getChar(region + 4);
            }
        }
        return galley.getChar(2);
    }

    /** A region is a rectangle of rows and columns, given by the codes at two corners. */
    private static boolean within(ByteBuffer galley, int at, int value) {
        return value >= (galley.get(at) & 0xFF) && value <= (galley.get(at + 2) & 0xFF);
    }
}
