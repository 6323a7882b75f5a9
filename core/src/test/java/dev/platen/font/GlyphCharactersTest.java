package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GlyphCharactersTest {
    /** One Windows Unicode map in format 6, which gives A and B the glyphs 2 and 1. */
    private static final ByteBuffer CMAP = words(ByteBuffer.allocate(26), 0, 1, 3, 1, 0, 12, 6, 14, 0, 'A', 2, 2, 1);

    /** Version 2 with five glyphs: .notdef, a, eacute, dcroat and a name of its own. */
    private static final ByteBuffer POST = words(
                    ByteBuffer.allocate(52).putInt(0x20000).position(32), 5, 0, 68, 112, 257, 258)
            .put("\7uni20AC".getBytes(StandardCharsets.US_ASCII));

    @Test
    void readsNamesOfGlyphs() {
        assertEquals(Map.of(1, +'a', 2, +'é', 3, +'đ', 4, +'€'), GlyphCharacters.read(null, POST));
    }

    @Test
    void prefersTheCharacterMap() {
        assertEquals(Map.of(1, +'B', 2, +'A', 3, +'đ', 4, +'€'), GlyphCharacters.read(CMAP, POST));
    }

    @Test
    void takesNothingFalseFromTablesThatAreCutShort() {
        Map<Integer, Integer> whole = GlyphCharacters.read(null, POST);
        for (int length = 0; length < POST.limit(); length++) {
            ByteBuffer cmap = CMAP.slice(0, Math.min(length, CMAP.limit() - 1));
            assertTrue(whole.entrySet()
                    .containsAll(
                            GlyphCharacters.read(cmap, POST.slice(0, length)).entrySet()));
        }
    }

    private static ByteBuffer words(ByteBuffer table, int... values) {
        for (int value : values) {
            table.putShort((short) value);
        }
        return table;
    }
}
