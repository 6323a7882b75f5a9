package dev.platen.hp.internal.raster;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.spi.CommandException;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The rows of one transfer in a CCITT method. The JDK decodes them, as the one strip of a TIFF file. */
final class FaxBlock {
    private static final int TIFF_MAGIC = 0x4D4D002A;
    private static final int HEADER = 8;
    private static final int TAGS = 8;
    private static final int TAG_SIZE = 12;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final int END_OF_BLOCK = 0x001001;
    private static final int STRIP = HEADER + Short.BYTES + TAGS * TAG_SIZE + Integer.BYTES;

    final byte[] samples;
    final int stride;

    /** Decodes at most {@code maxRows} rows, and keeps those that come before any damage. */
    FaxBlock(Compression method, byte[] data, int length, int width, int maxRows, Limits limits) {
        stride = (width + 7) / Byte.SIZE;
        // Even a row that repeats the last takes a bit.
        int height = (int) Math.min(maxRows, (long) Byte.SIZE * length);
        limits.check(Limit.IMAGE_SIDE, Math.max(width, height));
        limits.check(Limit.IMAGE_MEMORY, (long) stride * height);
        if (width == 0 || height == 0) {
            samples = new byte[0];
            return;
        }
        byte[] strip = Arrays.copyOf(data, length);
        if (method == Compression.CCITT_GROUP_4) {
            removeEndOfBlock(strip);
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
        // Running out of data before the last possible row is the usual way for a block to end.
        if (!decode(tiff(method, strip, width, height), image) && !decode(tiff(method, strip, width, 1), image)) {
            throw new CommandException("the data is not CCITT rows of " + width + " pixels");
        }
        samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    /** The data does not say how many rows it has, so this counts up to the last that has ink. */
    int rows() {
        int end = lengthWithoutZeros(samples);
        return end == 0 ? 0 : (end - 1) / stride + 1;
    }

    /** Says whether every row was there. */
    private static boolean decode(byte[] tiff, BufferedImage image) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(tiff))) {
            reader.setInput(in);
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setDestination(image);
            reader.read(0, parameters);
            return true;
        } catch (IOException | RuntimeException e) {
            return false;
        } finally {
            reader.dispose();
        }
    }

    /** The decoder expects to be told the height, and would read the two end-of-line codes as one more row. */
    private static void removeEndOfBlock(byte[] strip) {
        int end = lengthWithoutZeros(strip);
        if (end >= Integer.BYTES) {
            ByteBuffer bytes = ByteBuffer.wrap(strip);
            int tail = bytes.getInt(end - Integer.BYTES);
            int padding = Integer.numberOfTrailingZeros(tail);
            if ((tail >>> padding & 0xFFFFFF) == END_OF_BLOCK) {
                bytes.putInt(end - Integer.BYTES, tail ^ (END_OF_BLOCK << padding));
            }
        }
    }

    private static int lengthWithoutZeros(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] == 0) {
            end--;
        }
        return end;
    }

    private static byte[] tiff(Compression method, byte[] strip, int width, int height) {
        boolean group4 = method == Compression.CCITT_GROUP_4;
        int compression = group4 ? BaselineTIFFTagSet.COMPRESSION_CCITT_T_6 : BaselineTIFFTagSet.COMPRESSION_CCITT_T_4;
        // So that black runs come out as the 1 bits of an image whose 0 is black, and need no inverting.
        int blackIsZero = BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO;
        int[][] tags = {
            {BaselineTIFFTagSet.TAG_IMAGE_WIDTH, width},
            {BaselineTIFFTagSet.TAG_IMAGE_LENGTH, height},
            {BaselineTIFFTagSet.TAG_COMPRESSION, compression},
            {BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION, blackIsZero},
            {BaselineTIFFTagSet.TAG_STRIP_OFFSETS, STRIP},
            {BaselineTIFFTagSet.TAG_ROWS_PER_STRIP, height},
            {BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS, strip.length},
            {BaselineTIFFTagSet.TAG_T4_OPTIONS, method == Compression.CCITT_GROUP_3_2D ? 1 : 0}
        };
        ByteBuffer file = ByteBuffer.allocate(STRIP + strip.length);
        file.putInt(TIFF_MAGIC).putInt(HEADER).putShort((short) TAGS);
        for (int[] tag : tags) {
            boolean isShort = tag[0] == BaselineTIFFTagSet.TAG_COMPRESSION
                    || tag[0] == BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
            file.putShort((short) tag[0]).putShort(isShort ? SHORT : LONG).putInt(1);
            file.putInt(isShort ? tag[1] << Short.SIZE : tag[1]);
        }
        return file.putInt(0).put(strip).array();
    }
}
