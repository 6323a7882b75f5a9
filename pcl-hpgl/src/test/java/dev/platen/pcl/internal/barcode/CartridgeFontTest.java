package dev.platen.pcl.internal.barcode;

import static dev.platen.pcl.internal.barcode.BarcodeJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.BarcodeFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class CartridgeFontTest {
    @Test
    void code39ScansAtBothPitches() throws Exception {
        assertEquals("AB 12", print("<ESC>(0Y<ESC>(s0p8.1h12v0s0b0T*AB 12*").scan(BarcodeFormat.CODE_39));
        assertEquals("AB 12", print("<ESC>(0Y<ESC>(s0p4.6h12v0s0b0T*AB 12*").scan(BarcodeFormat.CODE_39));
    }

    @Test
    void eachCharacterAndEachSpaceBetweenSymbolsTakesOnePitch() throws Exception {
        BarcodeJob job = print("<ESC>(0Y<ESC>(s0p4.6h12v0s0b0T*A*  *B*");

        // Five characters at 4.6 an inch are 652 dots.
        assertEquals(1200 + 652, job.dots(1).get(0));
    }

    @Test
    void retailDigitsMustCarryTheirCheckDigit() throws Exception {
        assertEquals(
                "048123456786",
                print("<ESC>(8Y<ESC>(s1p12v0s3b0T(048123-456786(").scan(BarcodeFormat.UPC_A));
        assertEquals(
                List.of("pcl.barcode-data"), print("<ESC>(8Y(048123-456780(").problems());
    }

    @Test
    void anotherSymbolSetReturnsToText() throws Exception {
        BarcodeJob job = print("<ESC>(15Y*304715*<ESC>(10Utext");

        assertEquals(List.of("30471"), job.data());
        assertEquals(List.of("text"), job.texts());
    }
}
