package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.product.ReferencePicture;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds each picture of the manual against its job. That is the file of the same name in {@code docs/images}, or else
 * the last {@code pgl} block above the picture. If a {@code csv} block follows that job, the picture shows the result of
 * the page's merge command.
 */
class ManualPictureTest extends CommandFixture {
    private static final Path DOCS = Path.of("../docs");
    private static final Path IMAGES = DOCS.resolve("images");
    private static final Pattern PICTURE = Pattern.compile("!\\[[^]]*]\\(images/([^)]+)\\.png\\)");
    private static final Set<String> SCREENSHOTS = Set.of("editor");

    /** The pixels of grey round each page, which show its edges on a white screen. */
    private static final int BORDER = 8;

    static List<Arguments> pictures() throws IOException {
        List<Arguments> pictures = new ArrayList<>();
        try (Stream<Path> files = Files.list(DOCS)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                String text = Files.readString(page);
                PICTURE.matcher(text)
                        .results()
                        .filter(found -> !SCREENSHOTS.contains(found.group(1)))
                        .forEach(found -> pictures.add(Arguments.of(found.group(1), text.substring(0, found.start()))));
            }
        }
        return pictures;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pictures")
    void aPictureShowsWhatItsJobPrints(String name, String textAbove) throws IOException {
        Files.createDirectory(folder.resolve("pages"));

        Run run = run(prepareCommand(name, textAbove) + " -o @pages/%04d.png --dpi 150 --strict");

        assertEquals(0, run.status(), run.err());
        List<BufferedImage> pages = new ArrayList<>();
        for (String page : files("pages")) {
            pages.add(ImageIO.read(folder.resolve("pages").resolve(page).toFile()));
        }
        new ReferencePicture(IMAGES.resolve(name + ".png")).assertShows(sideBySide(pages));
    }

    /** Saves the inputs of a picture, and returns the command that prints them. */
    private String prepareCommand(String name, String textAbove) throws IOException {
        Optional<Path> file = Stream.of(".pgl", ".hpgl")
                .map(extension -> IMAGES.resolve(name + extension))
                .filter(Files::exists)
                .findFirst();
        if (file.isPresent()) {
            write("job", Files.readAllBytes(file.get()));
            return "render @job";
        }
        write("job", lastMatch(textAbove, "```pgl\n([^`]*)```"));
        if (textAbove.lastIndexOf("```csv") < textAbove.lastIndexOf("```pgl")) {
            return "render @job";
        }
        write("table", lastMatch(textAbove, "```csv\n([^`]*)```"));
        return "merge @job @table" + lastMatch(textAbove, "platen merge \\S+ \\S+ -o \\S+(.*)");
    }

    private static String lastMatch(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new AssertionError("nothing above the picture matches " + pattern))
                .group(1);
    }

    private static BufferedImage sideBySide(List<BufferedImage> pages) {
        int width = BORDER
                + pages.stream().mapToInt(page -> page.getWidth() + BORDER).sum();
        int height = 2 * BORDER
                + pages.stream().mapToInt(BufferedImage::getHeight).max().orElseThrow();
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setColor(Color.LIGHT_GRAY);
        graphics.fillRect(0, 0, width, height);
        int left = BORDER;
        for (BufferedImage page : pages) {
            graphics.drawImage(page, left, BORDER, null);
            left += page.getWidth() + BORDER;
        }
        graphics.dispose();
        return picture;
    }
}
