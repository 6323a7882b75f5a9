package dev.platen.raster.internal.format;

import dev.platen.Diagnostic;
import dev.platen.DiagnosticCode;
import dev.platen.JobCode;
import dev.platen.raster.internal.draw.PageLayout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a format of each picture. Pages in a row that have the same picture become one format with their quantity. */
final class ZplLabels implements RasterWriter.Files {
    /** What an earlier job may have left that would move, turn, scale, invert or keep a label. The unit comes first. */
    private static final String RESETS = "^MUD,200,200^JMA^MCY^PON^PMN^LRN^LS0^LT0^LH0,0^FWN,0";

    /** The widest head that is sold as 4 in prints 4.16 in, which is 1,248 dots at 300 dpi. */
    private static final double MAX_HEAD_INCHES = 4.16;

    // The guide's bounds on ^LL and ^PQ.
    private static final int MAX_LENGTH = 32_000;
    private static final int MAX_QUANTITY = 99_999_999;

    private final SingleFile file;
    private final Map<DiagnosticCode, Diagnostic> warnings = new LinkedHashMap<>();
    private @Nullable EncodedPage open;
    private long quantity;

    ZplLabels(SingleFile file) {
        this.file = file;
    }

    @Override
    public void accept(EncodedPage page) throws IOException {
        int copies = Math.max(1, page.page.sheet().copies());
        if (open == null || !open.isSamePicture(page) || quantity + copies > MAX_QUANTITY) {
            boolean isFirst = open == null;
            endFormat();
            startFormat(page.layout, isFirst);
            page.writeTo(file.out());
            checkSize(page.layout, page.page.number());
            open = page;
        }
        quantity += copies;
    }

    @Override
    public void finish() throws IOException {
        endFormat();
        file.complete();
    }

    @Override
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings.values());
    }

    private void startFormat(PageLayout layout, boolean isFirst) throws IOException {
        int width = layout.width();
        int height = layout.height();
        write("^XA\n" + RESETS + "\n^PW" + width + "\n^LL" + height + "\n");
        if (isFirst) {
            // ^MCY acts only after a label has printed, so a white box covers a picture that ^MCN has kept.
            write("^FO0,0^GB" + width + "," + height + "," + Math.min(width, height) + ",W^FS\n");
        }
    }

    private void endFormat() throws IOException {
        if (quantity > 0) {
            write("^PQ" + quantity + "\n^XZ\n");
            quantity = 0;
        }
    }

    private void checkSize(PageLayout layout, int number) {
        double inches = (double) layout.width() / layout.dpi();
        if (inches > MAX_HEAD_INCHES) {
            warn(
                    JobCode.LABEL_TOO_WIDE,
                    String.format(Locale.ROOT, "page %d is %.2f in wide", number, inches)
                            + "; a Zebra with a 4 in head cuts it off (--paper sets the stock, and --rotate turns the label)");
        }
        if (layout.height() > MAX_LENGTH) {
            warn(
                    JobCode.LABEL_TOO_LONG,
                    "page " + number + " is " + layout.height() + " dots long, and ZPL's ^LL allows " + MAX_LENGTH
                            + "; a Zebra cuts it off");
        }
    }

    /** The first such label speaks for all. */
    private void warn(DiagnosticCode code, String message) {
        warnings.putIfAbsent(code, code.with(message));
    }

    private void write(String commands) throws IOException {
        file.out().write(commands.getBytes(StandardCharsets.US_ASCII));
    }
}
