package dev.platen.raster.internal.image;

import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.Bits;
import dev.platen.raster.internal.surface.ColorChanges;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.Surface;
import java.util.Arrays;

/** Draws the visible part of a raster. Enlarging repeats pixels, as a printer does, and reducing averages them. */
public final class ImagePainter {
    /** Averaging a colour and dithering it take about this many drawing steps. */
    private static final int STEPS_PER_COLOR_PIXEL = 12;

    private static final int STEPS_PER_REDUCED_PIXEL = 3;

    /** Fetching a row of samples costs this much before its first word. */
    private static final int STEPS_PER_SOURCE_ROW = 64;

    private final TurnedImage image;
    private final ImageAxis columns;
    private final ImageAxis rows;
    private final PixelBox visible;
    private final Surface target;

    private ImagePainter(Raster raster, Transform toPixels, Surface target) {
        Box box = toPixels.bounds(new Box(0, 0, raster.width(), raster.height()));
        this.image = new TurnedImage(raster, toPixels);
        this.columns = ImageAxis.of(box.left(), box.right(), image.width());
        this.rows = ImageAxis.of(box.top(), box.bottom(), image.height());
        this.visible =
                new PixelBox(columns.start(), rows.start(), columns.end(), rows.end()).intersection(target.clip());
        this.target = target;
    }

    /** Draws a raster through a transform that keeps the axes. No pixel is painted twice. */
    public static void paint(Raster raster, Transform toPixels, Surface target) {
        ImagePainter painter = new ImagePainter(raster, toPixels, target);
        if (painter.visible.isEmpty() || raster.width() == 0 || raster.height() == 0) {
            return;
        }
        if (raster.format() != Raster.Format.BILEVEL) {
            painter.spendOnEachPixel(STEPS_PER_COLOR_PIXEL);
            painter.paintColors();
        } else if (painter.columns.reduces() || painter.rows.reduces()) {
            painter.spendOnEachPixel(STEPS_PER_REDUCED_PIXEL);
            new BilevelReducer(painter.image, painter.columns, painter.rows, painter.visible).paint(target);
        } else {
            painter.paintBits();
        }
    }

    /** Counts the visible pixels or the samples behind them, whichever are more. */
    private void spendOnEachPixel(int steps) {
        long down = Math.max(visible.height(), (long) visible.height() * rows.samples() / rows.pixels());
        target.budget().spend(steps * down * Math.max(visible.width(), image.width()));
    }

    private void paintBits() {
        TurnedImage.BitRows source = image.new BitRows();
        boolean stretched = columns.pixels() != columns.samples();
        ColorChanges changes = new ColorChanges(stretched ? image.width() : 0);
        int[] edges = stretched ? visibleEdges() : new int[0];
        long[] row = new long[stretched ? Bits.words(visible.width()) : 0];
        int x = stretched ? visible.left() : columns.start();
        int width = stretched ? visible.width() : image.width();
        for (int y = visible.top(); y < visible.bottom(); ) {
            int sample = rows.firstSample(y);
            target.budget().spend(STEPS_PER_SOURCE_ROW + DrawingBudget.STEPS_PER_LOOK_UP * Bits.words(image.width()));
            long[] bits = source.row(sample);
            if (stretched) {
                changes.find(bits, 0, 0, Bits.words(image.width()));
                target.budget().spend(DrawingBudget.STEPS_PER_LOOK_UP * changes.end());
                stretch(changes, edges, row);
                bits = row;
            }
            for (int end = Math.min(visible.bottom(), rows.firstPixel(sample + 1)); y < end; y++) {
                target.bits(y, x, bits, 0, width);
            }
        }
    }

    /** Where each sample of a row starts, counted from the left of the visible part and cut to it. */
    private int[] visibleEdges() {
        int[] edges = new int[image.width() + 1];
        for (int sample = 0; sample < edges.length; sample++) {
            edges[sample] = Math.max(0, Math.min(visible.width(), columns.firstPixel(sample) - visible.left()));
        }
        return edges;
    }

    private static void stretch(ColorChanges changes, int[] edges, long[] row) {
        Arrays.fill(row, 0);
        for (int i = changes.start(); i < changes.end(); i += 2) {
            int left = edges[changes.positions()[i]];
            int right = edges[changes.positions()[i + 1]];
            if (left < right) {
                Bits.set(row, 0, left, right);
            }
        }
    }

    private void paintColors() {
        int[] firsts = new int[visible.width()];
        int[] ends = new int[visible.width()];
        for (int i = 0; i < firsts.length; i++) {
            firsts[i] = columns.firstSample(visible.left() + i);
            ends[i] = columns.endSample(visible.left() + i);
        }
        int[] row = new int[visible.width()];
        for (int y = visible.top(), last = -1; y < visible.bottom(); y++) {
            int top = rows.firstSample(y);
            if (top != last) {
                last = top;
                int bottom = rows.endSample(y);
                for (int i = 0; i < row.length; i++) {
                    row[i] =
                            i > 0 && firsts[i] == firsts[i - 1] ? row[i - 1] : average(firsts[i], top, ends[i], bottom);
                }
            }
            target.colors(y, visible.left(), row);
        }
    }

    private int average(int left, int top, int right, int bottom) {
        long count = (long) (right - left) * (bottom - top);
        if (count == 1) {
            return image.rgb(left, top);
        }
        long red = count / 2;
        long green = count / 2;
        long blue = count / 2;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int rgb = image.rgb(x, y);
                red += rgb >> 16;
                green += rgb >> 8 & 0xFF;
                blue += rgb & 0xFF;
            }
        }
        return Colors.rgb((int) (red / count), (int) (green / count), (int) (blue / count));
    }
}
