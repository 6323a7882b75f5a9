package dev.platen.font;

import dev.platen.page.Outline;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a TrueType font: a whole file, or the part that a job downloads ahead of its glyphs. Hints are not
 * run.
 */
public final class TrueTypeTables {
    private final Map<String, ByteBuffer> tables;
    private final int unitsPerEm;
    private final int advanceCount;
    private final ByteBuffer metrics;
    private @Nullable Map<Integer, Integer> characters;

    /** Where the descriptions of glyphs are kept. */
    @FunctionalInterface
    public interface Descriptions {
        /** A glyph's entry of the {@code glyf} table, starting at index 0, or null if there is none. */
        @Nullable
        ByteBuffer of(int glyphId);
    }

    private TrueTypeTables(Map<String, ByteBuffer> tables) throws MalformedFontException {
        this.tables = tables;
        unitsPerEm = required("head", 20).getChar(18);
        if (unitsPerEm < 16) {
            throw new MalformedFontException("its em has " + unitsPerEm + " units");
        }
        metrics = required("hmtx", 4);
        advanceCount = Math.max(1, Math.min(required("hhea", 36).getChar(34), metrics.limit() / 4));
    }

    /** Reads the table directory at index 0. A table that runs past the end of the data is cut there. */
    public static TrueTypeTables read(ByteBuffer data) throws MalformedFontException {
        return read(data, 0, false);
    }

    /** Reads a table directory of a font file, which must hold every table in full. */
    static TrueTypeTables readWhole(ByteBuffer file, int start) throws MalformedFontException {
        return read(file, start, true);
    }

    private static TrueTypeTables read(ByteBuffer data, int start, boolean whole) throws MalformedFontException {
        int room = data.limit() - start;
        if (room < 12 || room < 12 + 16 * data.getChar(start + 4)) {
            throw new MalformedFontException("its TrueType table directory is cut short");
        }
        Map<String, ByteBuffer> tables = new HashMap<>();
        byte[] tag = new byte[4];
        for (int entry = start + 12; entry < start + 12 + 16 * data.getChar(start + 4); entry += 16) {
            int offset = data.getInt(entry + 8);
            int length = data.getInt(entry + 12);
            boolean startsInside = offset >= 0 && offset <= data.limit() && length >= 0;
            if (whole && !(startsInside && length <= data.limit() - offset)) {
                throw new MalformedFontException("it ends before its tables do");
            }
            if (startsInside) {
                data.get(entry, tag);
                tables.put(
                        new String(tag, StandardCharsets.ISO_8859_1),
                        data.slice(offset, Math.min(length, data.limit() - offset)));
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

    /** The character that the {@code cmap} or {@code post} table gives a glyph, or {@link Glyph#UNKNOWN}. */
    public synchronized int character(int glyphId) {
        if (characters == null) {
            characters = GlyphCharacters.read(table("cmap"), table("post"));
        }
        return characters.getOrDefault(glyphId, Glyph.UNKNOWN);
    }

    double ems(int units) {
        return (double) units / unitsPerEm;
    }

    @Nullable
    ByteBuffer table(String name) {
        return tables.get(name);
    }

    ByteBuffer required(String name, int length) throws MalformedFontException {
        ByteBuffer table = tables.get(name);
        if (table == null || table.limit() < length) {
            throw new MalformedFontException("its TrueType table " + name + " is missing or cut short");
        }
        return table;
    }
}
