package dev.platen.raster.internal.draw;

import dev.platen.ColorMode;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import java.util.List;

/**
 * Finds the smallest pixel format that shows some marks faithfully. Shades of black are dithered, so they do not call
 * for grey.
 */
public final class PageColors {
    private boolean gray;
    private boolean color;

    private PageColors() {}

    public static Raster.Format formatFor(List<Mark> marks, ColorMode mode) {
        return switch (mode) {
            case AUTO -> smallestFormat(marks);
            case MONO -> Raster.Format.BILEVEL;
            case GRAY -> Raster.Format.GRAY;
            case RGB -> Raster.Format.RGB;
        };
    }

    private static Raster.Format smallestFormat(List<Mark> marks) {
        PageColors used = new PageColors();
        used.addAll(marks);
        return used.color ? Raster.Format.RGB : used.gray ? Raster.Format.GRAY : Raster.Format.BILEVEL;
    }

    private void addAll(List<Mark> marks) {
        for (int i = 0; i < marks.size() && !color; i++) {
            Mark mark = marks.get(i);
            if (mark instanceof Mark.Image image) {
                add(image.paint());
                add(image.raster());
            } else if (mark instanceof Mark.Painted painted) {
                add(painted.paint());
            } else if (mark instanceof Mark.Clipped clipped) {
                addAll(clipped.marks());
            } else {
                addAll(((Mark.Group) mark).marks());
            }
        }
    }

    private void add(Paint paint) {
        if (paint.texture() instanceof Texture.Solid solid) {
            add(solid.rgb());
        } else if (paint.texture() instanceof Texture.Shade shade) {
            color |= !Colors.isGray(shade.rgb());
        } else if (paint.texture() instanceof Texture.Tile tile) {
            add(tile.cell().format() == Raster.Format.BILEVEL ? tile.rgb() : Colors.BLACK);
            add(tile.cell());
        }
    }

    private void add(Raster raster) {
        if (raster.format() == Raster.Format.BILEVEL) {
            return;
        }
        boolean onlyGray = raster.format() == Raster.Format.GRAY;
        for (int y = 0; y < raster.height() && !color && !(gray && onlyGray); y++) {
            for (int x = 0; x < raster.width(); x++) {
                add(raster.rgb(x, y));
            }
        }
    }

    private void add(int rgb) {
        if (rgb != Colors.BLACK && rgb != Colors.WHITE) {
            gray = true;
            color |= !Colors.isGray(rgb);
        }
    }
}
