package dev.platen.spi.recovery;

import dev.platen.font.Glyph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What is known about one downloaded font. It does not hold the face, so both can go when the job deletes the font. */
final class FontReading {
    /** Where the font's text comes from. */
    enum Verdict {
        /** Its codes, for want of evidence. It is judged again when more of its glyphs print. */
        UNDECIDED,
        /** Its codes, which are right. */
        HONEST,
        /** Its codes, although they seem wrong, because the shapes cannot be read with any certainty. */
        ILLEGIBLE,
        /** Its own tables, and shapes for what they leave out. */
        TABLES,
        /** The shapes of its glyphs. */
        SHAPES
    }

    /** Codes are kept if they are right for this share of the glyphs. Chance gives far less. */
    private static final double MIN_UPHELD = 0.4;

    /** In a Latin text face more than this share of glyphs is clear. In a font of symbols it is less. */
    private static final double MIN_CLEAR = 0.75;

    /** Above this share the font is in another alphabet, which would be misread as Latin look-alikes. */
    private static final double MAX_FOREIGN = 0.12;

    /** Fewer different letters could be a logo, unless the job is already known to have false codes. */
    private static final int MIN_REFUTING = 3;

    /** Fewer unreadable glyphs are taken for a logo or a signature, which is no lost text. */
    private static final int MIN_ILLEGIBLE = 8;

    /** A font in which more of the characters repeat holds several typefaces or sizes. */
    private static final double MAX_REPEATS = 0.15;

    private final Map<Integer, GlyphReading> readings = new HashMap<>();
    private final Evidence evidence = new Evidence();
    private Verdict verdict = Verdict.UNDECIDED;
    private @Nullable IntUnaryOperator rule;
    private int judgedGlyphs;
    private boolean judgedAmongFalseCodes;

    Verdict verdict() {
        return verdict;
    }

    boolean isRecovered() {
        return verdict == Verdict.TABLES || verdict == Verdict.SHAPES;
    }

    /** The reading of a glyph that prints. A glyph that was downloaded again starts afresh. */
    @SuppressWarnings("ReferenceEquality") // A face returns the same glyph each time.
    GlyphReading reading(Glyph glyph) {
        GlyphReading reading = readings.get(glyph.index());
        if (reading == null || reading.glyph() != glyph) {
            reading = new GlyphReading(glyph);
            readings.put(glyph.index(), reading);
            if (!isRecovered()) {
                evidence.add(glyph);
            }
        }
        return reading;
    }

    /** The rule that its codes follow, or null if none is known. */
    @Nullable
    IntUnaryOperator rule() {
        return rule;
    }

    /**
     * Judges the font by the glyphs that have printed so far, unless its verdict is final.
     *
     * @param jobRule the rule of another font of the job, which can vouch for a font with few glyphs
     */
    void judge(CodedFace face, ShapeMatcher matcher, boolean jobHasFalseCodes, @Nullable IntUnaryOperator jobRule) {
        boolean isNews = evidence.size() > judgedGlyphs || (jobHasFalseCodes && !judgedAmongFalseCodes);
        if (isRecovered() || verdict == Verdict.HONEST || !isNews) {
            return;
        }
        judgedGlyphs = evidence.size();
        judgedAmongFalseCodes = jobHasFalseCodes;
        if (jobHasFalseCodes && evidence.isFalseBlanks()) {
            verdict = Verdict.SHAPES;
            return;
        } else if (evidence.supports(Glyph::codePoint)) {
            verdict = evidence.isAmple() ? Verdict.HONEST : Verdict.UNDECIDED;
            return;
        } else if (evidence.size() < MIN_REFUTING && !jobHasFalseCodes && !evidence.supports(face::characterInTables)) {
            // So few glyphs can decide nothing, and a logo should not cost a job the drawing of all known shapes.
            return;
        }
        Evidence.Tally tally = evidence.tally(Glyph::codePoint, matcher);
        boolean legible =
                tally.clear() >= MIN_CLEAR * tally.glyphs() && tally.foreign() <= MAX_FOREIGN * tally.glyphs();
        boolean refuted = tally.refuting() >= (jobHasFalseCodes ? 1 : MIN_REFUTING);
        if (tally.upheld() >= MIN_UPHELD * tally.glyphs()) {
            verdict = tally.upheld() >= MIN_ILLEGIBLE ? Verdict.HONEST : Verdict.UNDECIDED;
        } else if (evidence.supports(face::characterInTables)) {
            verdict = Verdict.TABLES;
        } else if (jobRule != null && evidence.supports(glyph -> jobRule.applyAsInt(glyph.index()))) {
            verdict = Verdict.SHAPES;
            rule = jobRule;
        } else if (legible && refuted) {
            verdict = Verdict.SHAPES;
        } else if (legible ? jobHasFalseCodes : tally.glyphs() >= MIN_ILLEGIBLE) {
            verdict = Verdict.ILLEGIBLE;
        }
    }

    /** Chooses the characters of some glyphs again. Of glyphs that want the same one, the surest keeps it. */
    void choose(Collection<GlyphReading> printed) {
        printed.forEach(reading -> reading.choose(Set.of()));
        List<GlyphReading> surestFirst = new ArrayList<>(readings.values());
        surestFirst.removeIf(reading -> reading.codePoint() == Glyph.UNKNOWN || reading.codePoint() == ' ');
        surestFirst.sort(Comparator.comparingDouble(GlyphReading::margin).reversed());
        Set<Integer> taken = new HashSet<>();
        List<GlyphReading> repeats = new ArrayList<>();
        for (GlyphReading reading : surestFirst) {
            if (!taken.add(reading.codePoint())) {
                repeats.add(reading);
            }
        }
        if (repeats.size() <= MAX_REPEATS * taken.size()) {
            repeats.forEach(reading -> reading.choose(taken));
        }
    }

    /** Gives a first reading to each glyph of a recovered font that has none yet. */
    void readNewGlyphs(Collection<GlyphReading> printed, CodedFace face, ShapeMatcher matcher) {
        boolean any = false;
        for (GlyphReading reading : printed) {
            if (!reading.isRead()) {
                int inTables = verdict == Verdict.TABLES ? face.characterInTables(reading.glyph()) : Glyph.UNKNOWN;
                reading.read(inTables, matcher);
                any = true;
            }
        }
        if (any) {
            rule = readings.size() < CodeRule.MIN_GLYPHS
                    ? rule
                    : CodeRule.of(readings.values()).orElse(null);
            for (GlyphReading reading : readings.values()) {
                reading.expect(
                        rule == null
                                ? Glyph.UNKNOWN
                                : rule.applyAsInt(reading.glyph().index()));
            }
        }
    }
}
