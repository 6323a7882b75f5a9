package dev.platen.pcl.internal.barcode;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.GlobalHistogramBinarizer;
import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.page.Units;
import dev.platen.raster.Rasterizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A job that starts with the cursor two inches from the left of the sheet and three from its top. */
record BarcodeJob(List<Page> pages, JobResult result) {
    private static final int DPI = 300;

    static BarcodeJob print(String text) throws IOException {
        byte[] bytes = ("<ESC>E<ESC>*p525x750Y" + text).replace("<ESC>", "\033").getBytes(StandardCharsets.ISO_8859_1);
        List<Page> pages = new ArrayList<>();
        return new BarcodeJob(pages, Platen.create().read(new ByteArrayInputStream(bytes), pages::add));
    }

    <M extends Mark> List<M> marks(Class<M> type) {
        return pages.stream().flatMap(page -> page.find(type).stream()).toList();
    }

    List<String> data() {
        return marks(Mark.Barcode.class).stream()
                .map(mark -> mark.symbol().data())
                .toList();
    }

    List<String> texts() {
        return marks(Mark.Text.class).stream().map(Mark.Text::text).toList();
    }

    /** The left, top, right and bottom of a barcode in 1/600 inch. */
    List<Integer> dots(int index) {
        Box box = marks(Mark.Barcode.class).get(index).bounds();
        return List.of(dots(box.left()), dots(box.top()), dots(box.right()), dots(box.bottom()));
    }

    static int dots(double length) {
        return (int) Math.round(length / Units.dot(600));
    }

    /** The codes of the warnings and errors. */
    List<String> problems() {
        return result.diagnostics().stream()
                .filter(each -> each.severity() != Severity.NOTE)
                .map(Diagnostic::code)
                .toList();
    }

    /** What ZXing reads from the rendered page where the first barcode is. */
    String scan(BarcodeFormat format) throws NotFoundException {
        Raster raster = Rasterizer.render(pages.get(0), OutputOptions.DEFAULT.withDpi(DPI));
        Box area = marks(Mark.Barcode.class).get(0).bounds().grown(0.3 * Units.INCH);
        double dot = Units.dot(DPI);
        int width = (int) (area.width() / dot);
        int[] pixels = new int[width * (int) (area.height() / dot)];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = raster.rgb((int) (area.left() / dot) + i % width, (int) (area.top() / dot) + i / width);
        }
        var image = new BinaryBitmap(
                new GlobalHistogramBinarizer(new RGBLuminanceSource(width, pixels.length / width, pixels)));
        return new MultiFormatReader()
                .decode(image, Map.of(DecodeHintType.POSSIBLE_FORMATS, List.of(format)))
                .getText();
    }
}
