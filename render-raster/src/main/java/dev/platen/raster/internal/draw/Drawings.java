package dev.platen.raster.internal.draw;

import dev.platen.OutputOptions;
import dev.platen.page.Drawing;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.raster.internal.surface.PixelPaint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the {@linkplain Drawing drawings} of a page, and its stationery, into pixels at the page's own resolution. */
public final class Drawings {
    private static final Paint OVERPRINT = new Paint(Paint.BLACK.texture(), PixelPaint.MULTIPLY, false, true);

    private Drawings() {}

    /** A page that is drawn on its own, whose number says whether it is the first of its document. */
    public static Page resolve(Page page, OutputOptions options) {
        return resolve(page, options, options.stationery().map(paper -> paper.on(page.sheet(), page.number() == 1)));
    }

    /** The page as it is to be drawn. The stationery comes last, so that no mark of the job erases or inverts it. */
    public static Page resolve(Page page, OutputOptions options, Optional<Mark.Image> stationery) {
        if (stationery.isEmpty() && !hasDrawing(page.marks())) {
            return page;
        }
        double dot = Units.dot(options.dpiFor(page));
        List<Mark> marks = drawn(page.marks(), dot);
        if (stationery.isPresent()) {
            Mark.Image paper = stationery.get();
            marks.add(drawn(new Mark.Image(paper.raster(), paper.placement(), OVERPRINT), dot));
        }
        return new Page(page.number(), page.sheet(), marks, page.dialect(), page.jobName());
    }

    private static boolean hasDrawing(List<Mark> marks) {
        for (Mark mark : marks) {
            if ((mark instanceof Mark.Image image && image.raster().drawing().isPresent())
                    || (mark instanceof Mark.Clipped clipped && hasDrawing(clipped.marks()))) {
                return true;
            }
        }
        return false;
    }

    private static List<Mark> drawn(List<Mark> marks, double dot) {
        List<Mark> drawn = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Clipped clipped) {
                drawn.add(new Mark.Clipped(clipped.window(), drawn(clipped.marks(), dot)));
            } else {
                drawn.add(mark instanceof Mark.Image image ? drawn(image, dot) : mark);
            }
        }
        return drawn;
    }

    private static Mark.Image drawn(Mark.Image image, double dot) {
        Optional<Drawing> drawing = image.raster().drawing();
        if (drawing.isEmpty()) {
            return image;
        }
        double scale = Math.sqrt(Math.abs(image.placement().determinant())) / dot;
        Transform placement = Transform.scaling(1 / scale, 1 / scale).then(image.placement());
        return new Mark.Image(drawing.get().draw(scale), placement, image.paint());
    }
}
