package dev.platen.pdf.internal.content;

import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Tells whether a page can be written as vectors, which it can if a blend mode matches each logical operation on it.
 */
final class VectorSupport {
    private final PrintModel model;
    private final Map<Mark.Group, Boolean> groups = new WeakHashMap<>();

    VectorSupport(PrintModel model) {
        this.model = model;
    }

    boolean test(List<Mark> marks) {
        for (Mark mark : marks) {
            if (!test(mark)) {
                return false;
            }
        }
        return true;
    }

    private boolean test(Mark mark) {
        if (mark instanceof Mark.Text text) {
            return test(text.paint(), false) && (!text.paint().opaqueSource() || TextPainter.canPaintBoxes(text));
        } else if (mark instanceof Mark.Fill fill) {
            return test(fill.paint(), false);
        } else if (mark instanceof Mark.Stroke stroke) {
            return test(stroke.paint(), false);
        } else if (mark instanceof Mark.Area area) {
            return test(area.paint(), false);
        } else if (mark instanceof Mark.Barcode code) {
            return test(code.paint(), false);
        } else if (mark instanceof Mark.Image image) {
            Paint paint = image.paint();
            return image.raster().format() == Raster.Format.BILEVEL
                    ? test(paint, false) && (!paint.opaqueSource() || test(paint, true))
                    : model.imagePaint(paint) != null;
        } else if (mark instanceof Mark.Clipped clipped) {
            return test(clipped.marks());
        }
        Mark.Group group = (Mark.Group) mark;
        Boolean known = groups.get(group);
        if (known == null) {
            known = test(group.marks());
            groups.put(group, known);
        }
        return known;
    }

    /**
     * Drivers build a picture from patterned shapes that invert the page and abut. A viewer inverts the pixels on a
     * shared edge twice, which shows as seams, so only plain colours may invert.
     */
    private boolean test(Paint paint, boolean whiteSource) {
        if (paint.operation() == Paint.NORMAL) {
            return true;
        }
        PdfPaint ink = model.ink(paint, whiteSource);
        return ink != null && (ink.blend() != Blend.DIFFERENCE || paint.texture() instanceof Texture.Solid);
    }
}
