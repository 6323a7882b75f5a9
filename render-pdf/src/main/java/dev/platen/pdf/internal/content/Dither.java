package dev.platen.pdf.internal.content;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces tones with the rasteriser's own dots when the output is black and white, and otherwise changes nothing. */
final class Dither {
    /** The side of a tint's tile, in dots: a multiple of the side of the rasteriser's screen. */
    private static final int SCREEN = 16;

    private static final int MAX_CELL_SIDE = 1024;
    private static final int MAX_CACHED = 256;

    private record Key(Texture texture, int dpi) {}

    private final OutputOptions options;
    private final Map<Key, Texture> known = new HashMap<>();

    Dither(OutputOptions options) {
        this.options = options;
    }

    Paint apply(Paint paint, int dpi) {
        Texture texture = paint.texture();
        if (options.color() != ColorMode.MONO
                || texture instanceof Texture.Solid
                || (texture instanceof Texture.Tile tile && tile.cell().format() == Raster.Format.BILEVEL)) {
            return paint;
        }
        Key key = new Key(texture, dpi);
        Texture dots = known.get(key);
        if (dots == null) {
            if (known.size() == MAX_CACHED) {
                known.clear();
            }
            dots = dots(texture, dpi);
            known.put(key, dots);
        }
        return paint.withTexture(dots);
    }

    /** The image, or the part of it that shows in an area as a bilevel one. */
    Mark.Image apply(Mark.Image image, Box area, int dpi) {
        if (options.color() != ColorMode.MONO || image.raster().format() == Raster.Format.BILEVEL) {
            return image;
        }
        Mark plain = new Mark.Image(image.raster(), image.placement(), Paint.BLACK);
        Mark.Image dots = RasterFallback.of(List.of(plain), image.bounds().intersection(area), dpi, options);
        return new Mark.Image(dots.raster(), dots.placement(), image.paint());
    }

    private Texture dots(Texture texture, int dpi) {
        double dot = Units.dot(dpi);
        Box cell = new Box(0, 0, SCREEN * dot, SCREEN * dot);
        if (texture instanceof Texture.Tile tile) {
            Box own = tile.placement()
                    .bounds(new Box(0, 0, tile.cell().width(), tile.cell().height()));
            double maxSide = MAX_CELL_SIDE * dot;
            cell = new Box(0, 0, Math.min(own.width(), maxSide), Math.min(own.height(), maxSide));
        }
        Mark fill = new Mark.Fill(cell, Paint.BLACK.withTexture(texture));
        Mark.Image dots = RasterFallback.of(List.of(fill), cell, dpi, options);
        return new Texture.Tile(dots.raster(), dots.placement(), Colors.BLACK);
    }
}
