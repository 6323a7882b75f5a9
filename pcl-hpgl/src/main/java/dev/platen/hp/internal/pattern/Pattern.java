package dev.platen.hp.internal.pattern;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.hp.internal.color.Palette;
import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.CommandException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A cell of dots that tiles an area: one of HP's cross-hatches, or a user-defined pattern.
 *
 * @param indexed whether the dots are palette indices rather than ink
 */
public record Pattern(Raster dots, boolean indexed, int xResolution, int yResolution) {
    public static final int CROSS_HATCHES = 6;

    private static final int DEFAULT_RESOLUTION = 300;
    private static final int BILEVEL_FORMAT = 0;
    private static final int COLOR_FORMAT = 1;
    private static final int RESOLUTION_FORMAT = 20;
    private static final int HEADER = 8;
    private static final int RESOLUTION_HEADER = 12;

    private static final class CrossHatches {
        static final int SIDE = 16;
        static final Pattern[] ALL = {draw(1), draw(2), draw(3), draw(4), draw(5), draw(6)};

        static Pattern draw(int style) {
            Raster cell = Raster.generate(
                    Raster.Format.BILEVEL, SIDE, SIDE, (x, y) -> isInked(style, x, y) ? Colors.BLACK : Colors.WHITE);
            return new Pattern(cell, false, DEFAULT_RESOLUTION, DEFAULT_RESOLUTION);
        }

        /** Straight lines are two dots thick and pass through the middle; diagonals are three dots wide. */
        static boolean isInked(int style, int x, int y) {
            return switch (style) {
                case 1 -> y == SIDE / 2 - 1 || y == SIDE / 2;
                case 2 -> isInked(1, y, x);
                case 3 -> isInked(4, SIDE - 1 - x, y);
                case 4 -> Math.floorMod(x - y + 1, SIDE) < 3;
                case 5 -> isInked(1, x, y) || isInked(2, x, y);
                default -> isInked(3, x, y) || isInked(4, x, y);
            };
        }
    }

    /** Style 1 to 6: horizontal, vertical, rising and falling lines, a square grid and a diagonal grid. */
    public static Pattern crossHatch(int style) {

        return CrossHatches.ALL[style - 1];
    }

    /** Reads the data of Download Pattern, {@code ESC*c#W}, in format 0, 1 or 20. Missing dots are white. */
    public static Pattern parse(byte[] data, Limits limits) {
        int format = data.length == 0 ? BILEVEL_FORMAT : data[0];
        int header = format == RESOLUTION_FORMAT ? RESOLUTION_HEADER : HEADER;
        if (data.length < header || (format != BILEVEL_FORMAT && format != COLOR_FORMAT && header == HEADER)) {
            throw new CommandException("the pattern has no header of format 0, 1 or 20");
        }
        ByteBuffer fields = ByteBuffer.wrap(data);
        int height = fields.getChar(4);
        int width = fields.getChar(6);
        int xResolution = format == RESOLUTION_FORMAT ? fields.getChar(8) : DEFAULT_RESOLUTION;
        int yResolution = format == RESOLUTION_FORMAT ? fields.getChar(10) : DEFAULT_RESOLUTION;
        Raster.Format storage =
                format == COLOR_FORMAT && data[2] == Byte.SIZE ? Raster.Format.GRAY : Raster.Format.BILEVEL;
        long size = (long) storage.stride(width) * height;
        // A few dots may be missing, but a size far beyond the data must not be allocated.
        if (size == 0 || size > 2L * data.length || xResolution == 0 || yResolution == 0) {
            throw new CommandException("the data does not hold a pattern of " + width + " x " + height + " dots");
        }
        limits.check(Limit.IMAGE_SIDE, Math.max(width, height));
        limits.check(Limit.IMAGE_MEMORY, format == COLOR_FORMAT ? 3L * width * height : size);
        byte[] rows = Arrays.copyOfRange(data, header, header + (int) size);
        return new Pattern(Raster.wrap(storage, width, height, rows), format == COLOR_FORMAT, xResolution, yResolution);
    }

    /** How much memory the dots take. */
    public int byteCount() {
        return dots.stride() * dots.height();
    }

    /** The pattern with its palette indices turned into colours. One that has none is returned as it is. */
    public Pattern colored(Palette palette) {
        if (!indexed) {
            return this;
        }
        // A grey sample is the index itself. In a bilevel pattern, ink is index 1.
        boolean hasBytes = dots.format() == Raster.Format.GRAY;
        Raster cell = Raster.generate(
                Raster.Format.RGB,
                dots.width(),
                dots.height(),
                (x, y) -> palette.color(hasBytes ? dots.rgb(x, y) & 0xFF : ~dots.rgb(x, y) & 1));
        return new Pattern(cell, false, xResolution, yResolution);
    }

    /**
     * The pattern as the texture of a mark.
     *
     * @param anchor a move to the reference point on the sheet, with the quarter turns that the cell makes
     * @param rgb the colour of the ink, unless the pattern is {@linkplain #colored coloured}
     */
    public Texture texture(Transform anchor, int rgb) {
        return new Texture.Tile(
                dots,
                Transform.scaling(Units.dot(xResolution), Units.dot(yResolution))
                        .then(anchor),
                rgb);
    }
}
