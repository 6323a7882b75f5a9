package dev.platen.hpgl.internal.plot;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.device.Cursor;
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
final class RtlState {
    /** The oldest palette is dropped beyond this, so that pushes without pops cannot fill the memory. */
    private static final int MAX_PUSHED_PALETTES = 64;

    /** The logical operation that paints the source, whatever the texture and the page hold. */
    private static final int SOURCE_ONLY = 204;

    final Limits limits;
    final Cursor cursor = new Cursor();

    /** The unit that cursor moves are counted in. */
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
    RtlState(JobContext job, LongSupplier offset) {
        this.offset = offset;
        this.job = job;
        this.limits = job.settings().limits();
        setPlotSize(PlotSize.of(job));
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
        cursor.setFrame(size.rasterToSheet());
    }

    PlotSize plotSize() {
        return size;
    }

    void startPage() {
        cursor.moveTo(0, 0);
        opensPage = false;
    }

    /** Whether the first mark of the page is a raster. */
    boolean opensPage() {
        return opensPage;
    }

    void pushPalette() {
        if (palettes.size() == MAX_PUSHED_PALETTES) {
            palettes.removeLast();
        }
        palettes.push(palette);
    }

    void popPalette() {
        palette = palettes.isEmpty() ? palette : palettes.pop();
    }

    void downloadPattern(byte[] data) {
        patternBytes += data.length;
        limits.check(Limit.FONT_MEMORY, patternBytes);
        patterns.put(patternId, Pattern.parse(data, limits).colored(palette));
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
        cursor.setX(mode % 2 == 0 ? 0 : cursor.x());
        double across = mode >= 2 && sourceWidth > 0 ? destinationWidth / sourceWidth : 0;
        double down = mode >= 2 && sourceHeight > 0 ? destinationHeight / sourceHeight : 0;
        pixelWidth = across > 0 ? across : down > 0 ? down : pixel;
        pixelHeight = down > 0 ? down : pixelWidth;
        int width = sourceWidth > 0
                ? sourceWidth
                : (int) Math.ceil((size.width() > 0 ? size.width() : PlotSize.MAX_ROLL_WIDTH) / pixel);
        image = new RasterImage(palette, width, sourceHeight > 0 ? sourceHeight : Integer.MAX_VALUE, limits);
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
            Transform placement = new Transform(pixelWidth, 0, 0, step, cursor.x(), cursor.y()).then(cursor.frame());
            int rgb = raster.format() == Raster.Format.BILEVEL ? foreground : Colors.BLACK;
            Paint paint = new Paint(
                    new Texture.Solid(rgb), operation == SOURCE_ONLY ? Paint.NORMAL : operation, opaqueSource, true);
            job.device().add(new Mark.Image(raster, placement, paint));
        }
        if (sourceWidth == 0 && ended.lostInkAtRight()) {
            job.report(
                    HpglCode.OUTSIDE_PLOT,
                    offset.getAsLong(),
                    "raster rows are wider than the plot; they are cut off at its edge. Give PS a larger width");
        }
        cursor.setY(cursor.y() + ended.rows() * step);
    }
}
