package dev.platen.font;

import dev.platen.page.Outline;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One font of a TrueType, OpenType or collection file. It is read here and not by FontBox because nearly every job
 * needs one, and FontBox takes longer to start than a label takes to render. Not safe for use by many threads.
 */
final class OpenTypeFile {
    /** What a font starts with: version 1.0, {@code true} or {@code OTTO}. */
    private static final List<Integer> FONT_SIGNATURES = List.of(0x00010000, 0x74727565, 0x4F54544F);

    private static final int COLLECTION_SIGNATURE = 0x74746366;
    /** Far above any real collection, so that a damaged count costs nothing. */
    private static final int MAX_FONTS = 1024;

    private static final int POSTSCRIPT_NAME = 6;
    private static final int MACINTOSH_PLATFORM = 1;

    private final TrueTypeTables tables;
    private final CharacterMap characters;
    private @Nullable CompactOutlines compactOutlines;

    private OpenTypeFile(ByteBuffer file, int start) throws MalformedFontException {
        if (start < 0 || start > file.limit() - 4 || !FONT_SIGNATURES.contains(file.getInt(start))) {
            throw new MalformedFontException("it does not start as a TrueType or OpenType font does");
        }
        tables = TrueTypeTables.readWhole(file, start);
        characters = CharacterMap.read(tables.required("cmap", 4));
    }

    /** The one font of a file, or all those of a collection. */
    static List<OpenTypeFile> read(ByteBuffer file) throws MalformedFontException {
        if (file.limit() < 12 || file.getInt(0) != COLLECTION_SIGNATURE) {
            return List.of(new OpenTypeFile(file, 0));
        }
        int count = file.getInt(8);
        if (count < 1 || count > MAX_FONTS || 12 + 4 * count > file.limit()) {
            throw new MalformedFontException("its list of fonts cannot be read");
        }
        List<OpenTypeFile> fonts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            fonts.add(new OpenTypeFile(file, file.getInt(12 + 4 * i)));
        }
        return fonts;
    }

    CharacterMap characters() {
        return characters;
    }

    /** False for a font of coloured bitmaps or of variable PostScript outlines, which cannot be drawn here. */
    boolean hasOutlines() {
        return tables.table("glyf") != null || tables.table("CFF ") != null;
    }

    /** The font's PostScript name (OpenType specification, "name"). */
    Optional<String> name() {
        ByteBuffer names = tables.table("name");
        if (names == null || names.limit() < 6) {
            return Optional.empty();
        }
        int end = Math.min(names.limit(), 6 + 12 * names.getChar(2));
        for (int entry = 6; entry + 12 <= end; entry += 12) {
            int length = names.getChar(entry + 8);
            int start = names.getChar(4) + names.getChar(entry + 10);
            if (names.getChar(entry + 6) == POSTSCRIPT_NAME && length > 0 && start + length <= names.limit()) {
                boolean oneByte = names.getChar(entry) == MACINTOSH_PLATFORM;
                return Optional.of((oneByte ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE)
                        .decode(names.slice(start, length))
                        .toString());
            }
        }
        return Optional.empty();
    }

    /** The style that the font states (OpenType specification, "OS/2" and "post"). */
    FontStyle style() {
        ByteBuffer figures = tables.table("OS/2");
        ByteBuffer post = tables.table("post");
        boolean fixedPitch = post != null && post.limit() >= 16 && post.getInt(12) != 0;
        return figures == null || figures.limit() < 64
                ? FontStyle.REGULAR
                : new FontStyle(figures.getChar(4), figures.getChar(6), (figures.getChar(62) & 1) != 0, fixedPitch);
    }

    double advance(int glyphId) {
        return tables.advance(glyphId);
    }

    Outline outline(int glyphId) throws MalformedFontException {
        ByteBuffer compact = tables.table("CFF ");
        if (compact == null) {
            return trueTypeOutline(glyphId);
        }
        if (compactOutlines == null) {
            compactOutlines = CompactOutlines.read(compact);
        }
        return compactOutlines.outline(glyphId, tables.ems(1));
    }

    private Outline trueTypeOutline(int glyphId) throws MalformedFontException {
        ByteBuffer descriptions = tables.required("glyf", 0);
        ByteBuffer locations = tables.required("loca", 0);
        boolean wide = tables.required("head", 52).getShort(50) != 0;
        TrueTypeTables.Descriptions byId = new TrueTypeTables.Descriptions() {
            @Override
            public ByteBuffer of(int id) {
                return descriptions.slice(location(id), location(id + 1) - location(id));
            }

            private int location(int id) {
                return wide ? locations.getInt(4 * id) : 2 * locations.getChar(2 * id);
            }
        };
        try {
            return tables.outline(glyphId, byId);
        } catch (IndexOutOfBoundsException e) {
            throw new MalformedFontException("an outline lies outside its table", e);
        }
    }
}
