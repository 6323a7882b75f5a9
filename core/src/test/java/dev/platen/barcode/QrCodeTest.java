package dev.platen.barcode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.DecodeHintType;
import com.google.zxing.EncodeHintType;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.DecoderResult;
import com.google.zxing.qrcode.decoder.Decoder;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.decoder.Version;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.QrCode.Level;
import java.util.HexFormat;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QrCodeTest {
    @ParameterizedTest
    @EnumSource
    void everyVersionFilledToTheBrimReadsBackWithNoCorrection(Level level) throws Exception {
        for (int number = 1; number <= 40; number++) {
            Version version = Version.getVersionForNumber(number);
            int checks = version.getECBlocksForLevel(ErrorCorrectionLevel.valueOf(level.name()))
                    .getTotalECCodewords();
            int capacity = version.getTotalCodewords() - checks - (number < 10 ? 2 : 3);
            String data = "platen".repeat(500).substring(0, capacity);

            ModuleMatrix matrix = new QrCode(level).encode(data);

            assertEquals(17 + 4 * number, matrix.width());
            DecoderResult result = decode(matrix);
            assertEquals(data, result.getText());
            assertEquals(0, result.getErrorsCorrected());
        }
    }

    @Test
    void modulesAreThoseOfZxingUnderTheMaskThatZintChooses() throws Exception {
        String masks = "422303332555334642344665222225222222";
        int length = 1;
        for (int i = 0; i < masks.length(); i++) {
            String data = "thequickbrownfox".repeat(150).substring(0, length);
            var mask = Map.of(EncodeHintType.QR_MASK_PATTERN, masks.substring(i, i + 1));
            ByteMatrix expected =
                    Encoder.encode(data, ErrorCorrectionLevel.M, mask).getMatrix();
            BitMatrix actual = Shapes.bits(new QrCode(Level.M).encode(data));

            assertEquals(expected.toString(), actual.toString(" 1", " 0"), "length " + length);
            length += 1 + length / 5;
        }
    }

    @Test
    void digitsGiveTheCodewordsOfTheStandardsExample() throws Exception {
        byte[] codewords = decode(new QrCode(Level.M).encode("01234567")).getRawBytes();

        assertArrayEquals(HexFormat.of().parseHex("10200c566180ec11ec11ec11ec11ec11"), codewords);
    }

    @Test
    void mixingModesSavesAVersion() throws Exception {
        // 56 bytes would need version 4; 32 bytes and 24 alphanumerics take 413 of the 440 bits of version 3.
        assertEquals(
                29,
                new QrCode(Level.L)
                        .encode("https://example.org/assets/tags/" + "A1B2C3D4".repeat(3))
                        .width());
    }

    @Test
    void structuredAppendCarriesPositionCountAndParity() throws Exception {
        DecoderResult result = decode(new QrCode(Level.M, 2, 3, 0x5A).encode("PART"));

        assertEquals(0x12, result.getStructuredAppendSequenceNumber());
        assertEquals(0x5A, result.getStructuredAppendParity());
    }

    @Test
    void aGs1SymbolKeepsPercentSignsApartFromSeparators() throws Exception {
        DecoderResult result =
                decode(new QrCode(Level.M).encode(Code128.FNC1 + "10ABCDEF%GHIJK" + Code128.FNC1 + "215"));

        assertEquals("10ABCDEF%GHIJK\u001D215", result.getText());
        assertEquals(3, result.getSymbologyModifier());
    }

    @Test
    void utf8IsReportedAsScannersReadIt() throws Exception {
        assertEquals(
                "é", new QrCode(Level.M).encode("\u00C3\u00A9").symbol(1, 1).data());
    }

    @Test
    void theLargestSymbolHolds7089Digits() throws Exception {
        assertEquals(177, new QrCode(Level.L).encode("7".repeat(7089)).width());
        assertEquals(Fault.LENGTH, LinearCodesTest.fault(() -> new QrCode(Level.M).encode("7".repeat(7089))));
    }

    @Property(tries = 200, seed = "18004")
    void anyMixtureReadsBackAndIsNoLargerThanZxingMakesIt(@ForAll("mixtures") String data, @ForAll Level level)
            throws Exception {
        ModuleMatrix matrix = new QrCode(level).encode(data);

        assertEquals(data, decode(matrix).getText());
        assertTrue(matrix.width()
                <= Encoder.encode(data, ErrorCorrectionLevel.valueOf(level.name()))
                        .getMatrix()
                        .getWidth());
    }

    @Provide
    Arbitrary<String> mixtures() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(30),
                Arbitraries.strings().withChars("AZ09 $%*+-./:").ofMinLength(1).ofMaxLength(30),
                Arbitraries.strings()
                        .withCharRange('\0', '\u00FF')
                        .ofMinLength(1)
                        .ofMaxLength(9));
        return piece.list().ofMinSize(1).ofMaxSize(12).map(pieces -> String.join("", pieces));
    }

    private static DecoderResult decode(ModuleMatrix matrix) throws Exception {
        return new Decoder().decode(Shapes.bits(matrix), Map.of(DecodeHintType.CHARACTER_SET, "ISO-8859-1"));
    }
}
