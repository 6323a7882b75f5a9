package dev.platen.spi.recovery;

import dev.platen.font.Glyph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A sample of a font's glyphs, and what their shapes say about the font as a whole. */
final class Evidence {
    /** This many glyphs decide as surely as all would. */
    private static final int MAX_GLYPHS = 48;

    /** This many glyphs that look like what they claim, and outnumber the rest, end the checking of a font. */
    private static final int PROOF = 6;

    /** A claim stands unless another character is closer by this much. */
    private static final double CLAIM_MARGIN = 0.06;

    /** Nearly all letters of a text face are this close to a known one, and few shapes that are no letters. */
    private static final double MAX_CLEAR_DISTANCE = 0.14;

    /** Strokes, rings and crosses occur in any logo or symbol font, so they prove nothing. */
    private static final String SIMPLE_SHAPES = "lI1iJjoO0DLTxXvV7";

    /** Cyrillic, Greek and Hebrew letters that have no twin in the Latin alphabet. */
    private static final String FOREIGN_LETTERS = "БГДЖИЛПФЦЧШЫЭЮЯбджилфцчшыэюяΔΘΛΞΣΨΩδεζηθλξπσςτφψאבגדהחטכלמםעפצקשת";

    private static final double FOREIGN_MARGIN = 0.035;

    private final List<Sample> samples = new ArrayList<>();

    private boolean hasInk;
    private boolean hasBlankCharacter;

    /** The shape is worked out on first use, since an honest font is proved by its first few glyphs. */
    private static final class Sample {
        final Glyph glyph;
        final Silhouette ink;
        private @Nullable Shape shape;

        Sample(Glyph glyph, Silhouette ink) {
            this.glyph = glyph;
            this.ink = ink;
        }

        Shape shape() {
            if (shape == null) {
                shape = Shape.of(ink);
            }
            return shape;
        }
    }

    /**
     * How the glyphs compare with all known characters.
     *
     * @param glyphs those that could be letters: no bars, rules or punctuation
     * @param upheld those that may well be what they claim
     * @param clear those that are clearly some letter or digit
     * @param foreign those that are more like a letter of another alphabet
     * @param refuting the number of different, distinctive characters that show under a false claim
     */
    record Tally(int glyphs, int upheld, int clear, int foreign, int refuting) {}

    void add(Glyph glyph) {
        Silhouette ink = samples.size() < MAX_GLYPHS ? Silhouette.of(glyph.shape()) : null;
        hasInk |= ink != null;
        hasBlankCharacter |= ink == null && !Character.isSpaceChar(glyph.codePoint());
        if (ink != null && !ink.isBars()) {
            samples.add(new Sample(glyph, ink));
        }
    }

    /** Whether the font prints nothing but blanks, under the code of some other character. */
    boolean isFalseBlanks() {
        return hasBlankCharacter && !hasInk;
    }

    int size() {
        return samples.size();
    }

    /** Whether there are glyphs enough to judge the font for good. */
    boolean isAmple() {
        return samples.size() >= PROOF;
    }

    /**
     * Whether most glyphs look like the characters that are claimed for them. This is quick, since each is compared with
     * one character. A claim of a script that no resident face has is believed.
     */
    boolean supports(ToIntFunction<Glyph> claims) {
        int lead = 0;
        for (int i = 0; i < samples.size() && Math.abs(lead) < PROOF; i++) {
            int claim = claims.applyAsInt(samples.get(i).glyph);
            double distance = distance(samples.get(i), claim);
            boolean believed = Double.isInfinite(distance) && Character.isLetter(claim);
            lead += believed || distance <= ShapeMatcher.CLOSE ? 1 : -1;
        }
        return lead > 0;
    }

    Tally tally(ToIntFunction<Glyph> claims, ShapeMatcher matcher) {
        int glyphs = 0;
        int upheld = 0;
        int clear = 0;
        int foreign = 0;
        Set<Integer> refuting = new HashSet<>();
        for (Sample sample : samples) {
            Candidate best = matcher.candidates(sample.ink).stream()
                    .min(Comparator.comparingDouble(Candidate::distance))
                    .orElse(null);
            if (best == null) {
                glyphs++;
            } else if (best.distance() > MAX_CLEAR_DISTANCE || Character.isLetterOrDigit(best.codePoint())) {
                glyphs++;
                clear += best.distance() <= MAX_CLEAR_DISTANCE ? 1 : 0;
                if (distance(sample, claims.applyAsInt(sample.glyph)) <= best.distance() + CLAIM_MARGIN) {
                    upheld++;
                } else if (best.distance() <= ShapeMatcher.CLOSE && SIMPLE_SHAPES.indexOf(best.codePoint()) < 0) {
                    refuting.add(best.codePoint());
                }
            }
            foreign += best != null && isForeign(sample.shape(), best.distance()) ? 1 : 0;
        }
        return new Tally(glyphs, upheld, clear, foreign, refuting.size());
    }

    private static boolean isForeign(Shape shape, double latinDistance) {
        double limit = Math.min(latinDistance - FOREIGN_MARGIN, ShapeMatcher.CLOSE);
        return limit > 0
                && FOREIGN_LETTERS
                        .chars()
                        .mapToObj(letter -> ShapeMatcher.closest(shape, letter, 0))
                        .anyMatch(letter -> letter != null && letter.distance() < limit);
    }

    private static double distance(Sample sample, int claim) {
        return claim == Glyph.UNKNOWN ? Double.POSITIVE_INFINITY : ShapeMatcher.distance(sample.shape(), claim);
    }
}
