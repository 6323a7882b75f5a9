package dev.platen.pdf.internal.font;

import dev.platen.page.Box;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.Syntax;
import java.util.List;
import java.util.Locale;

/** The name and the measures of a subset (section 9.8). */
final class Descriptor {
    /** From a glyph's ems, where y grows downward, to glyph space. */
    static final Transform TO_GLYPH_SPACE = Transform.scaling(Code.EM, -Code.EM);

    private static final int TAG_LETTERS = 6;
    private static final int LONGEST_NAME = 56;
    private static final int SYMBOLIC = 4;
    private static final int ITALIC = 64;

    /** Viewers highlight a selection from the descent to the ascent, so every subset has the same. */
    private static final String LINE = "/Ascent 800/Descent -200/ItalicAngle 0/StemV 80";

    private final Style style;
    private final String name;
    private final Box bounds;

    Descriptor(Style style, List<Code> codes) {
        this.style = style;
        this.name = name(style.face().name(), codes.get(0).subset().object());
        Box all = new Box(0, -Code.EM / 5.0, Code.EM / 2.0, Code.EM * 0.8);
        for (Code code : codes) {
            all = style.visible() ? all.union(bounds(style, code)) : all;
        }
        this.bounds = all;
    }

    /** A box round a glyph's ink, in glyph space. */
    static Box bounds(Style style, Code code) {
        double pen = style.pen() * Math.max(1, (double) Style.SQUARE / style.aspect());
        return TO_GLYPH_SPACE.bounds(code.glyph().shape().bounds()).grown(pen / 2);
    }

    String name() {
        return name;
    }

    Box bounds() {
        return bounds;
    }

    /** The start of the font descriptor, for the caller to add to and close. */
    Syntax open() {
        boolean italic = name.toLowerCase(Locale.ROOT).contains("italic");
        Syntax entries = new Syntax().add("<</Type/FontDescriptor/FontName/").add(name);
        entries.add("/Flags ").integer(italic ? SYMBOLIC | ITALIC : SYMBOLIC).add(LINE);
        entries.add("/CapHeight ").whole(style.face().capHeight() * Code.EM);
        return entries.add("/FontBBox[").corners(bounds).add(']');
    }

    /** A subset tag (section 9.6.4), then the face's name without what could be taken for syntax: a job may choose it. */
    private static String name(String face, int object) {
        StringBuilder name = new StringBuilder();
        for (int i = 0, rest = object; i < TAG_LETTERS; i++, rest /= 26) {
            name.append((char) ('A' + rest % 26));
        }
        name.append('+');
        for (int i = 0; i < face.length() && name.length() < LONGEST_NAME; i++) {
            char c = face.charAt(i);
            if (c == '-' || (c < 0x80 && Character.isLetterOrDigit(c))) {
                name.append(c);
            }
        }
        return (name.length() == TAG_LETTERS + 1 ? name.append("Font") : name).toString();
    }
}
