package dev.platen.spi.recovery;

import dev.platen.font.Glyph;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known about one glyph, and the character that it is taken for. */
final class GlyphReading {
    /** No glyph of a text face that was tried is further than this from its character. */
    static final double MAX_LEGIBLE_DISTANCE = 0.22;

    /** Candidates whose costs differ by less than this cannot be told apart by shape. */
    private static final double CLOSE_CALL = 0.04;

    /** The heights of a letter in two typefaces differ by less than this, as a logarithm; those of o and O by more. */
    private static final double SIZE_TOLERANCE = 0.1;

    private static final double SIZE_WEIGHT = 0.5;
    /** Small capitals and raised digits have the wrong size, so size never outweighs a clear shape. */
    private static final double MAX_SIZE_COST = 0.07;

    private static final double ADVANCE_WEIGHT = 0.03;

    private static final int OFTEN = 20;

    /** A typeface has one glyph for each character, so a second glyph is likelier to be the runner-up. */
    private static final double TAKEN_COST = 0.05;

    /** What a candidate gains if a rule that fits the font's other codes gives it. */
    private static final double RULE_BONUS = 0.15;

    /** The height of a capital in ems, in most typefaces. */
    private static final double USUAL_CAPITAL = 0.68;

    private final Glyph glyph;
    private final Neighbours neighbours = new Neighbours();
    private List<Candidate> candidates = List.of();
    private @Nullable Candidate chosen;
    private int codePoint = Glyph.UNKNOWN;
    private int byRule = Glyph.UNKNOWN;
    private double margin;
    private boolean isRead;
    private boolean showsSize;

    // The logarithms of the heights of capitals around its appearances, in its ems.
    private double capitalSum;
    private int capitalCount;

    GlyphReading(Glyph glyph) {
        this.glyph = glyph;
    }

    Glyph glyph() {
        return glyph;
    }

    int codePoint() {
        return codePoint;
    }

    Neighbours neighbours() {
        return neighbours;
    }

    boolean isRead() {
        return isRead;
    }

    /** Takes the glyph for the character that its font's tables give, or else for the one that it looks most like. */
    void read(int inTables, ShapeMatcher matcher) {
        isRead = true;
        Silhouette ink = Silhouette.of(glyph.shape());
        if (ink == null) {
            codePoint = ' ';
        } else if (inTables != Glyph.UNKNOWN) {
            codePoint = inTables;
            chosen = ShapeMatcher.closest(Shape.of(ink), inTables, 0);
            showsSize = chosen != null && Character.isLetterOrDigit(inTables);
        } else if (!ink.isBarcode()) {
            consider(matcher.candidates(ink));
        }
    }

    private void consider(List<Candidate> likeliestFirst) {
        candidates = likeliestFirst;
        choose(Set.of());
        Candidate best = chosen;
        showsSize = best != null
                && Character.isLetterOrDigit(best.codePoint())
                && candidates.stream()
                        .filter(rival -> rival.cost() < best.cost() + CLOSE_CALL)
                        .allMatch(rival ->
                                Math.abs(StrictMath.log(rival.capital() / best.capital())) < 2 * SIZE_TOLERANCE);
    }

    void expect(int character) {
        byRule = character;
    }

    /** Whether the glyph tells the size of its type, as e does and o does not. */
    boolean showsSize() {
        return showsSize;
    }

    /** The height of a capital of its type, in its ems, if it is the character that it is taken for. */
    double ownCapital() {
        return chosen == null ? USUAL_CAPITAL : chosen.capital();
    }

    boolean hasCapitalAround() {
        return capitalCount > 0;
    }

    /** The em of its type in the ems that its font states, which some drivers make up. */
    double trueEm() {
        return (hasCapitalAround() ? StrictMath.exp(capitalSum / capitalCount) : ownCapital()) / USUAL_CAPITAL;
    }

    /** Notes the height of capitals around one appearance, in the glyph's ems. */
    void addCapital(double ems) {
        capitalSum += StrictMath.log(ems);
        capitalCount++;
    }

    /** How much more the second choice cost than the first. */
    double margin() {
        return margin;
    }

    /** Picks the candidate that best fits all that is known, and prefers one that no other glyph has taken. */
    void choose(Set<Integer> taken) {
        double least = Double.POSITIVE_INFINITY;
        margin = Double.POSITIVE_INFINITY;
        // A wrong digit does the most harm and is the hardest to notice, so no digit gives way to another.
        boolean keepsDigit = !taken.isEmpty() && Character.isDigit(codePoint);
        for (Candidate candidate : candidates) {
            double bonus = candidate.codePoint() == byRule ? RULE_BONUS : 0;
            double cost = candidate.cost() + sizeCost(candidate) + neighbours.cost(candidate.codePoint()) - bonus;
            cost += frequencyCost(candidate);
            boolean isTaken =
                    taken.contains(candidate.codePoint()) || (keepsDigit && Character.isDigit(candidate.codePoint()));
            cost += isTaken ? TAKEN_COST : 0;
            if (candidate.distance() - bonus > MAX_LEGIBLE_DISTANCE) {
                continue;
            }
            margin = Math.min(margin, Math.abs(cost - least));
            if (cost < least) {
                margin = least - cost;
                least = cost;
                chosen = candidate;
                codePoint = candidate.codePoint();
            }
        }
    }

    /** The more often a glyph prints, the less likely it is to be a rare letter. */
    private double frequencyCost(Candidate candidate) {
        double often = Math.min(capitalCount, OFTEN) / (double) OFTEN;
        return Character.isLetter(candidate.codePoint()) ? often * candidate.rarity() * ShapeMatcher.RARITY_COST : 0;
    }

    private double sizeCost(Candidate candidate) {
        if (capitalCount == 0) {
            return 0;
        }
        double capital = capitalSum / capitalCount;
        double tolerance = Character.isLetterOrDigit(candidate.codePoint()) ? SIZE_TOLERANCE : 3 * SIZE_TOLERANCE;
        double excess = Math.max(0, Math.abs(StrictMath.log(candidate.capital()) - capital) - tolerance);
        double advance = glyph.advance() > 0 && candidate.advance() > 0
                ? Math.abs(StrictMath.log(glyph.advance() / candidate.advance()) - capital)
                : 0;
        return Math.min(SIZE_WEIGHT * excess, MAX_SIZE_COST) + ADVANCE_WEIGHT * Math.min(advance, 1);
    }
}
