package dev.platen.font;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the character of each glyph in a font's tables (OpenType specification, "cmap" and "post"). */
final class GlyphCharacters {
    private static final int STANDARD_ORDER = 0x10000;
    private static final int LISTED_NAMES = 0x20000;
    private static final int POST_HEADER_SIZE = 32;

    // The standard names are three for no character, then ASCII, then the upper half of Mac OS Roman, then others.
    private static final int FIRST_ASCII_NAME = 3;
    private static final int FIRST_MAC_NAME = 98;
    private static final int FIRST_OTHER_NAME = 226;
    private static final int STANDARD_NAMES = 258;
    private static final String OTHER_CHARACTERS = "ŁłŠšŽž¦ÐðÝýÞþ−×¹²³½¼¾₣ĞğİŞşĆćČčđ";
    private static final String MAC_ROMAN = "x-MacRoman";

    private GlyphCharacters() {}

    /** Code points by glyph ID. The tables are optional, so what is missing or damaged is left out. */
    static Map<Integer, Integer> read(@Nullable ByteBuffer cmap, @Nullable ByteBuffer post) {
        Map<Integer, Integer> characters = cmap == null ? new HashMap<>() : fromMap(cmap);
        if (post != null && post.limit() >= POST_HEADER_SIZE) {
            addNamed(post, characters);
        }
        characters.remove(0);
        return characters;
    }

    /** Where characters share a glyph, the lowest is the plainest: a hyphen, and not a soft hyphen. */
    private static Map<Integer, Integer> fromMap(ByteBuffer cmap) {
        Map<Integer, Integer> characters = new HashMap<>();
        try {
            CharacterMap map = CharacterMap.read(cmap);
            for (int codePoint = ' '; map.isUnicode() && codePoint < Glyph.UNKNOWN; codePoint++) {
                int glyphId = map.glyphId(codePoint);
                if (glyphId != 0 && isText(codePoint)) {
                    characters.putIfAbsent(glyphId, codePoint);
                }
            }
            return characters;
        } catch (MalformedFontException e) {
            return new HashMap<>();
        }
    }

    private static void addNamed(ByteBuffer post, Map<Integer, Integer> characters) {
        boolean listed = post.getInt(0) == LISTED_NAMES && post.limit() >= POST_HEADER_SIZE + 2;
        int count = listed ? post.getChar(POST_HEADER_SIZE) : post.getInt(0) == STANDARD_ORDER ? STANDARD_NAMES : 0;
        int indexes = POST_HEADER_SIZE + 2;
        if (listed && indexes + 2 * count > post.limit()) {
            return;
        }
        List<String> names = listed ? names(post, indexes + 2 * count) : List.of();
        for (int glyphId = 0; glyphId < count; glyphId++) {
            int index = listed ? post.getChar(indexes + 2 * glyphId) : glyphId;
            int own = index - STANDARD_NAMES;
            int codePoint = own < 0 ? standard(index) : own < names.size() ? named(names.get(own)) : Glyph.UNKNOWN;
            if (isText(codePoint)) {
                characters.putIfAbsent(glyphId, codePoint);
            }
        }
    }

    /** Each name is a length and then its letters. */
    private static List<String> names(ByteBuffer post, int start) {
        List<String> names = new ArrayList<>();
        for (int at = start; at < post.limit(); ) {
            byte[] name = new byte[Math.min(post.get(at) & 0xFF, post.limit() - at - 1)];
            post.get(at + 1, name);
            names.add(new String(name, StandardCharsets.US_ASCII));
            at += 1 + name.length;
        }
        return names;
    }

    private static int standard(int index) {
        if (index >= FIRST_OTHER_NAME) {
            return OTHER_CHARACTERS.charAt(index - FIRST_OTHER_NAME);
        } else if (index >= FIRST_MAC_NAME && Charset.isSupported(MAC_ROMAN)) {
            return new String(new byte[] {(byte) (0x80 + index - FIRST_MAC_NAME)}, Charset.forName(MAC_ROMAN))
                    .charAt(0);
        }
        return index >= FIRST_ASCII_NAME && index < FIRST_MAC_NAME ? ' ' + index - FIRST_ASCII_NAME : Glyph.UNKNOWN;
    }

    /** Of a font's own names, only those such as {@code uni20AC} state their character. */
    private static int named(String name) {
        return name.matches("uni[0-9A-F]{4}") ? Integer.parseInt(name.substring(3), 16) : Glyph.UNKNOWN;
    }

    private static boolean isText(int codePoint) {
        int type = Character.getType(codePoint);
        return codePoint != Glyph.UNKNOWN
                && type != Character.CONTROL
                && type != Character.PRIVATE_USE
                && type != Character.SURROGATE;
    }
}
