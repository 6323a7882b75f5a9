package dev.platen.pdf.internal.content;

import dev.platen.font.Font;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.font.EmbeddedFace;
import dev.platen.pdf.internal.font.EncodedGlyph;
import dev.platen.spi.recovery.Overstrikes;

/** Writes runs of glyphs with the text operators (section 9.4). */
final class GlyphStringWriter {
    /** How far, in page units, the rounding of widths may carry a glyph from its place before it is put right. */
    private static final double MAX_DRIFT = 4;

    private static final int NO_REPLACEMENT = -2;

    private final ContentStream stream;

    /** The strings and adjustments that are to be shown with the current font. */
    private final Syntax pending = new Syntax();

    private boolean adjusted;

    GlyphStringWriter(ContentStream stream) {
        this.stream = stream;
    }

    /** Writes a run. A glyph that reads as something else than its own character gets replacement text (14.9.4). */
    void show(Mark.Text text, EmbeddedFace embeddedFace, Overstrikes overstrikes) {
        Font font = text.font();
        GlyphRun run = text.glyphs();
        Syntax out = stream.text(
                new Transform(font.width() / font.height(), 0, font.slant(), -1, 0, 0).then(text.placement()));
        double perUnit = 1 / font.width();
        double tolerance = Math.max(1, Math.abs(MAX_DRIFT * perUnit * EncodedGlyph.EM));
        long position = 0;
        int subset = -1;
        boolean overstruck = overstrikes.affects(text);
        int replacement = NO_REPLACEMENT;
        for (int i = 0; i < run.size(); i++) {
            EncodedGlyph code = embeddedFace.code(run.glyph(i), (run.offset(i + 1) - run.offset(i)) * perUnit);
            if (overstruck) {
                int reading = overstrikes.reading(text, i);
                replacement = replace(replacement, reading == run.glyph(i).codePoint() ? NO_REPLACEMENT : reading, out);
            }
            if (code.subset().object() != subset) {
                flush(out);
                subset = code.subset().object();
                stream.setFont(subset, font.height());
            }
            double error = run.offset(i) * perUnit * EncodedGlyph.EM - position;
            if (Math.abs(error) > tolerance) {
                adjusted = true;
                pending.add(')').whole(-error).add('(');
                position -= Syntax.nearest(-error);
            }
            pending.escaped(code.value());
            position += code.width();
        }
        replace(replacement, NO_REPLACEMENT, out);
        flush(out);
    }

    /** Ends one replacement text and starts the next, which it returns. Silent glyphs in a row share an empty one. */
    private int replace(int current, int next, Syntax out) {
        if (current == next && (next == NO_REPLACEMENT || next == Overstrikes.SILENT)) {
            return next;
        }
        flush(out);
        if (current != NO_REPLACEMENT) {
            out.add("EMC\n");
        }
        if (next == Overstrikes.SILENT) {
            out.add("/Span<</ActualText()>>BDC");
        } else if (next != NO_REPLACEMENT) {
            out.add("/Span<</ActualText<FEFF").hex(next, 4).add(">>>BDC");
        }
        return next;
    }

    private void flush(Syntax out) {
        if (pending.size() > 0) {
            out.add(adjusted ? "[(" : "(").add(pending).add(adjusted ? ")]TJ\n" : ")Tj\n");
            pending.clear();
            adjusted = false;
        }
    }
}
