package dev.platen.pgl.internal.barcode;

import static dev.platen.pgl.internal.barcode.Block.define;
import static dev.platen.pgl.internal.barcode.Block.draw;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Box;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterLineTest {
    @Test
    void theLastTwoFieldsAreThePositionAndTheRestMayComeInAnyOrder() throws Exception {
        BarcodeDefinition definition = define("c3/9;dark;BF7;12;h8;cw;4.8;3.4;\t\t");

        assertEquals(
                List.of("C3/9", "4.8", "3.4"),
                List.of(definition.type(), definition.startRow(), definition.startColumn()));
        assertEquals(FieldKind.DYNAMIC, definition.kind());
        assertEquals(List.of(7, 12), List.of(definition.fieldNumber(), definition.fieldLength()));
    }

    @Test
    void incrementalFieldsAreToldFromTheOptionsThatStartAlike() throws Exception {
        assertEquals(FieldKind.INCREMENTAL, define("C128B;I;1;1").kind());
        assertEquals(FieldKind.DYNAMIC_INCREMENTAL, define("C128B;IBF2;6;1;1").kind());
        assertEquals(FieldKind.FIXED, define("QRCODE;INV;I0;1;1").kind());
    }

    @Test
    void aTypeOfFixedLengthNeedsNoLength() throws Exception {
        BarcodeDefinition definition = define("UPC-A+2;BF1;2;48");

        assertEquals("2", definition.startRow());
        assertEquals(11 + 1 + 2, definition.fieldLength());
    }

    @Test
    void onlyTwoDimensionalDataSpansLines() throws Exception {
        assertTrue(define("PDF417;1;1").allowsLineBreaks());
        assertFalse(define("C128B;1;1").allowsLineBreaks());
    }

    @Test
    void theGreatestExtentIsThatOfAFullField() throws Exception {
        // A start, 10 characters, a check character and a stop are 145 modules.
        assertEquals(
                List.of(0, 0, 145 * 5, 270),
                Block.dots(define("C128B;BF1;10;1;1").greatestExtent()));
        assertEquals(
                List.of(0, 0, (11 + 95 + 7) * 5, 390),
                Block.dots(define("EAN13;BF1;1;1").greatestExtent()));
    }

    @Test
    void aPdfLineIsToldFromAPdf417Line() {
        assertTrue(BarcodeDefinition.isReadableLine("pdf;B;X\t"));
        assertFalse(BarcodeDefinition.isReadableLine("PDF417;1;1"));
    }

    @Test
    void anUnknownOptionIsAWarning() throws Exception {
        assertEquals(List.of(BarcodeCode.OPTION), draw("C3/9;Q7;1;1", "A").warnings());
    }

    @Test
    void emptyDataDrawsNothing() throws Exception {
        assertEquals(List.of(), draw("EAN13;1;1", "").drawn().marks());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C3/5;1;1                 | 1              | 88
            C3/9;1                   | A              | 91
            QRCODE;E4;1;1            | A              | 91
            C3/9;H2;1;1              | A              | 95
            EAN8;H3;1;1              | 5012345        | 95
            I-2/5;1;1                | 12A4           | 96
            C128B;1;1                | A\016z         | 96
            UPC-E;1;1                | 04812345678    | 96
            QRCODE;I1;1;1            | B0009short     | 96
            EAN13;1;1                | 40012345678    | 97
            EAN13;1;1                | 4001234567890  | 97
            MSIA;1;1                 | 12345678901234 | 97
            C3/9;XR1:1:3;1;1         | A              | 100
            C3/9;XRD0:1:3:3;1;1      | A              | 100
            C3/9;XRD3:3:2:2;1;1      | A              | 100
            C128B;XRD2:2:4:4;1;1     | A              | 100
            """)
    void faultsHaveThePrintersNumbers(String line, String data, int number) {
        assertEquals(number, printerError(assertThrows(PglException.class, () -> draw(line, data))));
    }

    private static int printerError(PglException refusal) {
        return Arrays.stream(BarcodeCode.values())
                .filter(known -> known.code.equals(refusal.code()))
                .findFirst()
                .orElseThrow()
                .printerError;
    }

    @Property(tries = 1500, seed = "88")
    void anyBlockIsDrawnWithinItsExtentOrRefusedWithACode(@ForAll("lines") String line, @ForAll("data") String data) {
        try {
            Block block = draw(line, data);
            Box room = block.drawn().extent().grown(1);
            assertTrue(room.contains(block.drawn().marks().get(0).bounds()));
        } catch (PglException refusal) {
            assertTrue(printerError(refusal) > 0);
        }
    }

    @Provide
    Arbitrary<String> lines() {
        String types = """
                C3/9 CODE93 C128A C128C UCC-128 CODABARCD I-2/5CD I25GERMAN ITF14 MATRIX MSIB PLESSEY TELEPEN BC412CD
                UPC-A+5 UPC-E UPC-E0+2 EAN8 EAN13 POSTNET PLANET IMB ROYALBAR POSTBAR AUSTPOST FIM
                QRCODE DATAMATRIX AZTEC PDF417 MICROPDF417 MAXICODE RSS14""";
        Arbitrary<String> option = Combinators.combine(
                        Arbitraries.of(
                                "X XD XR Y H C R S T E M I SEG SH FULL COMPACT ASPECT W CW KIX RUNE".split(" ", -1)),
                        Arbitraries.of("", "0", "1", "2", "3", "6", "9", "12", "1.5", "999", "1:2", "1,2,3", "1:1:3:3"))
                .as(String::concat);
        return Combinators.combine(
                        Arbitraries.of(types.split("\\s", -1)), option.list().ofMaxSize(2))
                .as((type, options) -> type + ";" + String.join(";", options) + ";1;1");
    }

    @Provide
    Arbitrary<String> data() {
        return Arbitraries.oneOf(
                Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(21),
                Arbitraries.strings()
                        .withChars("0011ABN()|,!$%&' \016\035é")
                        .ofMinLength(1)
                        .ofMaxLength(24));
    }
}
