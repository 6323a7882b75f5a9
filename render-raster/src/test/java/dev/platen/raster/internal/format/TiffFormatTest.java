package dev.platen.raster.internal.format;

import static dev.platen.raster.Pictures.bilevel;
import static dev.platen.raster.Pictures.files;
import static dev.platen.raster.Pictures.page;
import static dev.platen.raster.Pictures.pageOf;
import static dev.platen.raster.Pictures.pixels;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.raster.Pictures;
import dev.platen.raster.Rasterizer;
import dev.platen.spi.PageWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.stream.MemoryCacheImageInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TiffFormatTest {
    private static ImageReader tiff(Page... pages) throws IOException {
        byte[] file =
                files(new TiffFormat(), OutputOptions.DEFAULT, List.of(pages)).get(0);
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        return reader;
    }

    private static TIFFField field(ImageReader reader, int page, int tag) throws IOException {
        return TIFFDirectory.createFromMetadata(reader.getImageMetadata(page)).getTIFFField(tag);
    }

    /** ImageIO's Group 4 decoder misreads some pictures only two pixels wide, which libtiff reads correctly. */
    @Property(seed = "1", tries = 90)
    void imageIoReadsBackThePixels(
            @ForAll Raster.Format format, @ForAll @IntRange(min = 3, max = 700) int width, @ForAll long seed)
            throws IOException {
        Raster picture = Pictures.random(format, width, 40, seed);

        assertArrayEquals(pixels(picture), pixels(tiff(pageOf(picture)).read(0)));
    }

    @Test
    void everyRunLengthCodeOfGroup4IsReadBack() throws IOException {
        // Blank rows between the others force horizontal mode. Steps of 65 reach every code of both tables.
        Raster runs = bilevel(11_000, 168, (x, y) -> y % 2 == 0 && x >= 65 * (y / 2) && x < 130 * (y / 2) + 1);

        assertArrayEquals(pixels(runs), pixels(tiff(pageOf(runs)).read(0)));
    }

    @Test
    void group4CodesARowAsT6Says() {
        // Horizontal 001, white 2 0111, black 3 10, V0 1; then V0 three times; then two end-of-line codes.
        byte[] code = Rasterizer.encodeG4(bilevel("..###.....", "..###....."));

        assertEquals("2f78008008", HexFormat.of().formatHex(code));
    }

    @Test
    void eachPageHasItsOwnSizeAndCompression() throws IOException {
        ImageReader reader =
                tiff(page(10, 20), page(31, 40, Pictures.fill(0, 0, 5, 5, Paint.solid(0xFF0000))), page(7, 3));

        assertEquals(3, reader.getNumImages(true));
        assertEquals(List.of(10, 31, 7), List.of(reader.getWidth(0), reader.getWidth(1), reader.getWidth(2)));
        assertEquals(4, field(reader, 0, TAG_COMPRESSION).getAsInt(0));
        assertEquals(8, field(reader, 1, TAG_COMPRESSION).getAsInt(0));
        assertEquals(300, field(reader, 2, TAG_X_RESOLUTION).getAsDouble(0));
    }

    @Test
    void eachBandOfALargePageIsAStrip() throws IOException {
        Raster picture = Pictures.random(Raster.Format.RGB, 1500, 1500, 3);

        ImageReader reader = tiff(pageOf(picture));

        assertEquals(2, field(reader, 0, TAG_STRIP_OFFSETS).getCount());
        assertArrayEquals(pixels(picture), pixels(reader.read(0)));
    }

    @Test
    void aFileThatOutgrowsItsOffsetsIsAClearError() throws IOException {
        OutputOptions options = OutputOptions.DEFAULT.withThreads(1);
        try (PageWriter writer = TiffFormat.open(OutputStream::nullOutputStream, options, 300)) {
            writer.write(page(8, 8));

            String message = assertThrows(IOException.class, () -> writer.write(page(8, 8)))
                    .getMessage();

            assertTrue(message.contains("4 GB") && message.contains("page 2"), message);
        }
    }
}
