package dev.platen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
    @ParameterizedTest
    @CsvSource({
        "Letter, 61200, 79200",
        "4x6in, 28800, 43200",
        "4 x 6 in, 28800, 43200",
        "25.4x50.8mm, 7200, 14400",
        "72x144pt, 7200, 14400"
    })
    void namesAndSizesAreRead(String text, double width, double height) {
        assertEquals(width, Paper.parse(text).width(), 1e-6);
        assertEquals(height, Paper.parse(text).height(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4x6", "0x6in", "quarto", ""})
    void aSizeNeedsItsUnitAndAnArea(String text) {
        assertThrows(IllegalArgumentException.class, () -> Paper.parse(text));
    }
}
