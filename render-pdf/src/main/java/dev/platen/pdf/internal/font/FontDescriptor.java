package dev.platen.pdf.internal.font;

import dev.platen.page.Box;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.Syntax;
import java.util.List;
import java.util.Locale;

/** The name and the measures of a subset (section 9.8). */
final class FontDescriptor {
    /** From a glyph's ems, where y grows downward, to glyph space. */
    static final Transform TO_GLYPH_SPACE = Transform.scaling(EncodedGlyph.EM, -EncodedGlyph.EM);

    private static final int TAG_LETTERS = 6;
    private static final int MAX_NAME_LENGTH = 56;
    private static final int SYMBOLIC = 4;
    private static final int ITALIC = 64;

    /** Viewers highlight a selection from the descent to the ascent, so all subsets state the same ones. */
    private static final String LINE_METRICS = "/Ascent 800/Descent -200/ItalicAngle 0/StemV 80";

    private final GlyphStyle style;
    private final String name;
    private final Box bounds;

    FontDescriptor(GlyphStyle style, List<EncodedGlyph> codes) {
        this.style = style;
        this.name = name(
                style.visible() ? style.face().designName() : "InvisibleText",
                codes.get(0).subset().object());
        Box all = new Box(0, -EncodedGlyph.EM / 5.0, EncodedGlyph.EM / 2.0, EncodedGlyph.EM * 0.8);
        for (EncodedGlyph code : codes) {
            all = style.visible() ? all.union(bounds(style, code)) : all;
        }
        this.bounds = all;
    }

    /** A box round a glyph's ink, in glyph space. */
    static Box bounds(GlyphStyle style, EncodedGlyph code) {
        double pen = style.pen() * Math.max(1, (double) GlyphStyle.SQUARE / style.aspect());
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
        entries.add("/Flags ").integer(italic ? SYMBOLIC | ITALIC : SYMBOLIC).add(LINE_METRICS);
        entries.add("/CapHeight ").whole(style.face().capHeight() * EncodedGlyph.EM);
        return entries.add("/FontBBox[").corners(bounds).add(']');
    }

    /**
     * A subset tag (section 9.6.4) and then the face's name. A job can choose that name, so only letters, digits and
     * hyphens are kept.
     */
    private static String name(String face, int object) {
        StringBuilder name = new StringBuilder();
        for (int i = 0, rest = object; i < TAG_LETTERS; i++, rest /= 26) {
            name.append((char) ('A' + rest % 26));
        }
        name.append('+');
        for (int i = 0; i < face.length() && name.length() < MAX_NAME_LENGTH; i++) {
            char c = face.charAt(i);
            if (c == '-' || (c < 0x80 && Character.isLetterOrDigit(c))) {
                name.append(c);
            }
        }
        return (name.length() == TAG_LETTERS + 1 ? name.append("Font") : name).toString();
    }
}
