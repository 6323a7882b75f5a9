package dev.platen.raster.internal.format;

import static dev.platen.raster.Pictures.files;
import static dev.platen.raster.Pictures.page;
import static dev.platen.raster.Pictures.pageOf;
import static dev.platen.raster.Pictures.pixels;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.raster.Pictures;
import dev.platen.raster.internal.draw.PageLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PngFormatTest {
    private static byte[] png(Page page, OutputOptions options) throws IOException {
        return files(new PngFormat(), options, List.of(page)).get(0);
    }

    private static BufferedImage read(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    @Property(seed = "1", tries = 60)
    void imageIoReadsBackThePixels(
            @ForAll Raster.Format format, @ForAll @IntRange(min = 1, max = 700) int width, @ForAll long seed)
            throws IOException {
        Raster picture = Pictures.random(format, width, 40, seed);

        assertArrayEquals(pixels(picture), pixels(read(png(pageOf(picture), OutputOptions.DEFAULT))));
    }

    @Property(seed = "1", tries = 12)
    void thePictureInMemoryHasTheSamePixels(@ForAll Raster.Format format, @ForAll long seed) {
        Raster picture = Pictures.random(format, 77, 20, seed);

        assertArrayEquals(pixels(picture), pixels(new BufferedImager().image(pageOf(picture), OutputOptions.DEFAULT)));
    }

    @Test
    void aBlackAndWhitePageHasOneBitAPixelAndRecordsItsResolution() throws IOException {
        byte[] png = png(page(300, 300), OutputOptions.DEFAULT.withDpi(203));

        assertEquals(1, read(png).getColorModel().getPixelSize());
        ByteBuffer chunk =
                ByteBuffer.wrap(png).position(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
        // 203 dots an inch are 7992 a metre.
        assertEquals(List.of(7992, 7992, 1), List.of(chunk.getInt(), chunk.getInt(), (int) chunk.get()));
    }

    @Test
    void thePaperOfAColourPageCostsLittle() throws IOException {
        Page page = page(2550, 3300, Pictures.fill(100, 100, 5, 3000, Paint.solid(0xFF0000)));

        // Deflate cannot go below two bits for 258 bytes, which is 24,464 bytes here.
        int size = png(page, OutputOptions.DEFAULT).length;

        assertTrue(size < 2 * 24_464, size + " bytes");
    }

    @Test
    void aPageWhoseBytesAreTooManyToHoldIsDrawnAgainForItsFile() throws IOException {
        Page page = pageOf(Pictures.random(Raster.Format.RGB, 100, 100, 1));
        EncodedPage encoded = new EncodedPage(page, PageLayout.of(page, OutputOptions.DEFAULT), PngEncoder::new, 100);
        ByteArrayOutputStream file = new ByteArrayOutputStream();

        encoded.writeTo(file);

        assertArrayEquals(png(page, OutputOptions.DEFAULT), file.toByteArray());
        assertEquals(file.size(), encoded.size());
    }

    @Test
    void aPageOfSeveralBandsOfNoiseComesOutWhole() throws IOException {
        byte[] noise = new byte[3 * 1500 * 1500];
        new Random(1).nextBytes(noise);
        Raster picture = Raster.wrap(Raster.Format.RGB, 1500, 1500, noise);

        byte[] png = png(pageOf(picture), OutputOptions.DEFAULT);

        assertTrue(png.length > noise.length);
        assertArrayEquals(pixels(picture), pixels(read(png)));
    }
}
