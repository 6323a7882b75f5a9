package dev.platen.spi.recovery;

import dev.platen.font.Glyph;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Finds the rule behind a font's codes, if it has one: EBCDIC, or ASCII shifted by a constant. */
final class CodeRule {

    /** Codes in order of first use fit a shift for a few glyphs by chance, but not for most of a font. */
    private static final double MIN_SHARE = 0.7;

    static final int MIN_GLYPHS = 4;

    private static final String EBCDIC = "IBM037";

    private CodeRule() {}

    /** From a code to its character or {@link Glyph#UNKNOWN}, by the rule that most letters and digits follow, if any. */
    static Optional<IntUnaryOperator> of(Collection<GlyphReading> readings) {
        List<GlyphReading> plain = readings.stream()
                .filter(reading -> reading.codePoint() <= 'z' && Character.isLetterOrDigit(reading.codePoint()))
                .toList();
        if (plain.size() < MIN_GLYPHS) {
            return Optional.empty();
        }
        Map<Integer, Integer> shifts = new TreeMap<>();
        plain.forEach(
                reading -> shifts.merge(reading.codePoint() - reading.glyph().index(), 1, Integer::sum));
        int shift =
                Collections.max(shifts.entrySet(), Map.Entry.comparingByValue()).getKey();
        IntUnaryOperator shifted = code -> code + shift > ' ' && code + shift <= '~' ? code + shift : Glyph.UNKNOWN;
        for (IntUnaryOperator rule : List.of(shifted, CodeRule::fromEbcdic)) {
            long following = plain.stream()
                    .filter(reading -> rule.applyAsInt(reading.glyph().index()) == reading.codePoint())
                    .count();
            if (following >= MIN_SHARE * plain.size()) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    /** The EBCDIC code pages agree on letters, digits and common punctuation. Shapes decide the rest. */
    private static int fromEbcdic(int code) {
        return code > 0xFF || !Charset.isSupported(EBCDIC)
                ? Glyph.UNKNOWN
                : new String(new byte[] {(byte) code}, Charset.forName(EBCDIC)).charAt(0);
    }
}
