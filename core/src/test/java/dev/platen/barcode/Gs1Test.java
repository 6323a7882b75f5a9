package dev.platen.barcode;

import static dev.platen.barcode.Code128.FNC1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class Gs1Test {
    private static BarPattern encode(String data) throws BarcodeDataException {
        return Gs1.code128(new Code128(Code128.Subset.B, 6), data);
    }

    @Test
    void aShippingContainerCodeGainsItsCheckDigit() throws Exception {
        BarPattern pattern = encode("0034001234500000017");

        assertEquals("(00)340012345000000172", pattern.text());
        assertTrue(Code128Test.values(pattern).startsWith("105 102 0 34 0 12 34 50 0 0 1 72 "));
    }

    @Test
    void anItemNumberOfThirteenDigitsGainsItsCheckDigit() throws Exception {
        assertEquals("(01)14001234567898", encode("011400123456789").text());
    }

    @Test
    void fixedLengthsAndSeparatorsDivideTheReadableLine() throws Exception {
        BarPattern pattern = encode("0114001234567898" + "3102001250" + "10LOT7" + FNC1 + "21A");

        assertEquals("(01)14001234567898(3102)001250(10)LOT7(21)A", pattern.text());
    }

    @Test
    void parenthesesBecomeSeparatorsOnlyAfterValuesOfVariableLength() throws Exception {
        assertEquals(
                "1726123110A(B)\u001D215", encode("(17)261231(10)A(B)(21)5").data());
    }

    @Test
    void anOpeningFnc1IsNotDoubled() throws Exception {
        assertEquals(Code128Test.values(encode("10AB")), Code128Test.values(encode(FNC1 + "10AB")));
    }

    @Test
    void anUnknownIdentifierIsShownAsItIs() throws Exception {
        assertEquals("(20)075512", encode("20075512").text());
    }
}
