package dev.platen.pdf.internal.content;

import dev.platen.font.Font;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.font.EmbeddedFace;
import dev.platen.pdf.internal.font.EncodedGlyph;
import java.util.BitSet;

/** Writes runs of glyphs with the text operators (section 9.4). */
final class GlyphStringWriter {
    /** How far, in page units, the rounding of widths may carry a glyph from its place before it is put right. */
    private static final double MAX_DRIFT = 4;

    private final ContentStream stream;

    /** The strings and adjustments that are to be shown with the current font. */
    private final Syntax pending = new Syntax();

    private boolean adjusted;

    GlyphStringWriter(ContentStream stream) {
        this.stream = stream;
    }

    /** Writes a run. The glyphs in {@code overstrikes} are painted, but hidden from text extraction. */
    void show(Mark.Text text, EmbeddedFace embeddedFace, BitSet overstrikes) {
        Font font = text.font();
        GlyphRun run = text.glyphs();
        Syntax out = stream.text(
                new Transform(font.width() / font.height(), 0, font.slant(), -1, 0, 0).then(text.placement()));
        double perUnit = 1 / font.width();
        double tolerance = Math.max(1, Math.abs(MAX_DRIFT * perUnit * EncodedGlyph.EM));
        long position = 0;
        int subset = -1;
        boolean inOverstrike = false;
        int nextSwitch = overstrikes.nextSetBit(0);
        for (int i = 0; i < run.size(); i++) {
            EncodedGlyph code = embeddedFace.code(run.glyph(i), (run.offset(i + 1) - run.offset(i)) * perUnit);
            if (code.subset().object() != subset || i == nextSwitch) {
                flush(out);
                if (i == nextSwitch) {
                    inOverstrike = !inOverstrike;
                    nextSwitch = inOverstrike ? overstrikes.nextClearBit(i) : overstrikes.nextSetBit(i);
                    out.add(inOverstrike ? "/Span<</ActualText()>>BDC" : "EMC");
                }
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
        flush(out);
        out.add(inOverstrike ? "EMC\n" : "");
    }

    private void flush(Syntax out) {
        if (pending.size() > 0) {
            out.add(adjusted ? "[(" : "(").add(pending).add(adjusted ? ")]TJ\n" : ")Tj\n");
            pending.clear();
            adjusted = false;
        }
    }
}
