package dev.platen.raster.internal.draw;

import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.raster.internal.image.ImagePainter;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.PixelPaint;
import dev.platen.raster.internal.surface.PixelPattern;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Converts each {@link Paint} to a {@link PixelPaint}, and caches the cells of tiles at the page's resolution. */
@SuppressWarnings(
        "ReferenceEquality") // Marks share their paint, and comparing its parts would cost more than it saves.
final class PixelPaints {
    private static final long MAX_BYTES = 2 << 20;
    private static final int ENTRY_BYTES = 128;

    /** A cell larger than this many pixels is not scaled in advance. */
    private static final int MAX_CELL_SIDE = 4096;

    /** A cell that is no whole number of pixels is repeated to about this length first, which keeps its pitch and tone. */
    private static final int MIN_ROUNDED_CELL_SIDE = 64;

    /** A scale this close to a whole number is whole but for rounding errors. */
    private static final double MAX_SCALE_ERROR = 1e-9;

    /** Bounds the repeats of a cell that is greatly reduced. */
    private static final double MIN_PIXELS_PER_SAMPLE = 0.25;

    private record ScaledCell(Transform toPixels, PixelPattern.Tiled pattern) {}

    private final IdentityHashMap<Raster, ScaledCell> cells = new IdentityHashMap<>();
    private final DrawingBudget budget;
    private long bytes;
    private @Nullable Paint lastPaint;
    private @Nullable PageLayout lastLayout;
    private PixelPaint lastPixelPaint = PixelPaint.BLACK;

    PixelPaints(DrawingBudget budget) {
        this.budget = budget;
    }

    PixelPaint of(Paint paint, PageLayout layout) {
        if (paint != lastPaint || layout != lastLayout) {
            PixelPattern pattern = pattern(paint.texture(), layout.toPixels());
            lastPixelPaint = new PixelPaint(pattern, paint.operation(), paint.opaqueSource(), paint.opaqueTexture());
            lastPaint = paint;
            lastLayout = layout;
        }
        return lastPixelPaint;
    }

    private PixelPattern pattern(Texture texture, Transform pageToPixels) {
        if (texture instanceof Texture.Solid solid) {
            return new PixelPattern.Plain(solid.rgb());
        } else if (texture instanceof Texture.Shade shade) {
            return new PixelPattern.Tint(shade.rgb(), shade.coverage());
        }
        Texture.Tile tile = (Texture.Tile) texture;
        Raster cell = tile.cell();
        if (cell.width() == 0 || cell.height() == 0) {
            return new PixelPattern.Plain(Colors.WHITE);
        }
        Transform toPixels = tile.placement().then(pageToPixels);
        Box box = toPixels.bounds(new Box(0, 0, cell.width(), cell.height()));
        if (cell.format() != Raster.Format.BILEVEL || !(Math.max(box.width(), box.height()) <= MAX_CELL_SIDE)) {
            return new PixelPattern.Sampled(cell, toPixels.inverse(), tile.rgb());
        }
        return scaled(cell, toPixels).at(PixelBox.snap(toPixels.e()), PixelBox.snap(toPixels.f()), tile.rgb());
    }

    private PixelPattern.Tiled scaled(Raster cell, Transform toPixels) {
        ScaledCell known = cells.get(cell);
        if (known == null || !known.toPixels().hasSameAxes(toPixels)) {
            known = new ScaledCell(toPixels, scale(cell, toPixels));
            bytes += ENTRY_BYTES + known.pattern().bytes() + cell.heapBytes();
            if (bytes > MAX_BYTES) {
                cells.clear();
                bytes = 0;
            }
            cells.put(cell, known);
        }
        return known.pattern();
    }

    private PixelPattern.Tiled scale(Raster cell, Transform toPixels) {
        Raster block = repeated(
                cell,
                repeats(cell.width(), Math.abs(toPixels.a() + toPixels.b())),
                repeats(cell.height(), Math.abs(toPixels.c() + toPixels.d())));
        Box box = toPixels.bounds(new Box(0, 0, block.width(), block.height()));
        MonoSurface scaled = new MonoSurface(budget);
        scaled.reset(Math.max(1, PixelBox.snap(box.width())), 0, Math.max(1, PixelBox.snap(box.height())));
        ImagePainter.paint(block, toPixels.moved(-box.left(), -box.top()), scaled);
        return PixelPattern.Tiled.of(scaled.toBitmap(scaled.band()));
    }

    private static int repeats(int samples, double pixelsPerSample) {
        if (Math.abs(pixelsPerSample - Math.max(1, Math.rint(pixelsPerSample))) < MAX_SCALE_ERROR) {
            return 1;
        }
        return (int) Math.ceil(MIN_ROUNDED_CELL_SIDE / (samples * Math.max(MIN_PIXELS_PER_SAMPLE, pixelsPerSample)));
    }

    private static Raster repeated(Raster cell, int across, int down) {
        if (across * down == 1) {
            return cell;
        }
        return Raster.generate(
                Raster.Format.BILEVEL,
                cell.width() * across,
                cell.height() * down,
                (x, y) -> cell.rgb(x % cell.width(), y % cell.height()));
    }
}
