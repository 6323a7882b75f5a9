package dev.platen.pdf.internal.font;

import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Filled outlines as a font in the Compact Font Format (Adobe Technical Note 5176). */
final class CffProgram implements Subset.Program {
    /** Within this box, in ems, every step of an outline fits a charstring's 16-bit numbers. */
    private static final Box MAX_BOUNDS = Box.EMPTY.grown(16);

    /** With no more points than this, a charstring stays under its 65,535 bytes. */
    private static final int MAX_POINTS = 6000;

    private static final int OFFSET_SIZE = 4;
    private static final int FIRST_OWN_STRING = 391;
    private static final int SPACE_STRING = 1;
    private static final int LONG_INTEGER = 29;

    // Operators of the top and private dictionaries.
    private static final int FONT_BBOX = 5;
    private static final int CHARSET = 15;
    private static final int ENCODING = 16;
    private static final int CHAR_STRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int NOMINAL_WIDTH = 21;

    private final GlyphStyle style;

    CffProgram(GlyphStyle style) {
        this.style = style;
    }

    static boolean canHold(GlyphShape shape) {
        return shape instanceof GlyphShape.Filled filled
                && filled.outline().pointCount() <= MAX_POINTS
                && MAX_BOUNDS.contains(filled.bounds());
    }

    @Override
    public void write(List<EncodedGlyph> codes, Syntax font, PdfFile file) throws IOException {
        FontDescriptor descriptor = new FontDescriptor(style, codes);
        int program = file.stream(StreamSource.of(new Syntax().add("/Subtype/Type1C"), program(descriptor, codes)));
        int described = file.object(
                descriptor.open().add("/FontFile3 ").reference(program).add(">>"));
        font.add("/Subtype/Type1/BaseFont/").add(descriptor.name());
        font.add("/FontDescriptor ").reference(described);
    }

    private byte[] program(FontDescriptor descriptor, List<EncodedGlyph> codes) {
        List<Syntax> names = new ArrayList<>();
        List<Syntax> glyphs = new ArrayList<>(List.of(CharString.of(Outline.EMPTY, 0)));
        Syntax charset = new Syntax().add(0);
        Syntax encoding = new Syntax().add(0).add(codes.size());
        for (EncodedGlyph code : codes) {
            if (code.value() == ' ') {
                charset.bigEndian(SPACE_STRING, 2);
            } else {
                charset.bigEndian(FIRST_OWN_STRING + names.size(), 2);
                names.add(new Syntax().add(code.name()));
            }
            encoding.add(code.value());
            glyphs.add(CharString.of(outline(code), code.width()));
        }
        Syntax strings = index(names).add(index(List.of()));
        Syntax privateDictionary = operand(new Syntax(), 0).add(NOMINAL_WIDTH);
        List<Syntax> parts = List.of(charset, encoding, index(glyphs), privateDictionary);

        // The head points to the parts after it. Its numbers are of fixed length, so a trial gives its size.
        int start = head(descriptor, parts, 0).size() + strings.size();
        Syntax program = head(descriptor, parts, start).add(strings);
        for (Syntax part : parts) {
            program.add(part);
        }
        return program.toBytes();
    }

    private Outline outline(EncodedGlyph code) {
        return style.visible() && code.glyph().shape() instanceof GlyphShape.Filled filled
                ? filled.outline().transformed(FontDescriptor.TO_GLYPH_SPACE)
                : Outline.EMPTY;
    }

    /** The header, the name and the top dictionary. */
    private static Syntax head(FontDescriptor descriptor, List<Syntax> parts, int start) {
        Box box = descriptor.bounds();
        Syntax top = new Syntax();
        for (double edge : new double[] {box.left(), box.top(), box.right(), box.bottom()}) {
            operand(top, Syntax.nearest(edge));
        }
        top.add(FONT_BBOX);
        int[] operators = {CHARSET, ENCODING, CHAR_STRINGS, PRIVATE};
        for (int i = 0, offset = start;
                i < operators.length;
                offset += parts.get(i++).size()) {
            if (operators[i] == PRIVATE) {
                operand(top, parts.get(i).size());
            }
            operand(top, offset).add(operators[i]);
        }
        Syntax header = new Syntax().add(1).add(0).add(4).add(OFFSET_SIZE);
        return header.add(index(List.of(new Syntax().add(descriptor.name())))).add(index(List.of(top)));
    }

    private static Syntax operand(Syntax dictionary, int value) {
        return dictionary.add(LONG_INTEGER).bigEndian(value, 4);
    }

    private static Syntax index(List<Syntax> items) {
        Syntax index = new Syntax().bigEndian(items.size(), 2);
        if (items.isEmpty()) {
            return index;
        }
        Syntax data = new Syntax();
        index.add(OFFSET_SIZE).bigEndian(1, OFFSET_SIZE);
        for (Syntax item : items) {
            index.bigEndian(data.add(item).size() + 1L, OFFSET_SIZE);
        }
        return index.add(data);
    }
}
