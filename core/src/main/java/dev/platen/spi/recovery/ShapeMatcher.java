package dev.platen.spi.recovery;

import dev.platen.spi.recovery.ReferenceStyle.Reference;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares glyphs with the characters of the resident faces. It serves one job. */
final class ShapeMatcher {
    /** At this distance a glyph is so like a character that no other need be tried. */
    static final double CLOSE = 0.09;

    /** The characters that can be recognised, each group rarer than the one before. Accents come on top. */
    private static final List<String> REPERTOIRE = List.of(
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,-:()/’",
            ";!?'\"“”$%&*+=@#_<>[]–—•ﬁﬂ",
            "‘\\{}|~^ﬀﬃﬄ€£¥§©®™°±×çÇßøØæÆœ",
            "`„«»¿¡¢¶†‡·…÷½¼¾µ≤≥→←■◆♦ŒłŁąęĄĘşðþ");

    /** What each step in rarity adds to the cost, so that a close call goes to the commoner character. */
    static final double RARITY_COST = 0.015;

    private static final String ACCENTS = "˙´`ˆ˜¨ˇ˚˝";
    private static final String COMBINING_ACCENTS = "\u0307\u0301\u0300\u0302\u0303\u0308\u030C\u030A\u030B";
    private static final String ACCENTED_LETTERS = "aceınorsuyzgACDEINORSTUYZG";
    /** The accent's share in the distance of an accented letter. It is small, so it is drawn less exactly. */
    private static final double ACCENT_SHARE = 0.2;

    /** A candidate that costs this much more than the best cannot win by its size, neighbours or code. */
    private static final double MAX_EXTRA_COST = 0.2;

    /** A character that costs this much in all the main styles will not win in another. */
    private static final double HOPELESS = 0.3;

    /** Bounds the time that a job can spend here. A long report in twenty fonts has about 1,500 glyphs. */
    private static final int MAX_MATCHES = 20_000;

    private static final int MAX_REMEMBERED = 2048;

    /** A driver may download the same glyphs again for each page. */
    private final Map<Silhouette, List<Candidate>> remembered = new HashMap<>();

    private int matches;

    /** The distance to one character, or to the first of its styles that is close. Infinite if no face has it. */
    static double distance(Shape shape, int codePoint) {
        double least = Double.POSITIVE_INFINITY;
        for (ReferenceStyle style : ReferenceStyle.ALL) {
            for (Reference known : style.references(codePoint)) {
                least = Math.min(least, shape.distance(known.shape()));
            }
            if (least <= CLOSE || Double.isInfinite(least)) {
                break;
            }
        }
        return least;
    }

    /** What a glyph may be, the likeliest first. Empty once the job has had all its matches. */
    List<Candidate> candidates(Silhouette ink) {
        List<Candidate> known = remembered.get(ink);
        if (known != null || matches == MAX_MATCHES) {
            return known != null ? known : List.of();
        }
        matches++;
        if (remembered.size() == MAX_REMEMBERED) {
            remembered.clear();
        }
        List<Candidate> found = match(ink);
        remembered.put(ink, found);
        return found;
    }

    private static List<Candidate> match(Silhouette ink) {
        Shape shape = Shape.of(ink);
        List<Candidate> all = new ArrayList<>();
        for (int rarity = 0; rarity < REPERTOIRE.size(); rarity++) {
            for (char character : REPERTOIRE.get(rarity).toCharArray()) {
                Candidate candidate = closest(shape, character, rarity);
                if (candidate != null) {
                    all.add(candidate);
                }
            }
        }
        Silhouette.Parts parts = ink.parts();
        if (parts != null) {
            addAccented(Shape.of(parts.letter()), Shape.of(parts.accent()), all);
        }
        all.sort(Comparator.comparingDouble(Candidate::cost));
        double limit = all.get(0).cost() + MAX_EXTRA_COST;
        return all.stream().filter(candidate -> candidate.cost() <= limit).toList();
    }

    /** One character in the style that fits a shape best, or null if no face has it. */
    static @Nullable Candidate closest(Shape shape, int character, int rarity) {
        Candidate best = null;
        for (int style = 0; style < ReferenceStyle.ALL.size(); style++) {
            if (style == ReferenceStyle.MAIN_STYLES && (best == null || best.cost() > HOPELESS)) {
                break;
            }
            for (Reference known : ReferenceStyle.ALL.get(style).references(character)) {
                double distance = shape.distance(known.shape());
                double cost = distance + shape.detailCost(known.shape()) + rarity * RARITY_COST;
                if (best == null || cost < best.cost()) {
                    double capital = shape.reach() / known.shape().reach();
                    best = new Candidate(character, distance, cost, rarity, capital, known.advance());
                }
            }
        }
        return best;
    }

    /** A letter and its accent are matched apart, since the accent is too small a part of the whole to be told. */
    private static void addAccented(Shape body, Shape mark, List<Candidate> all) {
        double[] accents = new double[ACCENTS.length()];
        for (int i = 0; i < accents.length; i++) {
            Candidate accent = closest(mark, ACCENTS.charAt(i), 0);
            accents[i] = accent == null ? 1 : accent.distance();
        }
        for (int base : ACCENTED_LETTERS.chars().toArray()) {
            Candidate letter = closest(body, base, 0);
            for (int i = 0; letter != null && i < accents.length; i++) {
                String composed = compose(base, i);
                if (composed.length() == 1) {
                    int rarity = rarity(composed.charAt(0));
                    double distance = letter.distance() + ACCENT_SHARE * (accents[i] - letter.distance());
                    double cost = letter.cost() - letter.distance() + distance + rarity * RARITY_COST;
                    all.add(new Candidate(
                            composed.charAt(0), distance, cost, rarity, letter.capital(), letter.advance()));
                }
            }
        }
    }

    /** The accents of western Europe, which Latin-1 holds, are the commoner ones. */
    private static int rarity(char accented) {
        return accented == 'i' ? 0 : accented <= 0xFF ? 1 : 2;
    }

    private static String compose(int base, int accent) {
        if (base == 'ı' && accent == 0) {
            return "i";
        }
        String apart = (base == 'ı' ? "i" : Character.toString(base)) + COMBINING_ACCENTS.charAt(accent);
        return Normalizer.normalize(apart, Normalizer.Form.NFC);
    }
}
