package dev.platen.raster;

import static dev.platen.raster.Pictures.DOT;
import static dev.platen.raster.Pictures.page;
import static dev.platen.raster.Pictures.pixels;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.platen.OutputOptions;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.QrCode;
import dev.platen.barcode.Symbol;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BarcodeTest {
    /** A QR Code of 21 modules, each of 5 dots. */
    private static Page label(Rotation turn) throws BarcodeDataException {
        Symbol symbol = new QrCode(QrCode.Level.M).encode("PLATEN").symbol(5 * DOT, 5 * DOT);
        return page(
                200,
                200,
                new Mark.Barcode(symbol, turn.ofBox(105 * DOT, 105 * DOT).moved(1000, 1000), Paint.BLACK));
    }

    @ParameterizedTest
    @EnumSource(Rotation.class)
    void aSymbolScansInEveryTurnAtAResolutionThatIsNotItsOwn(Rotation turn)
            throws BarcodeDataException, ReaderException {
        Raster raster = Rasterizer.render(label(turn), OutputOptions.DEFAULT.withDpi(203));

        RGBLuminanceSource picture = new RGBLuminanceSource(raster.width(), raster.height(), pixels(raster));
        assertEquals(
                "PLATEN",
                new QRCodeReader()
                        .decode(new BinaryBitmap(new HybridBinarizer(picture)))
                        .getText());
    }

    @ParameterizedTest
    @CsvSource({"203, 3", "300, 5", "600, 10"})
    void everyModuleHasTheSameWholeNumberOfPixels(int dpi, int module) throws BarcodeDataException {
        List<String> inked =
                Pictures.rows(Rasterizer.render(label(Rotation.NONE), OutputOptions.DEFAULT.withDpi(dpi))).stream()
                        .filter(row -> row.contains("#"))
                        .toList();

        // The seventh row crosses two finder patterns and the timing pattern between them.
        String timing = inked.get(6 * module);
        assertEquals(21 * module, inked.size());
        assertEquals(
                "#######.#.#.#.#######".replace("#", "#".repeat(module)).replace(".", ".".repeat(module)),
                timing.substring(timing.indexOf('#'), timing.lastIndexOf('#') + 1));
    }
}
