package dev.platen.hpgl.internal.state;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cell that RF defines: a pen number for each dot at 300 dpi. */
public final class RasterPattern {
    private static final Transform DOTS = Transform.scaling(Units.dot(300), Units.dot(300));

    private final int width;
    private final int height;
    private final byte[] dots;
    private final int highestPen;
    private int[] cellColors = new int[0];
    private @Nullable Raster cell;

    public RasterPattern(int width, int height, byte[] dots) {
        this.width = width;
        this.height = height;
        this.dots = dots;
        int highest = 1;
        for (byte pen : dots) {
            highest = Math.max(highest, pen & 0xFF);
        }
        this.highestPen = highest;
    }

    /** The pattern in the pens' present colours, but for pen 1, whose colour is given. */
    Texture texture(PenPalette pens, int firstPen, Transform anchor, PageBudget memory) {
        int[] colors = new int[highestPen + 1];
        for (int pen = 0; pen < colors.length; pen++) {
            colors[pen] = pens.color(pen);
        }
        boolean bilevel = highestPen == 1 && colors[0] == Colors.WHITE;
        // A bilevel cell takes its colour from the texture, so it serves every pen.
        colors[1] = bilevel ? Colors.BLACK : firstPen;
        if (cell == null || !Arrays.equals(colors, cellColors)) {
            Raster.Format format = bilevel ? Raster.Format.BILEVEL : Raster.Format.RGB;
            cell = Raster.generate(format, width, height, (x, y) -> colors[dots[y * width + x] & 0xFF]);
            cellColors = colors;
            memory.accept((long) cell.stride() * height);
        }
        return new Texture.Tile(cell, DOTS.then(anchor), firstPen);
    }
}
