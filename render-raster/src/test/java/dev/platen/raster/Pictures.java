package dev.platen.raster;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Pages measured in dots of 1/300 inch, and bilevel pictures as text in which # is ink. */
public final class Pictures {
    public static final double DOT = Units.dot(300);
    public static final OutputOptions MONO = OutputOptions.DEFAULT.withColor(ColorMode.MONO);

    private Pictures() {}

    public static Page page(double width, double height, Mark... marks) {
        return new Page(1, Sheet.of(width * DOT, height * DOT), List.of(marks), "test", "");
    }

    public static Box box(double left, double top, double width, double height) {
        return Box.sized(left * DOT, top * DOT, width * DOT, height * DOT);
    }

    public static Mark fill(double left, double top, double width, double height, Paint paint) {
        return new Mark.Fill(box(left, top, width, height), paint);
    }

    /** An open line through points given as x and y in turn. */
    public static Outline line(double... points) {
        Outline.Builder line = Outline.builder().moveTo(points[0] * DOT, points[1] * DOT);
        for (int i = 2; i < points.length; i += 2) {
            line.lineTo(points[i] * DOT, points[i + 1] * DOT);
        }
        return line.build();
    }

    /** Puts a raster's corner at a point, with each of its pixels this many dots wide. */
    public static Transform at(double left, double top, double scale) {
        return Transform.scaling(scale * DOT, scale * DOT).moved(left * DOT, top * DOT);
    }

    public static Raster draw(int width, int height, Mark... marks) {
        return Rasterizer.render(page(width, height, marks), OutputOptions.DEFAULT);
    }

    /** A rule that says which pixels are ink. */
    public interface Shape {
        boolean isInk(int x, int y);
    }

    public static Raster bilevel(int width, int height, Shape shape) {
        int stride = Raster.Format.BILEVEL.stride(width);
        byte[] samples = new byte[stride * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                samples[y * stride + x / 8] |= (byte) (shape.isInk(x, y) ? 0x80 >> (x % 8) : 0);
            }
        }
        return Raster.wrap(Raster.Format.BILEVEL, width, height, samples);
    }

    public static Raster bilevel(String... rows) {
        return bilevel(rows[0].length(), rows.length, (x, y) -> rows[y].charAt(x) == '#');
    }

    /** Random bytes in runs of random lengths, with some rows that repeat the one above wholly or nearly. */
    public static Raster random(Raster.Format format, int width, int height, long seed) {
        Random random = new Random(seed);
        int stride = format.stride(width);
        byte[] samples = new byte[stride * height];
        for (int row = 0; row < samples.length; row += stride) {
            if (row > 0 && random.nextBoolean()) {
                System.arraycopy(samples, row - stride, samples, row, stride);
                samples[row + random.nextInt(stride)] ^= (byte) (random.nextInt(2) << random.nextInt(8));
                continue;
            }
            int longest = 1 << random.nextInt(10);
            for (int i = 0; i < stride; ) {
                int value = random.nextInt(3) == 0 ? random.nextInt(256) : -random.nextInt(2);
                for (int run = 1 + random.nextInt(longest); run > 0 && i < stride; run--) {
                    samples[row + i++] = (byte) value;
                }
            }
        }
        return Raster.wrap(format, width, height, samples);
    }

    /** A page that is exactly this picture at 300 dpi. */
    public static Page pageOf(Raster raster) {
        return page(raster.width(), raster.height(), new Mark.Image(raster, at(0, 0, 1), Paint.BLACK));
    }

    public static boolean isInk(Raster raster, int x, int y) {
        return raster.rgb(x, y) == Colors.BLACK;
    }

    public static List<String> rows(Raster raster) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < raster.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < raster.width(); x++) {
                row.append(isInk(raster, x, y) ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    public static int inkCount(Raster raster) {
        int count = 0;
        for (int rgb : pixels(raster)) {
            count += rgb == Colors.BLACK ? 1 : 0;
        }
        return count;
    }

    public static int[] pixels(Raster raster) {
        int[] pixels = new int[raster.width() * raster.height()];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = raster.rgb(i % raster.width(), i / raster.width());
        }
        return pixels;
    }

    public static int[] pixels(BufferedImage image) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        for (int i = 0; i < pixels.length; i++) {
            // Java would brighten the samples of its own grey type.
            pixels[i] = image.getType() == BufferedImage.TYPE_BYTE_GRAY
                    ? image.getRaster().getDataBuffer().getElem(i) * 0x010101
                    : pixels[i] & Colors.WHITE;
        }
        return pixels;
    }

    /** The files that a format makes of some pages. */
    public static List<byte[]> files(OutputFormat format, OutputOptions options, List<Page> pages) throws IOException {
        List<byte[]> files = new ArrayList<>();
        OutputFormat.Destination destination = () -> new ByteArrayOutputStream() {
            @Override
            public void close() {
                files.add(toByteArray());
            }
        };
        try (PageWriter writer = format.open(destination, options)) {
            for (Page page : pages) {
                writer.write(page);
            }
            writer.finish();
        }
        return files;
    }
}
