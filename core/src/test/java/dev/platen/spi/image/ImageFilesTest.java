package dev.platen.spi.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.Limits;
import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.spi.CommandException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "tiff"})
    void darkPixelsBecomeInk(String format) throws IOException {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 2, 2, new int[] {0xC0C0C0, 0x404040, 0xFFFFFF, 0xFFFFFF}, 0, 2);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);

        Bitmap bitmap = ImageFiles.decode(file.toByteArray(), Limits.DEFAULT);

        Raster raster = bitmap.raster();
        assertEquals(Colors.WHITE, raster.rgb(0, 0));
        assertEquals(Colors.BLACK, raster.rgb(1, 0));
        assertEquals(2, raster.height());
        assertEquals(1, bitmap.inkedRows().height());
    }

    @Test
    void anotherFormatIsAFaultOfTheCommand() {
        assertThrows(CommandException.class, () -> ImageFiles.decode(new byte[] {'G', 'I', 'F'}, Limits.DEFAULT));
    }
}
