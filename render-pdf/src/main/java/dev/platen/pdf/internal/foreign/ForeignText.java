package dev.platen.pdf.internal.foreign;

import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.LazyFace;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the characters of a foreign page into text marks that leave no ink, so that the page can be searched. */
public final class ForeignText {
    /** The logical operation that leaves the page as it is. */
    private static final Paint NO_INK = new Paint(Paint.BLACK.texture(), 170, false, true);

    /** A glyph continues a run if it starts within this many ems of the run's end. */
    private static final double MAX_GAP = 0.1;

    private static final BoxFace FACE = new BoxFace();

    private final List<Mark.Text> marks = new ArrayList<>();
    private final GlyphRun.Builder run = GlyphRun.builder();
    private Transform runToPage = Transform.IDENTITY;
    private double runEm = 1;

    ForeignText() {}

    /** Whether a mark is the text of a foreign page, which a copy of that page holds already. */
    public static boolean isForeign(Mark.Text text) {
        return text.font().face() instanceof BoxFace;
    }

    /**
     * Adds a glyph.
     *
     * @param characters what it stands for, or null if its font does not say
     * @param advance in ems
     */
    void add(@Nullable String characters, Transform emToPage, double advance) {
        double em = Math.hypot(emToPage.a(), emToPage.b());
        if (!(Math.abs(emToPage.determinant()) >= 1)) {
            return;
        }
        Transform toPage = Transform.scaling(1 / em, 1 / em).then(emToPage);
        double gap = Math.hypot(toPage.e() - runToPage.x(run.width(), 0), toPage.f() - runToPage.y(run.width(), 0));
        if (run.size() == 0 || em != runEm || !toPage.hasSameAxes(runToPage) || gap > MAX_GAP * em) {
            finish();
            runToPage = toPage;
            runEm = em;
        }
        int[] codePoints = characters == null
                ? new int[] {Glyph.UNKNOWN}
                : characters.codePoints().toArray();
        for (int codePoint : codePoints) {
            Glyph glyph = Objects.requireNonNullElse(FACE.glyph(codePoint), FACE.glyph(Glyph.UNKNOWN));
            run.add(glyph, advance * em / codePoints.length);
        }
    }

    /** Ends the run in progress, and gives all marks so far. */
    List<Mark.Text> finish() {
        if (run.size() > 0) {
            marks.add(new Mark.Text(Font.of(FACE, runEm), run.build(), runToPage, NO_INK));
            run.clear();
        }
        return marks;
    }

    /** Every character is a box of a letter's usual size, which is enough to tell where it stands. */
    private static final class BoxFace extends LazyFace {
        private static final double ADVANCE = 0.5;
        private static final double WIDTH = 0.25;
        private static final double HEIGHT = 0.7;
        private static final GlyphShape BOX = new GlyphShape.Filled(Outline.builder()
                .moveTo(0, 0)
                .lineTo(WIDTH, 0)
                .lineTo(WIDTH, -HEIGHT)
                .lineTo(0, -HEIGHT)
                .close()
                .build());

        BoxFace() {
            super("InvisibleText");
        }

        @Override
        protected Design design(int codePoint) {
            return new Design(ADVANCE, Character.isSpaceChar(codePoint) ? GlyphShape.BLANK : BOX);
        }

        @Override
        public double capHeight() {
            return HEIGHT;
        }
    }
}
