package dev.platen.pgl.internal.barcode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.common.GlobalHistogramBinarizer;
import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.raster.Rasterizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs written for a 203 dpi printer go through the rasteriser, and ZXing reads the pixels. */
class ScanTest {
    private static final Map<String, Rotation> DIRECTIONS = Map.of(
            "",
            Rotation.NONE,
            "CW;",
            Rotation.CLOCKWISE,
            "INV;",
            Rotation.HALF_TURN,
            "CCW;",
            Rotation.COUNTER_CLOCKWISE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C3/9;                             | BIN-42               | CODE_39      | BIN-42
            C3/9CD;XRD2:2:5:5;H5;             | BIN-42               | CODE_39      | BIN-428
            C3/9;X1A;                         | a1                   | CODE_39      | +A1
            CODE93;X1.5;                      | Box-93               | CODE_93      | Box-93
            C128A;XR1:1:2:2:3:3:4:4;          | AB12                 | CODE_128     | AB12
            C128B;XRD1:1:2:2:3:3:4:4;         | Ab1234567            | CODE_128     | Ab1234567
            C128C;X2;                         | 20260715             | CODE_128     | 20260715
            UCC-128;                          | 0034001234500000017  | CODE_128     | 00340012345000000172
            CODABARCD;                        | A37859B              | CODABAR      | 37859+
            I-2/5CD;X2;                       | 4712                 | ITF          | 047128
            I25GERMAN;                        | 21304003512          | ITF          | 213040035121
            ITF14;                            | 1400123456789        | ITF          | 14001234567898
            UPCSHIP;XRD3:3:7:7;               | 1400123456789        | ITF          | 14001234567898
            UPC-A;                            | 04812345678          | UPC_A        | 048123456786
            UPC-E;                            | 04250000067          | UPC_E        | 04256738
            UPC-E0;                           | 425673               | UPC_E        | 04256738
            EAN8;SCB;                         | 5012345              | EAN_8        | 50123452
            EAN13;                            | 400123456789         | EAN_13       | 4001234567891
            RSS14;                            | 1400123456789        | RSS_14       | 14001234567898
            RSS14;T6;                         | 011400123456789810AB | RSS_EXPANDED | (01)14001234567898(10)AB
            PDF417;                           | Stacked rows         | PDF_417      | Stacked rows
            PDF417;XD2;YD8;C3;S4;             | Stacked rows         | PDF_417      | Stacked rows
            QRCODE;XD5;T2;E3;                 | https://example.org  | QR_CODE      | https://example.org
            DATAMATRIX;XD6;C24;R24;ECC200;    | Square               | DATA_MATRIX  | Square
            DATAMATRIX;XD6;SH2;ECC200;        | An oblong symbol     | DATA_MATRIX  | An oblong symbol
            AZTEC;XD6;                        | Bullseye             | AZTEC        | Bullseye
            MAXICODE;M4;                      | Hexagons             | MAXICODE     | Hexagons
            """)
    void readsBackInEveryDirectionAtEveryResolution(String parameters, String data, BarcodeFormat format, String read)
            throws Exception {
        for (Map.Entry<String, Rotation> direction : DIRECTIONS.entrySet()) {
            Page page = print(parameters + direction.getKey(), data);
            for (int dpi : new int[] {203, 300, 600}) {
                Result result = scan(page, dpi, direction.getValue(), format);

                assertEquals(read, result.getText(), direction.getKey() + dpi);
                assertNotEquals(180, result.getResultMetadata().get(ResultMetadataType.ORIENTATION), "read backwards");
            }
        }
    }

    @Test
    void aTurnedSymbolThatRoundingWidensStillStartsAtItsColumn() throws Exception {
        // Modules of 2 dots are 2.76 pixels at 280 dpi, and become 3. Column 70 is at pixel 95.
        Page page = print("C128B;INV;XRD2:2:4:4:6:6:8:8;", "GROWS");
        Raster raster =
                Rasterizer.render(page, OutputOptions.DEFAULT.withDpi(280).withRotation(Rotation.NONE));

        assertEquals(
                95,
                IntStream.range(0, 200)
                        .filter(x -> raster.rgb(x, 200) == Colors.BLACK)
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void addOnsReadBack() throws Exception {
        Result two = scan(print("EAN13+2;", "40012345678907"), 300, Rotation.NONE, BarcodeFormat.EAN_13);
        Result five = scan(print("UPC-A+5;", "0481234567851299"), 300, Rotation.NONE, BarcodeFormat.UPC_A);

        assertEquals("07", two.getResultMetadata().get(ResultMetadataType.UPC_EAN_EXTENSION));
        assertEquals("51299", five.getResultMetadata().get(ResultMetadataType.UPC_EAN_EXTENSION));
    }

    @Test
    void ucc128IsAnnouncedAsGs1() throws Exception {
        Result result = scan(print("UCC-128;", "10AB\016!215"), 300, Rotation.NONE, BarcodeFormat.CODE_128);

        assertEquals("]C1", result.getResultMetadata().get(ResultMetadataType.SYMBOLOGY_IDENTIFIER));
    }

    @Test
    void lineEndsAreDataInPdf417() throws Exception {
        assertEquals(
                "one\r\ntwo",
                scan(print("PDF417;", "one\r\ntwo"), 300, Rotation.NONE, BarcodeFormat.PDF_417)
                        .getText());
    }

    @Test
    void aCarrierMessageReadsBackFromMaxiCodeWhicheverCharacterIsShiftOut() throws Exception {
        String message = "[)>|n01|m96100010000|m840|m001|m1Z12345678|mUPSN|n|$";
        String read = "[)>\03601\03596100010000\035840\035001\0351Z12345678\035UPSN\036\004";

        for (String data : List.of(message, message.replace('|', '\016'))) {
            assertEquals(
                    read,
                    scan(print("MAXICODE;", data), 300, Rotation.NONE, BarcodeFormat.MAXICODE)
                            .getText());
        }
    }

    @Test
    void aMaxiCodeAddressIsClassCountryAndPostcode() throws Exception {
        Page page = print("MAXICODE;M3;", "001826EC1A1B\016;LONDON");

        assertEquals(
                "EC1A1B\035826\035001\035LONDON",
                scan(page, 300, Rotation.NONE, BarcodeFormat.MAXICODE).getText());
    }

    private static Page print(String parameters, String data) throws IOException {
        String job = """
                !PTX_SETUP
                ENGINE-WIDTH;4000:LENGTH;4000.
                PTX_END
                ~CREATE;LABEL
                SCALE;DOT;203;203
                BARCODE
                %s70;70
                "%s"
                STOP
                END
                ~EXECUTE;LABEL;1
                ~NORMAL
                """.formatted(parameters, data);
        List<Page> pages = new ArrayList<>();
        JobResult result =
                Platen.create().read(new ByteArrayInputStream(job.getBytes(StandardCharsets.ISO_8859_1)), pages::add);
        assertEquals(
                List.of(),
                result.diagnostics().stream()
                        .filter(each -> each.severity() != Severity.NOTE)
                        .filter(each -> !each.code().equals(BarcodeCode.STAND_IN.code.id()))
                        .toList());
        return pages.get(0);
    }

    /** Reads the part of the page round its barcode, turned back from the direction that the barcode should have. */
    private static Result scan(Page page, int dpi, Rotation direction, BarcodeFormat format) throws Exception {
        Raster raster =
                Rasterizer.render(page, OutputOptions.DEFAULT.withDpi(dpi).withRotation(Rotation.NONE));
        Box area = page.find(Mark.Barcode.class)
                .get(0)
                .bounds()
                .grown(0.3 * Units.INCH)
                .intersection(page.sheet().bounds());
        double dot = Units.dot(dpi);
        int width = (int) ((direction.swapsAxes() ? area.height() : area.width()) / dot);
        int height = (int) ((direction.swapsAxes() ? area.width() : area.height()) / dot);
        Transform toPage =
                direction.ofBox(width, height).moved(Math.floor(area.left() / dot), Math.floor(area.top() / dot));
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = raster.rgb((int) toPage.x(x + 0.5, y + 0.5), (int) toPage.y(x + 0.5, y + 0.5));
            }
        }
        Map<DecodeHintType, Object> hints = new EnumMap<>(DecodeHintType.class);
        hints.put(DecodeHintType.POSSIBLE_FORMATS, List.of(format));
        return new MultiFormatReader()
                .decode(
                        new BinaryBitmap(new GlobalHistogramBinarizer(new RGBLuminanceSource(width, height, pixels))),
                        hints);
    }
}
