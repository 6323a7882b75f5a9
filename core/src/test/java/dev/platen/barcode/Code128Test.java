package dev.platen.barcode;

import static dev.platen.barcode.Code128.CODE_A;
import static dev.platen.barcode.Code128.CODE_B;
import static dev.platen.barcode.Code128.CODE_C;
import static dev.platen.barcode.Code128.FNC1;
import static dev.platen.barcode.Code128.FNC2;
import static dev.platen.barcode.Code128.FNC3;
import static dev.platen.barcode.Code128.FNC4;
import static dev.platen.barcode.Code128.SHIFT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.oned.Code128Reader;
import dev.platen.barcode.Code128.Subset;
import java.util.Map;
import java.util.StringJoiner;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class Code128Test {
    private static final Code128 B = new Code128(Subset.B, 6);

    @Test
    void fiveDigitsStayInSubsetB() throws Exception {
        assertEquals("104 33 34 17 18 19 20 21 72", values(B.encode("AB12345")));
    }

    @Test
    void sixDigitsChangeToSubsetCAndAnOddDigitComesLast() throws Exception {
        assertEquals("104 33 34 99 12 34 56 100 23 86", values(B.encode("AB1234567")));
    }

    @Test
    void aRunThatOpensTheDataStartsInSubsetC() throws Exception {
        assertEquals("105 20 26 7 15 52", values(B.encode("20260715")));
    }

    @Test
    void subsetCIsNoStartForLetters() throws Exception {
        assertEquals("104 33 34", values(new Code128(Subset.C, 6).encode("A")));
    }

    @Test
    void anExplicitSubsetEndsAutomaticChanges() throws Exception {
        assertEquals("104 18 16 18 22 16 23 17 21 80", values(B.encode(CODE_B + "20260715")));
    }

    @Test
    void explicitCodesChangeSubsetInMidData() throws Exception {
        // 103 + 33 + 2 x 99 + 3 x 12 + 4 x 100 + 5 x 65 = 1095 = 10 x 103 + 65
        assertEquals("103 33 99 12 100 65 65", values(B.encode(CODE_A + "A" + CODE_C + "12" + CODE_B + "a")));
    }

    @Test
    void aLoneControlCodeIsShifted() throws Exception {
        assertEquals("104 65 98 73 66 24", values(B.encode("a\tb")));
        assertEquals(values(B.encode("a\tb")), values(B.encode("a" + SHIFT + "\tb")));
    }

    @Test
    void functionCharactersHaveTheirValuesAndAreNotShown() throws Exception {
        BarPattern pattern = B.encode("A" + FNC1 + FNC2 + FNC3 + "B");

        assertEquals("104 33 102 97 96 34 53", values(pattern));
        assertEquals("AB", pattern.text());
    }

    @Test
    void fnc4ReachesTheUpperHalfOfLatin1() throws Exception {
        assertEquals("é", B.encode(FNC4 + "i").data());
        assertEquals(values(B.encode(FNC4 + "i")), values(B.encode("é")));
    }

    @Test
    void aCharacterBeyondLatin1IsRefused() {
        BarcodeDataException refusal = assertThrows(BarcodeDataException.class, () -> B.encode("5€"));

        assertEquals("Code 128 cannot encode code 8364 at position 2", refusal.getMessage());
    }

    @Property(tries = 400, seed = "128")
    void anyDataReadsBack(@ForAll("data") String data, @ForAll Subset start) throws Exception {
        BarPattern pattern = new Code128(start, 4).encode(data);
        String plain = data.replaceAll("[" + CODE_A + CODE_B + CODE_C + SHIFT + "]", "");

        assertEquals(plain, pattern.data());
        assertEquals(plain, scan(pattern).getText());
    }

    @Provide
    Arbitrary<String> data() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.strings().numeric().ofMaxLength(7),
                Arbitraries.strings().withCharRange('\0', '\u00FF').ofMaxLength(3),
                Arbitraries.of(CODE_A, CODE_B, CODE_C, SHIFT).map(String::valueOf));
        return piece.list().ofMaxSize(8).map(pieces -> String.join("", pieces) + "x");
    }

    private static Result scan(BarPattern pattern) throws ReaderException {
        return new Code128Reader().decodeRow(0, Shapes.scanLine(pattern, BarWidths.ofModule(1), 1), Map.of());
    }

    /** The symbol values that ZXing sees, from the start character to the check character. */
    static String values(BarPattern pattern) throws ReaderException {
        byte[] raw = scan(pattern).getRawBytes();
        StringJoiner values = new StringJoiner(" ");
        for (int i = 0; i < raw.length - 1; i++) {
            values.add(Byte.toString(raw[i]));
        }
        return values.toString();
    }
}
