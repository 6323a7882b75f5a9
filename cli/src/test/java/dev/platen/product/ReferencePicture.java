package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** A PNG file in the repository that a rendered page must equal, pixel for pixel. */
public record ReferencePicture(Path file) {
    private static final String RENEW_FLAG = "platen.renew-references";
    private static final Path DIFFERENCES = Path.of("target/reference-differences");
    private static final int WHITE = 0xFFFFFFFF;
    private static final int RED = 0xFF0000;
    private static final int BLUE = 0x0000FF;

    public void assertShows(BufferedImage actual) throws IOException {
        BufferedImage expected = Files.exists(file) ? ImageIO.read(file.toFile()) : null;
        if (expected != null
                && expected.getWidth() == actual.getWidth()
                && Arrays.equals(pixels(expected), pixels(actual))) {
            return;
        }
        if (Boolean.getBoolean(RENEW_FLAG)) {
            ImageIO.write(actual, "png", file.toFile());
            return;
        }
        assertTrue(expected != null, file + " is missing; write it with -D" + RENEW_FLAG + " and look at it");
        Path difference = Files.createDirectories(DIFFERENCES).resolve(file.getFileName());
        ImageIO.write(difference(expected, actual), "png", difference.toFile());
        fail("the page differs from " + file + "; " + difference + " shows lost ink in red and new ink in blue."
                + " If the new page is right, run the tests with -D" + RENEW_FLAG);
    }

    void assertAbsent() throws IOException {
        if (Boolean.getBoolean(RENEW_FLAG)) {
            Files.deleteIfExists(file);
        }
        assertFalse(Files.exists(file), "the job no longer prints the page of " + file);
    }

    /** Pixels that became lighter are red, other changed pixels are blue, and the rest of the page is faint. */
    static BufferedImage difference(BufferedImage expected, BufferedImage actual) {
        int width = Math.max(expected.getWidth(), actual.getWidth());
        int height = Math.max(expected.getHeight(), actual.getHeight());
        BufferedImage difference = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int before = pixel(expected, x, y);
                int after = pixel(actual, x, y);
                int faint = before == WHITE ? WHITE : 0xDDDDDD;
                difference.setRGB(x, y, before == after ? faint : lightness(after) > lightness(before) ? RED : BLUE);
            }
        }
        return difference;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static int pixel(BufferedImage image, int x, int y) {
        return x < image.getWidth() && y < image.getHeight() ? image.getRGB(x, y) : WHITE;
    }

    private static int lightness(int rgb) {
        return (rgb >> 16 & 0xFF) + (rgb >> 8 & 0xFF) + (rgb & 0xFF);
    }
}
