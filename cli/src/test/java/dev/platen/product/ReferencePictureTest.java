package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.page.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the examples, and the small jobs in {@code reference}, against the pictures there. Page 2 of {@code a.job} is
 * {@code a-2.png}. In a job, {@code <ESC>} and two hexadecimal digits such as {@code <0C>} stand for a byte.
 */
class ReferencePictureTest {
    private static final Path FOLDER = Path.of("src/test/resources/reference");
    private static final Pattern BYTE = Pattern.compile("<(ESC|[0-9A-F]{2})>");

    /** This example only defines a form. */
    private static final String FORM_EXAMPLE = "shelf-label.pgl";

    private final Platen platen = Platen.create().with(OutputOptions.DEFAULT.withDpi(150));

    static List<String> examples() {
        return Product.exampleNames().stream()
                .filter(name -> !name.equals(FORM_EXAMPLE))
                .toList();
    }

    static List<String> jobs() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".job"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleLooksLikeItsPictures(String name) throws IOException {
        compare("example-" + name, Product.example(name));
    }

    @Test
    void theFilledExampleFormLooksLikeItsPicture() throws IOException {
        Page page = platen.form(new ByteArrayInputStream(Product.example(FORM_EXAMPLE)))
                .fill(Map.of("AF1", "Hose clip Ø 20–32", "AF2", "Zinc plated", "AF3", "D-03", "BF1", "0020032"));

        picture("example-shelf-label", 1).assertShows(platen.image(page));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void aJobLooksLikeItsPictures(String name) throws IOException {
        String job = BYTE.matcher(Files.readString(FOLDER.resolve(name), StandardCharsets.ISO_8859_1))
                .replaceAll(found -> Matcher.quoteReplacement(Character.toString(
                        found.group(1).equals("ESC") ? 0x1B : Integer.parseInt(found.group(1), 16))));

        compare(name, job.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void aDifferenceShowsLostInkInRedAndNewInkInBlue() {
        int white = 0xFFFFFF;
        BufferedImage difference = ReferencePicture.difference(row(0, white, white), row(white, 0, white));

        assertEquals(0xFFFF0000, difference.getRGB(0, 0));
        assertEquals(0xFF0000FF, difference.getRGB(1, 0));
        assertEquals(0xFFFFFFFF, difference.getRGB(2, 0));
    }

    private void compare(String fileName, byte[] job) throws IOException {
        String stem = fileName.substring(0, fileName.lastIndexOf('.'));
        List<Page> pages = platen.pages(new ByteArrayInputStream(job));

        assertFalse(pages.isEmpty(), "the job prints no page");
        for (Page page : pages) {
            picture(stem, page.number()).assertShows(platen.image(page));
        }
        picture(stem, pages.size() + 1).assertAbsent();
    }

    private static ReferencePicture picture(String stem, int page) {
        return new ReferencePicture(FOLDER.resolve(stem + "-" + page + ".png"));
    }

    private static BufferedImage row(int... colors) {
        BufferedImage image = new BufferedImage(colors.length, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, colors.length, 1, colors, 0, colors.length);
        return image;
    }
}
