package dev.platen.pdf.internal.content;

import dev.platen.font.Font;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.font.Code;
import dev.platen.pdf.internal.font.Family;
import java.util.BitSet;

/** Writes runs of glyphs with the text operators (section 9.4). */
final class Strings {
    /** How far, in page units, the rounding of widths may carry a glyph from its place before it is put right. */
    private static final double TOLERANCE = 4;

    private final Canvas canvas;

    /** The strings and adjustments that are to be shown with the current font. */
    private final Syntax pending = new Syntax();

    private boolean adjusted;

    Strings(Canvas canvas) {
        this.canvas = canvas;
    }

    /** Shows a run. The glyphs in {@code echoes} are painted, but left out when the text is read. */
    void show(Mark.Text text, Family family, BitSet echoes) {
        Font font = text.font();
        GlyphRun run = text.glyphs();
        Syntax out = canvas.text(
                new Transform(font.width() / font.height(), 0, font.slant(), -1, 0, 0).then(text.placement()));
        double perUnit = 1 / font.width();
        double tolerance = Math.max(1, Math.abs(TOLERANCE * perUnit * Code.EM));
        long position = 0;
        int subset = -1;
        boolean echo = false;
        int echoChange = echoes.nextSetBit(0);
        for (int i = 0; i < run.size(); i++) {
            Code code = family.code(run.glyph(i), (run.offset(i + 1) - run.offset(i)) * perUnit);
            if (code.subset().object() != subset || i == echoChange) {
                flush(out);
                if (i == echoChange) {
                    echo = !echo;
                    echoChange = echo ? echoes.nextClearBit(i) : echoes.nextSetBit(i);
                    out.add(echo ? "/Span<</ActualText()>>BDC" : "EMC");
                }
                subset = code.subset().object();
                canvas.setFont(subset, font.height());
            }
            double error = run.offset(i) * perUnit * Code.EM - position;
            if (Math.abs(error) > tolerance) {
                adjusted = true;
                pending.add(')').whole(-error).add('(');
                position -= Syntax.nearest(-error);
            }
            pending.escaped(code.value());
            position += code.width();
        }
        flush(out);
        out.add(echo ? "EMC\n" : "");
    }

    private void flush(Syntax out) {
        if (pending.size() > 0) {
            out.add(adjusted ? "[(" : "(").add(pending).add(adjusted ? ")]TJ\n" : ")Tj\n");
            pending.clear();
            adjusted = false;
        }
    }
}
