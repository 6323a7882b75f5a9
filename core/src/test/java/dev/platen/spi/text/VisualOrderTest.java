package dev.platen.spi.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisualOrderTest {
    /** Capitals stand for Hebrew letters, as in the examples of Unicode's Annex 9, so that an editor shows the order. */
    private static String hebrew(String text) {
        StringBuilder replaced = new StringBuilder();
        text.chars().forEach(c -> replaced.append((char) (c >= 'A' && c <= 'Z' ? c - 'A' + 0x5D0 : c)));
        return replaced.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "bolt (m8), bolt (m8)",
        "ABC DEF, FED CBA",
        "car means CAR., car means RAC.",
        "ABC 120 DE, ED 120 CBA",
        "ABC (DE), (ED) CBA",
        "'  AB ', '  BA '",
        "A\u05b8B, BA\u05b8",
        "\u200fab CD, DC ab",
        "\u200e, ''"
    })
    void textIsPutInTheOrderInWhichItStands(String logical, String visual) {
        assertEquals(hebrew(visual), VisualOrder.of(hebrew(logical)));
    }

    @Test
    void joinedScriptsAreNamedButNotHebrewDigitsOrPresentationForms() {
        assertEquals(Optional.of("Arabic"), VisualOrder.scriptThatNeedsShaping("no. \u0633\u0644"));
        assertEquals(Optional.of("Devanagari"), VisualOrder.scriptThatNeedsShaping("\u0915\u093f"));
        assertEquals(Optional.empty(), VisualOrder.scriptThatNeedsShaping("\u05d0 \u0661\u0662 \ufeb3 \u4e2d"));
    }
}
