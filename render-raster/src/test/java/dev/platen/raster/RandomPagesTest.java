package dev.platen.raster;

import static dev.platen.raster.Pictures.DOT;
import static dev.platen.raster.Pictures.MONO;
import static dev.platen.raster.Pictures.isInk;
import static dev.platen.raster.Pictures.pixels;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.platen.ColorMode;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.font.StickFont;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.FillRule;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomPagesTest {
    private static final int WIDTH = 150;
    private static final int HEIGHT = 70;

    @Property(seed = "1", tries = 120)
    void packedAndByteSurfacesAgreeEvenOnWildNumbers(@ForAll long seed, @ForAll boolean wild) {
        Page page = new Marks(seed, wild).page();

        assertArrayEquals(
                pixels(Rasterizer.render(page, MONO.withColor(ColorMode.RGB))), pixels(Rasterizer.render(page, MONO)));
    }

    @Property(seed = "1", tries = 40)
    void aGroupLooksLikeItsMarksHoweverOftenItComes(@ForAll long seed) {
        Page page = new Marks(seed, false).page();
        Mark group = new Mark.Group(page.marks().subList(2, page.marks().size()));
        Page grouped =
                Pictures.page(WIDTH, HEIGHT, page.marks().get(0), page.marks().get(1), group);

        for (int use = 0; use < 6; use++) {
            assertArrayEquals(pixels(Rasterizer.render(page, MONO)), pixels(Rasterizer.render(grouped, MONO)));
        }
    }

    @Property(seed = "1", tries = 60)
    void turningTheSheetTurnsItsShapesPixelForPixel(@ForAll long seed) {
        Marks marks = new Marks(seed, false);
        Page page = Pictures.page(
                WIDTH,
                HEIGHT,
                new Mark.Fill(marks.box(), Paint.BLACK),
                new Mark.Area(marks.outline(), FillRule.EVEN_ODD, Paint.INVERSE),
                new Mark.Stroke(marks.outline(), marks.pen(), Paint.INVERSE));

        Raster turned = Rasterizer.render(page, MONO.withRotation(Rotation.HALF_TURN));

        assertArrayEquals(
                pixels(Rasterizer.render(page, MONO)),
                pixels(Pictures.bilevel(WIDTH, HEIGHT, (x, y) -> isInk(turned, WIDTH - 1 - x, HEIGHT - 1 - y))));
    }

    /** Random marks in black and white, with every operation and transparency. */
    private static final class Marks {
        private static final double[] WILD = {0, 1e-300, -1e-9, 1e7, -1e11, 1e300, Double.NaN, Double.NEGATIVE_INFINITY
        };

        private final Random random;
        private final boolean wild;

        Marks(long seed, boolean wild) {
            this.random = new Random(seed);
            this.wild = wild;
        }

        Page page() {
            return Pictures.page(
                    WIDTH, HEIGHT, Stream.generate(this::mark).limit(8).toArray(Mark[]::new));
        }

        private Mark mark() {
            return switch (random.nextInt(6)) {
                case 0 -> new Mark.Fill(box(), paint());
                case 1 -> new Mark.Area(outline(), any(FillRule.values()), paint());
                case 2 -> new Mark.Stroke(outline(), pen(), paint());
                case 3 -> new Mark.Image(raster(), placement(DOT), paint());
                case 4 -> text();
                default -> new Mark.Clipped(box(), List.of(mark(), mark()));
            };
        }

        private Mark text() {
            Face face = random.nextBoolean() ? ResidentFamily.SERIF.regular() : StickFont.fixed();
            Font font = new Font(face, length(40), length(40), random.nextInt(2) * 0.2, length(2));
            Glyph dots = new Glyph(9, 'x', 1, new GlyphShape.Bitmap(raster(), new Box(0, -1, 1, 0)));
            GlyphRun run = GlyphRun.builder()
                    .add(requireNonNull(face.glyph('g')), length(30))
                    .add(dots, length(30))
                    .build();
            return new Mark.Text(font, run, placement(1), paint());
        }

        private Paint paint() {
            Texture texture = random.nextBoolean()
                    ? new Texture.Solid(random.nextInt(4) == 0 ? Colors.WHITE : Colors.BLACK)
                    : new Texture.Tile(raster(), placement(DOT), Colors.BLACK);
            int operation = random.nextBoolean() ? Paint.NORMAL : random.nextInt(256);
            return new Paint(texture, operation, random.nextBoolean(), random.nextBoolean());
        }

        private Raster raster() {
            return Pictures.random(
                    Raster.Format.BILEVEL, 1 + random.nextInt(90), 1 + random.nextInt(40), random.nextLong());
        }

        private Transform placement(double unit) {
            return Transform.scaling(number(2 * unit), number(2 * unit))
                    .then(any(Rotation.values()).aboutOrigin())
                    .moved(x(), y());
        }

        Box box() {
            return Box.spanning(x(), y(), x(), y());
        }

        Outline outline() {
            return Outline.builder()
                    .moveTo(x(), y())
                    .lineTo(x(), y())
                    .cubicTo(x(), y(), x(), y(), x(), y())
                    .build();
        }

        Pen pen() {
            return new Pen(length(12), any(Pen.Cap.values()), any(Pen.Join.values()), number(10));
        }

        private double x() {
            return length(WIDTH + 40) - 20 * DOT;
        }

        private double y() {
            return length(HEIGHT + 40) - 20 * DOT;
        }

        private double length(double mostDots) {
            return number(mostDots * DOT);
        }

        private double number(double most) {
            return wild && random.nextInt(8) == 0 ? WILD[random.nextInt(WILD.length)] : random.nextDouble() * most;
        }

        private <T> T any(T[] values) {
            return values[random.nextInt(values.length)];
        }
    }
}
