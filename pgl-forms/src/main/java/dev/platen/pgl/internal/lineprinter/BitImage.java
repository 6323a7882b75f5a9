package dev.platen.pgl.internal.lineprinter;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Units;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dots that a line printer prints in one pass, and the size of a dot in page units. */
record BitImage(Raster raster, double dotWidth, double dotHeight) {
    /** The distance between the rows of a P-Series plot. */
    static final double PLOT_ROW = Units.dot(72);

    /** Odd and even dots together have 120 columns to the inch, and each dot covers two of them. */
    private static final double PLOT_COLUMN = Units.dot(120);

    private static final int PLOT_DOTS_PER_BYTE = 6;

    /** ESC/P 2 gives its densities in this unit. */
    static final double ESCP2_UNIT = Units.dot(3600);

    double width() {
        return raster.width() * dotWidth;
    }

    double height() {
        return raster.height() * dotHeight;
    }

    /** The image of {@code ESC K}, {@code L}, {@code Y}, {@code Z}, {@code *}, {@code ^} or {@code .}, or null. */
    static @Nullable BitImage of(Escape escape, Emulation emulation) {
        if (escape.letter() == '.') {
            return ofRows(escape);
        }
        int mode = "*^".indexOf(escape.letter()) >= 0 ? escape.parameter(0) : "KLYZ".indexOf(escape.letter());
        int perInch = dotsPerInch(mode);
        if (perInch == 0) {
            return null;
        } else if (escape.letter() == '^') {
            return new BitImage(ofColumns(escape, 2, 9), Units.dot(perInch), emulation.pinSpacing());
        }
        int bytes = EscapeReader.bytesPerColumn(mode);
        double dotHeight = bytes == 1 ? emulation.pinSpacing() : Units.dot(60 * bytes);
        return new BitImage(ofColumns(escape, bytes, bytes * Byte.SIZE), Units.dot(perInch), dotHeight);
    }

    /** The horizontal density of a mode of {@code ESC *}, or 0 if there is no such mode. */
    private static int dotsPerInch(int mode) {
        return switch (mode) {
            case 0, 32 -> 60;
            case 1, 2, 33 -> 120;
            case 3 -> 240;
            case 4 -> 80;
            case 5 -> 72;
            case 6, 38 -> 90;
            case 7 -> 144;
            case 39, 71 -> 180;
            case 40, 72, 73 -> 360;
            default -> 0;
        };
    }

    /** Each column is sent from the top, with its top dot in the highest bit. */
    private static Raster ofColumns(Escape escape, int bytesPerColumn, int height) {
        return Raster.generate(Raster.Format.BILEVEL, escape.data().length / bytesPerColumn, height, (x, y) -> {
            int pins = escape.data(x * bytesPerColumn + y / Byte.SIZE);
            return (pins & (0x80 >> y % Byte.SIZE)) != 0 ? Colors.BLACK : Colors.WHITE;
        });
    }

    private static @Nullable BitImage ofRows(Escape escape) {
        if (escape.parameter(0) > 1 || escape.parameter(1) == 0 || escape.parameter(2) == 0) {
            return null;
        }
        int width = escape.word(4);
        int height = escape.parameter(3);
        byte[] rows = Arrays.copyOf(escape.data(), height * Raster.Format.BILEVEL.stride(width));
        return new BitImage(
                Raster.wrap(Raster.Format.BILEVEL, width, height, rows),
                escape.parameter(2) * ESCP2_UNIT,
                escape.parameter(1) * ESCP2_UNIT);
    }

    /** The rows of a plot. A line of even dots lies on the same row as the line after it. */
    static BitImage ofPlot(List<PSeriesLine> lines) {
        int maxLength =
                lines.stream().mapToInt(line -> line.dots().length).max().orElse(0);
        int width = 2 * PLOT_DOTS_PER_BYTE * maxLength + 1;
        int stride = Raster.Format.BILEVEL.stride(width);
        byte[] rows = new byte[stride * lines.size()];
        int y = 0;
        int height = 0;
        for (PSeriesLine line : lines) {
            byte[] dots = line.dots();
            for (int dot = 0; dot < PLOT_DOTS_PER_BYTE * dots.length; dot++) {
                if ((dots[dot / PLOT_DOTS_PER_BYTE] >> dot % PLOT_DOTS_PER_BYTE & 1) != 0) {
                    int x = 2 * dot + (line.isEvenDots() ? 1 : 0);
                    ink(rows, y * stride, x);
                    ink(rows, y * stride, x + 1);
                }
            }
            height = y + 1;
            y += line.isEvenDots() ? 0 : 1;
        }
        return new BitImage(Raster.wrap(Raster.Format.BILEVEL, width, height, rows), PLOT_COLUMN, PLOT_ROW);
    }

    /** The image without the blank columns at its right, which drivers send up to the margin; null if it is blank. */
    @Nullable
    BitImage trimmed() {
        int width = raster.width();
        while (width > 0 && isBlank(width - 1)) {
            width--;
        }
        int stride = Raster.Format.BILEVEL.stride(width);
        byte[] rows = new byte[stride * raster.height() + raster.stride()];
        for (int y = 0; y < raster.height(); y++) {
            raster.copyRow(y, rows, y * stride);
        }
        return width == 0
                ? null
                : new BitImage(Raster.wrap(Raster.Format.BILEVEL, width, raster.height(), rows), dotWidth, dotHeight);
    }

    private boolean isBlank(int column) {
        for (int y = 0; y < raster.height(); y++) {
            if (raster.rgb(column, y) == Colors.BLACK) {
                return false;
            }
        }
        return true;
    }

    /** Sets a dot of a row, whose leftmost dot is in the highest bit. */
    private static void ink(byte[] rows, int rowStart, int x) {
        rows[rowStart + x / Byte.SIZE] |= (byte) (0x80 >> x % Byte.SIZE);
    }
}
