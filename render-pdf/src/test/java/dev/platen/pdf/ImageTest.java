package dev.platen.pdf;

import static dev.platen.pdf.Pdfs.DOT;
import static dev.platen.pdf.Pdfs.page;
import static dev.platen.pdf.Pdfs.picture;
import static dev.platen.pdf.Pdfs.rgb;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageTest {
    private static final Paint OPAQUE = new Paint(Paint.BLACK.texture(), Paint.NORMAL, true, true);

    private static Mark image(Raster raster, double dotsPerPixel, Paint paint) {
        return new Mark.Image(raster, Transform.scaling(dotsPerPixel * DOT, dotsPerPixel * DOT), paint);
    }

    /** Asserts that a raster is stored pixel for pixel, and gives the name of its filter. */
    private static String storedExactly(Raster raster) throws IOException {
        try (PDDocument pdf = Pdfs.open(page(image(raster, 1, OPAQUE)))) {
            PDResources resources = pdf.getPage(0).getResources();
            PDImageXObject stored = (PDImageXObject)
                    resources.getXObject(resources.getXObjectNames().iterator().next());
            BufferedImage pixels = stored.getImage();
            for (int y = 0; y < raster.height(); y++) {
                for (int x = 0; x < raster.width(); x++) {
                    assertEquals(raster.rgb(x, y), rgb(pixels, x, y));
                }
            }
            return stored.getCOSObject().getNameAsString(COSName.FILTER);
        }
    }

    @Test
    void lineArtIsCodedByGroup4() throws IOException {
        String[] rows = new String[1000];
        Random random = new Random(1);
        for (int y = 0, x = 200; y < rows.length; y++, x += random.nextInt(3) - 1) {
            rows[y] = ".".repeat(x) + "###" + ".".repeat(500) + "#####" + ".".repeat(495 - x);
        }

        assertEquals("CCITTFaxDecode", storedExactly(Pdfs.bits(rows)));
    }

    @Test
    void ditherIsDeflated() throws IOException {
        String[] rows = new String[200];
        Arrays.setAll(rows, y -> (y % 2 == 0 ? "#..." : "..#.").repeat(101));

        assertEquals("FlateDecode", storedExactly(Pdfs.bits(rows)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 16, 256, 257, 5000})
    void noColourIsLost(int colors) throws IOException {
        byte[] samples = new byte[3 * 101 * 60];
        for (int pixel = 0; pixel < 101 * 60; pixel++) {
            samples[3 * pixel] = (byte) (pixel % colors);
            samples[3 * pixel + 2] = (byte) (pixel % colors >> 8);
        }

        assertEquals("FlateDecode", storedExactly(Raster.wrap(Raster.Format.RGB, 101, 60, samples)));
    }

    @Test
    void whitePixelsCoverThePageOnlyIfTheSourceIsOpaque() throws IOException {
        Mark background = new Mark.Fill(new Box(0, 0, 14_400, 7200), Paint.solid(0x0000FF));
        Raster redAndWhite = Raster.wrap(Raster.Format.RGB, 2, 1, new byte[] {-1, 0, 0, -1, -1, -1});

        for (Raster raster : List.of(redAndWhite, Pdfs.bits("#."))) {
            BufferedImage transparent = picture(page(background, image(raster, 100, Paint.BLACK)));
            assertEquals(raster.rgb(0, 0), rgb(transparent, 20, 50));
            assertEquals(0x0000FF, rgb(transparent, 180, 50));
            assertEquals(0xFFFFFF, rgb(picture(page(background, image(raster, 100, OPAQUE))), 180, 50));
        }
    }

    @Test
    void aPictureOnBarePaperNeedsNoColourKey() throws IOException {
        Raster gray = Raster.wrap(Raster.Format.GRAY, 2, 1, new byte[] {0, -1});

        try (PDDocument pdf = Pdfs.open(page(image(gray, 100, Paint.BLACK)))) {
            assertFalse(Pdfs.objects(pdf, "Image").get(0).containsKey(COSName.MASK));
        }
    }

    @Test
    void aPictureThatIsSentAgainIsStoredOnce() throws IOException {
        try (PDDocument pdf = Pdfs.open(
                page(image(Pdfs.bits("#.", ".#"), 10, Paint.BLACK)),
                page(image(Pdfs.bits("#.", ".#"), 20, Paint.BLACK)),
                page(image(Pdfs.bits("#.", "##"), 10, Paint.BLACK)))) {
            assertEquals(2, Pdfs.objects(pdf, "Image").size());
        }
    }

    @Test
    void aColourPictureIsGreyOrDitheredWhenTheModeSaysSo() throws IOException {
        Page green = page(image(Raster.wrap(Raster.Format.RGB, 1, 1, new byte[] {0, -1, 0}), 160, Paint.BLACK));
        OutputOptions mono = OutputOptions.DEFAULT.withColor(ColorMode.MONO);

        assertEquals(0x969696, rgb(picture(green, OutputOptions.DEFAULT.withColor(ColorMode.GRAY), 300), 50, 50));
        assertEquals(160 * 160 * (1 - 0x96 / 255.0), Pdfs.ink(picture(green, mono, 300)), 400);
        try (PDDocument pdf = Loader.loadPDF(Pdfs.write(mono, List.of(green)))) {
            assertTrue(Pdfs.objects(pdf, "Image").get(0).getBoolean(COSName.IMAGE_MASK, false));
        }
    }
}
