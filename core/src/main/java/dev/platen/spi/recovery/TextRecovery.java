package dev.platen.spi.recovery;

import dev.platen.DiagnosticCode;
import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.spi.recovery.FontReading.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives the text of one job's {@linkplain CodedFace downloaded faces} its true characters, a page at a time. The ink
 * never changes. What earlier pages showed counts for later ones, but no page is held back.
 */
public final class TextRecovery {
    /** A glyph's neighbours may themselves be misread at first, so the choice is made again. */
    private static final int ROUNDS = 3;

    private final BiConsumer<DiagnosticCode, String> reporter;
    private final ShapeMatcher matcher = new ShapeMatcher();
    private final Map<Face, FontState> fonts = new WeakHashMap<>();
    /** A group that recurs must stay one instance, so that renderers draw it once. */
    private final Map<Mark.Group, Mark.Group> groups = new WeakHashMap<>();

    private boolean hasFalseCodes;
    private @Nullable IntUnaryOperator lastRule;

    private static final class FontState {
        final FontReading reading = new FontReading();
        final Map<Double, RecoveredFace> facesByScale = new HashMap<>();
        boolean noted;
        boolean warned;
    }

    /** Starts on a job. The reporter takes a {@link RecoveryCode} and its message, at most once each for a font. */
    public TextRecovery(BiConsumer<DiagnosticCode, String> reporter) {
        this.reporter = reporter;
    }

    /** The marks of a finished page with their text recovered, or the same list if there is nothing to recover. */
    public List<Mark> apply(List<Mark> marks) {
        List<Mark.Text> texts = new ArrayList<>();
        Map<CodedFace, Set<GlyphReading>> printed = new LinkedHashMap<>();
        for (Mark.Text text : Marks.find(marks, Mark.Text.class)) {
            if (text.font().face() instanceof CodedFace face && font(text).verdict() != Verdict.HONEST) {
                texts.add(text);
                FontReading font = font(text);
                Set<GlyphReading> glyphs = printed.computeIfAbsent(face, key -> new LinkedHashSet<>());
                for (int i = 0; i < text.glyphs().size(); i++) {
                    glyphs.add(font.reading(text.glyphs().glyph(i)));
                }
            }
        }
        // The second pass is for fonts with few glyphs, for which the job's other fonts are evidence.
        printed.forEach(this::read);
        printed.forEach(this::read);
        texts.removeIf(text -> !font(text).isRecovered());

        IdentityHashMap<Mark.Text, Double> gaps = settle(PrintedLine.of(texts, this::font), printed);
        printed.forEach(this::report);
        return texts.isEmpty() ? marks : rewrite(marks, gaps);
    }

    private void read(CodedFace face, Set<GlyphReading> glyphs) {
        FontReading font = state(face).reading;
        if (!font.isRecovered()) {
            font.judge(face, matcher, hasFalseCodes, lastRule);
            if (font.isRecovered()) {
                hasFalseCodes = true;
                groups.clear();
            }
        }
        if (font.isRecovered()) {
            font.readNewGlyphs(glyphs, face, matcher);
            lastRule = font.rule() != null ? font.rule() : lastRule;
        }
    }

    /** Lets sizes and neighbours settle the look-alikes, and gives the gaps that follow marks. */
    private IdentityHashMap<Mark.Text, Double> settle(
            List<PrintedLine> lines, Map<CodedFace, Set<GlyphReading>> printed) {
        lines.forEach(PrintedLine::shareSizes);
        for (int round = 0; round < ROUNDS; round++) {
            printed.values()
                    .forEach(
                            glyphs -> glyphs.forEach(glyph -> glyph.neighbours().restartPage()));
            lines.forEach(PrintedLine::countNeighbours);
            printed.forEach((face, glyphs) -> state(face).reading.choose(glyphs));
        }
        printed.values()
                .forEach(glyphs -> glyphs.forEach(glyph -> glyph.neighbours().endPage()));
        IdentityHashMap<Mark.Text, Double> gaps = new IdentityHashMap<>();
        lines.forEach(line -> line.findGaps(gaps));
        return gaps;
    }

    private void report(CodedFace face, Set<GlyphReading> glyphs) {
        FontState state = state(face);
        FontReading font = state.reading;
        if (font.isRecovered() && !state.noted) {
            state.noted = true;
            String source = font.verdict() == Verdict.TABLES ? "the font's own tables" : "the shapes of its glyphs";
            reporter.accept(
                    RecoveryCode.RECOVERED,
                    "the codes of the font " + face.name() + " are not the characters that it prints; its text was"
                            + " recovered from " + source);
        }
        boolean illegible = font.verdict() == Verdict.ILLEGIBLE;
        boolean hasUnknown =
                font.isRecovered() && glyphs.stream().anyMatch(glyph -> glyph.codePoint() == Glyph.UNKNOWN);
        if (!state.warned && (illegible || hasUnknown)) {
            state.warned = true;
            reporter.accept(
                    RecoveryCode.NOT_RECOVERED,
                    (illegible ? "the glyphs" : "some glyphs") + " of the font " + face.name()
                            + " do not look like the characters of their codes, and could not be read; they print"
                            + " correctly, but a search may not find their text");
        }
    }

    private List<Mark> rewrite(List<Mark> marks, IdentityHashMap<Mark.Text, Double> gaps) {
        List<Mark> rewritten = new ArrayList<>(marks.size());
        for (Mark mark : marks) {
            if (mark instanceof Mark.Text text && isRecovered(text)) {
                rewritten.add(faceFor(text).rewrite(text, font(text), gaps.getOrDefault(text, 0.0)));
            } else if (mark instanceof Mark.Clipped clipped) {
                rewritten.add(new Mark.Clipped(clipped.window(), rewrite(clipped.marks(), gaps)));
            } else if (mark instanceof Mark.Group group) {
                rewritten.add(rewrite(group, gaps));
            } else {
                rewritten.add(mark);
            }
        }
        return rewritten;
    }

    private Mark.Group rewrite(Mark.Group group, IdentityHashMap<Mark.Text, Double> gaps) {
        Mark.Group rewritten = groups.get(group);
        if (rewritten == null
                && Marks.find(group.marks(), Mark.Text.class).stream().anyMatch(this::isRecovered)) {
            rewritten = new Mark.Group(rewrite(group.marks(), gaps));
            groups.put(group, rewritten);
        }
        return rewritten == null ? group : rewritten;
    }

    private RecoveredFace faceFor(Mark.Text text) {
        Face face = text.font().face();
        double scale = RecoveredFace.scaleFor(
                font(text).reading(text.glyphs().glyph(0)).trueEm());
        return state(face).facesByScale.computeIfAbsent(scale, key -> new RecoveredFace(face, key));
    }

    private boolean isRecovered(Mark.Text text) {
        return text.font().face() instanceof CodedFace
                && text.glyphs().size() > 0
                && font(text).isRecovered();
    }

    private FontReading font(Mark.Text text) {
        return state(text.font().face()).reading;
    }

    private FontState state(Face face) {
        return fonts.computeIfAbsent(face, key -> new FontState());
    }
}
