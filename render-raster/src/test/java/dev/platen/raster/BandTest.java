package dev.platen.raster;

import static dev.platen.raster.Pictures.DOT;
import static dev.platen.raster.Pictures.at;
import static dev.platen.raster.Pictures.line;
import static dev.platen.raster.Pictures.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.raster.internal.draw.PageLayout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandTest {
    private static final Mark[] MARKS = {
        new Mark.Image(Pictures.random(Raster.Format.BILEVEL, 300, 400, 1), at(0, 0, 0.45), Paint.BLACK),
        new Mark.Image(Pictures.random(Raster.Format.RGB, 30, 70, 2), at(130, 5, 2.3), Paint.BLACK),
        new Mark.Area(
                line(10, 3, 190, 60, 20, 195, 150, 130),
                FillRule.EVEN_ODD,
                new Paint(new Texture.Shade(0x0000FF, 0.4), Paint.NORMAL, false, false)),
        new Mark.Stroke(
                line(5, 190, 100, 70, 195, 180), new Pen(9 * DOT, Pen.Cap.ROUND, Pen.Join.MITER, 5), Paint.INVERSE)
    };

    @ParameterizedTest
    @CsvSource({"MONO, 600000", "GRAY, 80000", "RGB, 30000"})
    void theSeamsBetweenBandsDoNotShow(ColorMode mode, int width) {
        OutputOptions options = OutputOptions.DEFAULT.withColor(mode);
        Page wide = page(width, 200, MARKS);
        assertTrue(PageLayout.of(wide, options).bandHeight() < 100);

        Raster whole = Rasterizer.render(page(200, 200, MARKS), options);
        Raster banded = Rasterizer.render(wide, options);

        for (int y = 0; y < 200; y++) {
            for (int x = 0; x < 200; x++) {
                assertEquals(whole.rgb(x, y), banded.rgb(x, y), x + ", " + y);
            }
        }
    }
}
