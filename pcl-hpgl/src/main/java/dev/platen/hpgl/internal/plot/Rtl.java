package dev.platen.hpgl.internal.plot;

import dev.platen.Limit;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.hp.internal.raster.Compression;
import dev.platen.hp.internal.raster.RasterImage;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.JobContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The state of HP RTL, the raster language of plotters. Lengths are in page units, from the top left of the plot. */
final class Rtl {
    private static final int DEEPEST_STACK = 64;
    private static final int SOURCE_ONLY = 204;

    double x;
    double y;

    /** What cursor moves are counted in. */
    double unit;

    double pixel;
    int sourceWidth;
    int sourceHeight;
    double destinationWidth;
    double destinationHeight;
    Compression compression = Compression.UNENCODED;
    boolean rowsRunUp;
    Palette palette = Palette.BLACK_AND_WHITE;
    final double[] components = new double[3];
    int foreground = Colors.BLACK;
    int operation = Paint.NORMAL;
    boolean opaqueSource;
    int patternId;

    private final JobContext job;
    private final LongSupplier offset;
    private final Deque<Palette> palettes = new ArrayDeque<>();
    private final Map<Integer, Pattern> patterns = new HashMap<>();
    private long patternBytes;
    private PlotSize size;
    private @Nullable RasterImage image;
    private double pixelWidth;
    private double pixelHeight;
    private boolean opensPage;

    /** The offset tells how far the job has been read. */
    Rtl(JobContext job, LongSupplier offset, PlotSize size) {
        this.offset = offset;
        this.job = job;
        this.size = size;
        this.unit = Units.dot(
                switch (job.pjl("RESOLUTION").orElse("")) {
                    case "600" -> 600;
                    case "1200" -> 1200;
                    default -> job.settings().resolution().orElse(300);
                });
        this.pixel = unit;
    }

    void setPlotSize(PlotSize newSize) {
        size = newSize;
    }

    double sheetX() {
        return size.rasterToSheet().x(x, y);
    }

    double sheetY() {
        return size.rasterToSheet().y(x, y);
    }

    void moveToSheet(double sheetX, double sheetY) {
        Transform back = size.rasterToSheet().inverse();
        x = back.x(sheetX, sheetY);
        y = back.y(sheetX, sheetY);
    }

    void startPage() {
        x = 0;
        y = 0;
        opensPage = false;
    }

    /** Whether the first mark of the page is a raster. */
    boolean opensPage() {
        return opensPage;
    }

    void pushPalette() {
        if (palettes.size() == DEEPEST_STACK) {
            palettes.removeLast();
        }
        palettes.push(palette);
    }

    void popPalette() {
        palette = palettes.isEmpty() ? palette : palettes.pop();
    }

    void downloadPattern(byte[] data) {
        patternBytes += data.length;
        job.settings().limits().check(Limit.FONT_MEMORY, patternBytes);
        patterns.put(patternId, Pattern.parse(data, job.settings().limits()).colored(palette));
    }

    @Nullable
    Pattern pattern(int id) {
        return patterns.get(id);
    }

    boolean isInRaster() {
        return image != null;
    }

    /** Modes 0 and 2 start at the left edge and 1 and 3 at the cursor; 2 and 3 scale to the destination size. */
    RasterImage startRaster(int mode) {
        endRaster();
        x = mode % 2 == 0 ? 0 : x;
        double across = mode >= 2 && sourceWidth > 0 ? destinationWidth / sourceWidth : 0;
        double down = mode >= 2 && sourceHeight > 0 ? destinationHeight / sourceHeight : 0;
        pixelWidth = across > 0 ? across : down > 0 ? down : pixel;
        pixelHeight = down > 0 ? down : pixelWidth;
        int width = sourceWidth > 0
                ? sourceWidth
                : (int) Math.ceil((size.width() > 0 ? size.width() : PlotSize.WIDEST_ROLL) / pixel);
        image = new RasterImage(
                palette,
                width,
                sourceHeight > 0 ? sourceHeight : Integer.MAX_VALUE,
                job.settings().limits());
        return image;
    }

    /** The raster in progress; rows that come without one start it. */
    RasterImage raster() {
        return image != null ? image : startRaster(0);
    }

    void endRaster() {
        RasterImage ended = image;
        if (ended == null) {
            return;
        }
        image = null;
        Raster raster = sourceWidth > 0 ? ended.raster() : ended.trimmed();
        double step = rowsRunUp ? -pixelHeight : pixelHeight;
        if (raster.width() > 0 && raster.height() > 0) {
            opensPage |= !job.device().hasMarks();
            Transform placement = new Transform(pixelWidth, 0, 0, step, x, y).then(size.rasterToSheet());
            int rgb = raster.format() == Raster.Format.BILEVEL ? foreground : Colors.BLACK;
            Paint paint = new Paint(
                    new Texture.Solid(rgb), operation == SOURCE_ONLY ? Paint.NORMAL : operation, opaqueSource, true);
            job.device().add(new Mark.Image(raster, placement, paint));
        }
        if (sourceWidth == 0 && ended.lostInkAtRight()) {
            job.report(
                    HpglCode.OUTSIDE_PLOT,
                    offset.getAsLong(),
                    0,
                    "raster rows are wider than the plot; they are cut off at its edge. Give PS a larger width");
        }
        y += ended.rows() * step;
    }
}
