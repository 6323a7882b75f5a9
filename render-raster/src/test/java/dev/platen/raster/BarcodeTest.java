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
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Code128;
import dev.platen.barcode.QrCode;
import dev.platen.barcode.ReadableLine;
import dev.platen.barcode.Symbol;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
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

    /** A module of 5 dots is 3.38 pixels at 203 dpi and shrinks to 3; at 170 dpi it is 2.83 and grows to 3. */
    @ParameterizedTest
    @CsvSource({"203, NONE", "203, HALF_TURN", "170, NONE", "170, HALF_TURN"})
    void theReadableLineStaysInTheMiddleOfBarsThatChangeTheirWidth(int dpi, Rotation turn) throws BarcodeDataException {
        ReadableLine line = new ReadableLine(ReadableLine.atPitch(ResidentFamily.MONO.regular(), 30 * DOT), 100 * DOT);
        List<Mark> marks = new Code128(Code128.Subset.B, 6)
                .encode("HOHOH")
                .marks(BarWidths.ofModule(5 * DOT), 50 * DOT, 0, line, Paint.BLACK);
        Mark[] placed = Marks.transformed(
                        marks, turn.ofBox(450 * DOT, 100 * DOT).moved(50 * DOT, 20 * DOT))
                .toArray(Mark[]::new);

        List<String> inked =
                Pictures.rows(Rasterizer.render(page(600, 150, placed), OutputOptions.DEFAULT.withDpi(dpi))).stream()
                        .filter(row -> row.contains("#"))
                        .toList();

        String upper = inked.get(2);
        String lower = inked.get(inked.size() - 3);
        assertEquals(
                (upper.indexOf('#') + upper.lastIndexOf('#')) / 2.0,
                (lower.indexOf('#') + lower.lastIndexOf('#')) / 2.0,
                1.5);
    }
}
