package dev.platen.spi.image;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Colors;
import dev.platen.spi.CommandException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads TIFF, BMP and PNG with the JDK's decoders, which are loaded only for a job that has such an image. */
final class JdkImages {
    /** A pixel is ink if it is at least half opaque and darker than middle grey. */
    private static final int HALF_TONE = 128;

    // The first two bytes of each format.
    private static final int TIFF_LITTLE_ENDIAN = 0x4949;
    private static final int TIFF_BIG_ENDIAN = 0x4D4D;
    private static final int PNG = 0x8950;
    private static final int BMP = 0x424D;

    // The BMP decoder allocates what these header fields declare before it looks at the file's length.
    private static final int[] BMP_LENGTH_FIELDS = {10, 14, 34};

    private JdkImages() {}

    static Bitmap decode(byte[] file, Limits limits) {
        String format = format(file);
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new BoundedInput(file)) {
            reader.setInput(in, true, true);
            Bitmap bitmap = new Bitmap(reader.getWidth(0), reader.getHeight(0), limits);
            // The decoders take as long over a pixel of one bit as over one of a byte.
            long bitsPerPixel = Math.max(
                    Byte.SIZE, reader.getImageTypes(0).next().getColorModel().getPixelSize());
            limits.check(Limit.IMAGE_MEMORY, bitsPerPixel * bitmap.width() * bitmap.height() / 8);
            limits.check(Limit.IMAGE_MEMORY, bitsPerPixel * reader.getTileWidth(0) / 8 * reader.getTileHeight(0));
            threshold(reader.read(0), bitmap);
            return bitmap;
        } catch (JobRefusedException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders answer a damaged file with unchecked exceptions of many kinds.
            throw damaged(format);
        } finally {
            reader.dispose();
        }
    }

    private static String format(byte[] file) {
        int signature = file.length < 2 ? 0 : (file[0] & 0xFF) << 8 | file[1];
        if (signature == TIFF_LITTLE_ENDIAN || signature == TIFF_BIG_ENDIAN) {
            return "TIFF";
        } else if (signature == PNG) {
            return "PNG";
        } else if (signature != BMP) {
            throw new CommandException("the image is not a PCX, TIFF, BMP or PNG file");
        }
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        for (int field : BMP_LENGTH_FIELDS) {
            if (file.length < field + Integer.BYTES || Integer.toUnsignedLong(header.getInt(field)) > file.length) {
                throw damaged("BMP");
            }
        }
        return "BMP";
    }

    private static CommandException damaged(String format) {
        return new CommandException("the " + format + " file is damaged or of a kind that cannot be read");
    }

    private static void threshold(BufferedImage image, Bitmap bitmap) {
        boolean[] darkEntries = darkEntries(image);
        boolean indexed = darkEntries.length > 0;
        int[] row = new int[bitmap.width()];
        for (int y = 0; y < bitmap.height(); y++) {
            if (indexed) {
                image.getRaster().getPixels(0, y, row.length, 1, row);
            } else {
                image.getRGB(0, y, row.length, 1, row, 0, row.length);
            }
            for (int x = 0; x < row.length; x++) {
                int first = x;
                while (x < row.length && (indexed ? darkEntries[row[x]] : isDark(row[x]))) {
                    x++;
                }
                if (x > first) {
                    bitmap.ink(y, first, x);
                }
            }
        }
    }

    /** Empty without a palette. A small file can hold a vast image with one, so its pixels are only looked up. */
    private static boolean[] darkEntries(BufferedImage image) {
        ColorModel model = image.getColorModel();
        boolean[] dark = new boolean[model instanceof IndexColorModel ? 1 << model.getPixelSize() : 0];
        for (int entry = 0; entry < dark.length; entry++) {
            dark[entry] = isDark(model.getRGB(entry));
        }
        return dark;
    }

    private static boolean isDark(int argb) {
        return argb >>> 24 >= HALF_TONE && Colors.luminance(argb) < HALF_TONE;
    }

    /** A stream that knows its length, against which the TIFF decoder checks the lengths that a file declares. */
    private static final class BoundedInput extends MemoryCacheImageInputStream {
        private final int length;

        BoundedInput(byte[] file) {
            super(new ByteArrayInputStream(file));
            this.length = file.length;
        }

        @Override
        public long length() {
            return length;
        }
    }
}
