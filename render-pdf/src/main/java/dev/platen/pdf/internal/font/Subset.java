package dev.platen.pdf.internal.font;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A simple font (section 9.6): up to 255 glyphs with codes of one byte, written once no more are added. */
public final class Subset {
    private static final int LAST_CODE = 255;
    private static final int MAPPINGS_PER_BLOCK = 100;
    private static final int FIRST_LIGATURE = 0xFB00;
    private static final List<String> LIGATURES = List.of("ff", "fi", "fl", "ffi", "ffl", "st", "st");

    /** In median widths. The size that Poppler then takes lets kerning pass, and still finds a tight word space. */
    private static final double SIZE_HINT_WIDTH = 0.75;

    /** What draws the glyphs of a subset. */
    interface Program {
        /** Writes the glyphs, and adds the entries that lead to them to the font's dictionary. */
        void write(List<EncodedGlyph> codes, Syntax font, PdfFile file) throws IOException;

        /** Whether readers have to guess how large the font's em is. */
        default boolean needsSizeHint() {
            return false;
        }
    }

    private final int object;
    private final Program program;
    private final @Nullable EncodedGlyph[] codes = new EncodedGlyph[LAST_CODE + 1];

    /** The next code to try for a glyph that cannot have its ASCII code. It counts down, so ASCII codes go last. */
    private int spare = LAST_CODE;

    Subset(int object, Program program) {
        this.object = object;
        this.program = program;
    }

    /** The number of the font's dictionary. */
    public int object() {
        return object;
    }

    /** Gives a glyph a code, or null if none is left. */
    @Nullable
    EncodedGlyph add(Glyph glyph, int width) {
        int value = glyph.codePoint();
        if (value < ' ' || value > '~' || codes[value] != null) {
            // Readers take code 32 for a word space, whatever its glyph.
            while (spare > 0 && (codes[spare] != null || spare == ' ')) {
                spare--;
            }
            value = spare;
        }
        if (value == 0) {
            return null;
        }
        codes[value] = new EncodedGlyph(this, value, glyph, width);
        return codes[value];
    }

    void write(PdfFile file) throws IOException {
        if (program.needsSizeHint()) {
            codes[EncodedGlyph.SIZE_HINT] = sizeHint();
        }
        List<EncodedGlyph> used = new ArrayList<>();
        for (EncodedGlyph code : codes) {
            if (code != null) {
                used.add(code);
            }
        }
        Syntax font = new Syntax().add("<</Type/Font");
        program.write(used, font, file);
        addWidths(used.get(0).value(), used.get(used.size() - 1).value(), font);
        addEncoding(used, font);
        font.add("/ToUnicode ").reference(file.stream(StreamSource.of(new Syntax(), toUnicode(used))));
        file.object(object, font.add(">>"));
    }

    /**
     * A blank glyph named m, which is never shown. Poppler guesses the size of a Type 3 font from the width of that
     * name, and otherwise from any glyph, and it then joins or breaks words by a size that is far out.
     */
    private EncodedGlyph sizeHint() {
        int[] widths = Arrays.stream(codes)
                .filter(Objects::nonNull)
                .mapToInt(EncodedGlyph::width)
                .sorted()
                .toArray();
        int width = (int) (SIZE_HINT_WIDTH * widths[widths.length / 2]);
        return new EncodedGlyph(this, EncodedGlyph.SIZE_HINT, new Glyph(0, ' ', 0, GlyphShape.BLANK), width);
    }

    private void addWidths(int first, int last, Syntax font) {
        font.add("/FirstChar ").integer(first).add("/LastChar ").integer(last).add("/Widths[");
        for (int value = first; value <= last; value++) {
            EncodedGlyph code = codes[value];
            font.integer(code == null ? 0 : code.width());
        }
        font.add(']');
    }

    private static void addEncoding(List<EncodedGlyph> used, Syntax font) {
        font.add("/Encoding<</Type/Encoding/Differences[");
        int next = -1;
        for (EncodedGlyph code : used) {
            if (code.value() != next) {
                font.add(' ').integer(code.value());
            }
            font.add('/').add(code.name());
            next = code.value() + 1;
        }
        font.add("]>>");
    }

    /** Section 9.10.3. */
    private static byte[] toUnicode(List<EncodedGlyph> used) {
        Syntax map = new Syntax().add("""
                /CIDInit/ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
                /CMapName/Adobe-Identity-UCS def/CMapType 2 def
                1 begincodespacerange<00><FF>endcodespacerange
                """);
        for (int from = 0; from < used.size(); from += MAPPINGS_PER_BLOCK) {
            List<EncodedGlyph> block = used.subList(from, Math.min(used.size(), from + MAPPINGS_PER_BLOCK));
            map.integer(block.size()).add("beginbfchar\n");
            for (EncodedGlyph code : block) {
                map.add('<').hex(code.value(), 2).add("><");
                for (char unit : searchable(code.glyph().codePoint()).toCharArray()) {
                    map.hex(unit, 4);
                }
                map.add(">\n");
            }
            map.add("endbfchar\n");
        }
        return map.add("endcmap CMapName currentdict/CMap defineresource pop end end")
                .toBytes();
    }

    /** A ligature is spelled out, so that a search finds its word. */
    private static String searchable(int codePoint) {
        if (codePoint >= FIRST_LIGATURE && codePoint - FIRST_LIGATURE < LIGATURES.size()) {
            return LIGATURES.get(codePoint - FIRST_LIGATURE);
        }
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        boolean readable = Character.isValidCodePoint(codePoint) && !surrogate && !Character.isISOControl(codePoint);
        return Character.toString(readable ? codePoint : Glyph.UNKNOWN);
    }
}
