package dev.platen.pdf.internal.content;

import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.raster.Rasterizer;
import java.util.List;

/** Rasterises what PDF cannot express: some logical operations, and the dither of a black-and-white printer. */
final class RasterFallback {
    /** The most bytes that a picture may take. A Letter page in colour at 300 dpi takes 25 million. */
    private static final double MAX_BYTES = 40e6;

    private static final int MIN_RESOLUTION = 10;

    private RasterFallback() {}

    /**
     * A picture of the marks in an area, at its place on the page. The area is widened to whole dots, and one that is
     * too large to hold is drawn at a lower resolution.
     */
    static Mark.Image of(List<Mark> marks, Box area, int wantedDpi, OutputOptions options) {
        double bytesPerPixel = Rasterizer.formatFor(marks, options.color()).stride(Byte.SIZE) / (double) Byte.SIZE;
        double squareInches = area.width() * area.height() / (Units.INCH * Units.INCH);
        int dpi = (int)
                Math.max(MIN_RESOLUTION, Math.min(wantedDpi, Math.sqrt(MAX_BYTES / bytesPerPixel / squareInches)));
        double dot = Units.dot(dpi);
        double left = Math.floor(area.left() / dot) * dot;
        double top = Math.floor(area.top() / dot) * dot;
        Sheet sheet = Sheet.of(Math.max(dot, area.right() - left), Math.max(dot, area.bottom() - top));
        List<Mark> moved = left == 0 && top == 0 ? marks : Marks.transformed(marks, Transform.translation(-left, -top));
        Raster raster = Rasterizer.render(
                new Page(1, sheet, moved, "", ""),
                options.withDpi(dpi).withRotation(Rotation.NONE).withStationery(null));
        return new Mark.Image(raster, new Transform(dot, 0, 0, dot, left, top), Paint.BLACK);
    }
}
