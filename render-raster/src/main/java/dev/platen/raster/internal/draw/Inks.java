package dev.platen.raster.internal.draw;

import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.raster.internal.image.ImagePainter;
import dev.platen.raster.internal.surface.Effort;
import dev.platen.raster.internal.surface.Ink;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.Pattern;
import dev.platen.raster.internal.surface.Window;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Turns paints into inks, and keeps the cells of their tiles at the page's resolution. */
@SuppressWarnings(
        "ReferenceEquality") // Marks share their paint, and comparing its parts would cost more than it saves.
final class Inks {
    private static final long MOST_BYTES = 2 << 20;
    private static final int ENTRY_BYTES = 128;

    /** A cell larger than this many pixels is not scaled in advance. */
    private static final int LONGEST_CELL = 4096;

    /** A cell that is no whole number of pixels is repeated to about this length first, which keeps its pitch and tone. */
    private static final int SHORTEST_ROUNDED_CELL = 64;

    private record ScaledCell(Transform toPixels, Pattern.Tiled pattern) {}

    private final IdentityHashMap<Raster, ScaledCell> cells = new IdentityHashMap<>();
    private final Effort effort;
    private long bytes;
    private @Nullable Paint lastPaint;
    private @Nullable PageLayout lastLayout;
    private Ink lastInk = Ink.BLACK;

    Inks(Effort effort) {
        this.effort = effort;
    }

    Ink of(Paint paint, PageLayout layout) {
        if (paint != lastPaint || layout != lastLayout) {
            Pattern pattern = pattern(paint.texture(), layout.toPixels());
            lastInk = new Ink(pattern, paint.operation(), paint.opaqueSource(), paint.opaqueTexture());
            lastPaint = paint;
            lastLayout = layout;
        }
        return lastInk;
    }

    private Pattern pattern(Texture texture, Transform pageToPixels) {
        if (texture instanceof Texture.Solid solid) {
            return new Pattern.Plain(solid.rgb());
        } else if (texture instanceof Texture.Shade shade) {
            return new Pattern.Tint(shade.rgb(), shade.coverage());
        }
        Texture.Tile tile = (Texture.Tile) texture;
        Raster cell = tile.cell();
        if (cell.width() == 0 || cell.height() == 0) {
            return new Pattern.Plain(Colors.WHITE);
        }
        Transform toPixels = tile.placement().then(pageToPixels);
        Box box = toPixels.bounds(new Box(0, 0, cell.width(), cell.height()));
        if (cell.format() != Raster.Format.BILEVEL || !(Math.max(box.width(), box.height()) <= LONGEST_CELL)) {
            return new Pattern.Sampled(cell, toPixels.inverse(), tile.rgb());
        }
        return scaled(cell, toPixels).at(Window.snap(toPixels.e()), Window.snap(toPixels.f()), tile.rgb());
    }

    private Pattern.Tiled scaled(Raster cell, Transform toPixels) {
        ScaledCell known = cells.get(cell);
        if (known == null || !Transforms.haveSameAxes(known.toPixels(), toPixels)) {
            known = new ScaledCell(toPixels, scale(cell, toPixels));
            bytes += ENTRY_BYTES + known.pattern().bytes() + (long) cell.stride() * cell.height();
            if (bytes > MOST_BYTES) {
                cells.clear();
                bytes = 0;
            }
            cells.put(cell, known);
        }
        return known.pattern();
    }

    private Pattern.Tiled scale(Raster cell, Transform toPixels) {
        Raster block = repeated(
                cell,
                repeats(cell.width(), Math.abs(toPixels.a() + toPixels.b())),
                repeats(cell.height(), Math.abs(toPixels.c() + toPixels.d())));
        Box box = toPixels.bounds(new Box(0, 0, block.width(), block.height()));
        MonoSurface scaled = new MonoSurface(effort);
        scaled.reset(Math.max(1, Window.snap(box.width())), 0, Math.max(1, Window.snap(box.height())));
        ImagePainter.paint(block, toPixels.moved(-box.left(), -box.top()), scaled);
        return Pattern.Tiled.of(scaled.toBitmap(scaled.band()));
    }

    private static int repeats(int samples, double pixelsPerSample) {
        if (Math.abs(pixelsPerSample - Math.max(1, Math.rint(pixelsPerSample))) < 1e-9) {
            return 1;
        }
        return (int) Math.ceil(SHORTEST_ROUNDED_CELL / (samples * Math.max(0.25, pixelsPerSample)));
    }

    private static Raster repeated(Raster cell, int across, int down) {
        if (across * down == 1) {
            return cell;
        }
        int width = cell.width() * across;
        int height = cell.height() * down;
        int stride = Raster.Format.BILEVEL.stride(width);
        byte[] samples = new byte[stride * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (cell.rgb(x % cell.width(), y % cell.height()) == Colors.BLACK) {
                    samples[y * stride + (x >> 3)] |= (byte) (0x80 >> (x & 7));
                }
            }
        }
        return Raster.wrap(Raster.Format.BILEVEL, width, height, samples);
    }
}
