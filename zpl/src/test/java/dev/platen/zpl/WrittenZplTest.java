package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.ColorMode;
import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.ZplEncoding;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.spi.PageWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the format {@code zpl} writes, read again. */
class WrittenZplTest {
    private static final String EARLIER_JOB =
            "^XA^MCN^FO0,0^GB50,50,50^FS^XZ^XA^POI^PMY^LRY^LS9^LT9^LH9,9^JMB^FWR,1^MUM^XZ";

    @Property(seed = "14", tries = 25)
    void anyPageGivesTheSamePixelsWhateverThePrinterDidBefore(
            @ForAll @IntRange(min = 1, max = 1500) int width,
            @ForAll @IntRange(min = 1, max = 1500) int height,
            @ForAll ZplEncoding encoding,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        int dpi = List.of(203, 300, 600).get(random.nextInt(3));
        Rotation turn = Rotation.ofDegrees(90 * random.nextInt(4));
        Page page = randomPage(width * Units.dot(dpi), height * Units.dot(dpi), random);
        OutputOptions mono = OutputOptions.DEFAULT.withDpi(dpi).withColor(ColorMode.MONO);
        Platen platen = Platen.create().with(mono.withRotation(turn).withZplEncoding(encoding));
        ByteArrayOutputStream zpl = new ByteArrayOutputStream();
        try (PageWriter writer = platen.writer("zpl", zpl)) {
            writer.write(page);
            writer.write(page);
            writer.finish();
        }

        Printed read = Printed.job(
                EARLIER_JOB + zpl.toString(StandardCharsets.US_ASCII),
                Settings.builder().resolution(dpi));

        assertEquals(List.of(), read.codes());
        assertEquals(3, read.pages().size());
        assertArrayEquals(
                pixels(platen.image(page)),
                pixels(Platen.create().with(mono).image(read.pages().get(1))));
    }

    @ParameterizedTest
    @CsvSource({"4.1x6in, ''", "4.2x6in, job.label-too-wide", "1x157in, ''", "1x158in, job.label-too-long"})
    void aLabelThatAZebraWouldCutOffIsAWarning(String paper, String codes) throws IOException {
        byte[] job = "^XA^GB9,9^FS^XZ^XA^GB8,8^FS^XZ".getBytes(StandardCharsets.US_ASCII);

        JobResult result = Platen.create(
                        Settings.builder().paper(Paper.parse(paper)).build())
                .render(new ByteArrayInputStream(job), "zpl", OutputStream.nullOutputStream());

        assertEquals(
                codes,
                String.join(
                        " ", result.diagnostics().stream().map(Diagnostic::code).toList()));
    }

    /** Boxes and discs in black, in shades and inverted, some of which cross the edges. */
    private static Page randomPage(double width, double height, Random random) {
        List<Mark> marks = new ArrayList<>();
        for (int i = random.nextInt(12); i > 0; i--) {
            Paint paint = List.of(Paint.BLACK, Paint.INVERSE, Paint.solid(Colors.gray(random.nextInt(256))))
                    .get(random.nextInt(3));
            double x = random.nextDouble(-width / 4, width);
            double y = random.nextDouble(-height / 4, height);
            Outline disc =
                    Outline.builder().circle(x, y, random.nextDouble(width)).build();
            marks.add(
                    random.nextBoolean()
                            ? new Mark.Area(disc, FillRule.EVEN_ODD, paint)
                            : new Mark.Fill(
                                    Box.sized(x, y, random.nextDouble(width), random.nextDouble(height)), paint));
        }
        return new Page(1, Sheet.of(width, height), marks, "test", "");
    }

    /** The pixels row by row, and then the width. */
    private static int[] pixels(BufferedImage image) {
        int[] pixels = new int[image.getWidth() * image.getHeight() + 1];
        pixels[pixels.length - 1] = image.getWidth();
        return image.getRaster().getSamples(0, 0, image.getWidth(), image.getHeight(), 0, pixels);
    }
}
