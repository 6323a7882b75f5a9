package dev.platen.pdf.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
    private static String token(Syntax syntax) {
        return new String(syntax.toBytes(), StandardCharsets.ISO_8859_1).strip();
    }

    @Property(seed = "1")
    void anIntegerIsWrittenAsJavaWritesIt(@ForAll int value) {
        assertEquals(Integer.toString(value), token(new Syntax().integer(value)));
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, .01",
        "-12.5, -12.5",
        "792, 792",
        "0.2399994, .239999",
        "0.9999999, 1",
        "-1e-9, 0",
        "NaN, 0",
        "1e300, 1000000000",
        "-Infinity, -1000000000"
    })
    void aRealIsShortAndHasNoExponent(double value, String expected) {
        assertEquals(expected, token(new Syntax().real(value)));
    }
}
