package dev.platen.font;

import dev.platen.page.Outline;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a TrueType font: a whole file, or the part that a job downloads ahead of its glyphs. Hints are not
 * run.
 */
public final class TrueTypeTables {
    private static final int HEAD = 0x68656164;
    private static final int HHEA = 0x68686561;
    private static final int HMTX = 0x686D7478;

    private final Map<Integer, ByteBuffer> tables;
    private final int unitsPerEm;
    private final int advanceCount;
    private final ByteBuffer metrics;

    /** Where the descriptions of glyphs are kept. */
    @FunctionalInterface
    public interface Descriptions {
        /** A glyph's entry of the {@code glyf} table, starting at index 0, or null if there is none. */
        @Nullable
        ByteBuffer of(int glyphId);
    }

    private TrueTypeTables(Map<Integer, ByteBuffer> tables) throws MalformedFontException {
        this.tables = tables;
        unitsPerEm = required(HEAD, "head", 20).getChar(18);
        if (unitsPerEm < 16) {
            throw new MalformedFontException("its em has " + unitsPerEm + " units");
        }
        metrics = required(HMTX, "hmtx", 4);
        advanceCount = Math.max(1, Math.min(required(HHEA, "hhea", 36).getChar(34), metrics.limit() / 4));
    }

    /** Reads the table directory at index 0. A table that runs past the end of the data is cut there. */
    public static TrueTypeTables read(ByteBuffer data) throws MalformedFontException {
        if (data.limit() < 12 || data.limit() < 12 + 16 * data.getChar(4)) {
            throw new MalformedFontException("its TrueType table directory is cut short");
        }
        Map<Integer, ByteBuffer> tables = new HashMap<>();
        for (int entry = 12; entry < 12 + 16 * data.getChar(4); entry += 16) {
            int offset = data.getInt(entry + 8);
            int length = data.getInt(entry + 12);
            if (offset >= 0 && offset <= data.limit() && length >= 0) {
                tables.put(data.getInt(entry), data.slice(offset, Math.min(length, data.limit() - offset)));
            }
        }
        return new TrueTypeTables(tables);
    }

    /** A glyph's advance in ems. */
    public double advance(int glyphId) {
        return ems(metrics.getChar(4 * Math.min(glyphId, advanceCount - 1)));
    }

    /** A glyph's outline in ems, with y growing downward. A glyph or component without a description is empty. */
    public Outline outline(int glyphId, Descriptions descriptions) throws MalformedFontException {
        return new GlyphDecoder(descriptions).decode(glyphId, ems(1));
    }

    double ems(int units) {
        return (double) units / unitsPerEm;
    }

    ByteBuffer required(int tag, String name, int length) throws MalformedFontException {
        ByteBuffer table = tables.get(tag);
        if (table == null || table.limit() < length) {
            throw new MalformedFontException("its TrueType table " + name + " is missing or cut short");
        }
        return table;
    }
}
