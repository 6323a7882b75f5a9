package dev.platen.raster.internal.draw;

import dev.platen.barcode.SymbolShape;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Transform;
import dev.platen.raster.internal.image.ImagePainter;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.RenderedGroup;
import dev.platen.raster.internal.surface.Surface;
import java.util.List;

/** Sends each kind of mark to what draws it. */
final class MarkPainter {
    private static final int STEPS_PER_MARK = 32;
    private static final double HALF_PIXEL = 0.5;

    private final ShapePainter shapes;
    private final TextPainter texts;
    private final PixelPaints paints;
    private final GroupCache groups = new GroupCache(this);

    MarkPainter(DrawingBudget budget) {
        this.shapes = new ShapePainter(budget);
        this.texts = new TextPainter(shapes, budget);
        this.paints = new PixelPaints(budget);
    }

    void paint(List<Mark> marks, PageLayout layout, Surface target) {
        target.budget().spend((long) STEPS_PER_MARK * marks.size());
        RulePainter rules = new RulePainter(layout.toPixels(), target);
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            if (mark instanceof Mark.Text text) {
                texts.paint(text, layout, paints.of(text.paint(), layout), target);
            } else if (mark instanceof Mark.Fill fill) {
                target.setPaint(paints.of(fill.paint(), layout));
                rules.fill(fill.bounds());
            } else if (mark instanceof Mark.Stroke stroke) {
                stroke(stroke, layout, target);
            } else if (mark instanceof Mark.Area area) {
                fill(area.outline(), layout.toPixels(), area.rule(), area.paint(), layout, target);
            } else if (mark instanceof Mark.Image image) {
                target.setPaint(paints.of(image.paint(), layout));
                ImagePainter.paint(image.raster(), image.placement().then(layout.toPixels()), target);
            } else if (mark instanceof Mark.Barcode barcode) {
                barcode(barcode, layout, target);
                i += readableLine(barcode, marks.subList(i + 1, marks.size()), layout, target);
            } else if (mark instanceof Mark.Clipped clipped) {
                clipped(clipped, layout, target);
            } else {
                group((Mark.Group) mark, layout, target);
            }
        }
    }

    private void stroke(Mark.Stroke stroke, PageLayout layout, Surface target) {
        // Only a page of many bands gains by a look at the bounds first. Rounding a pen up lengthens its miters.
        if (layout.bandHeight() == layout.height()
                || target.clip()
                        .isNear(layout.toPixels()
                                .bounds(stroke.bounds())
                                .grown(stroke.pen().miterLimit()))) {
            Pen pen = ShapePainter.inPixels(stroke.pen(), layout.pixelsPerUnit());
            Surface canvas = shapes.begin(paints.of(stroke.paint(), layout), target);
            shapes.stroke(stroke.outline(), layout.penToPixels(), pen, canvas);
            shapes.end(canvas, target);
        }
    }

    private void fill(Outline outline, Transform by, FillRule rule, Paint paint, PageLayout layout, Surface target) {
        if (target.clip().isNear(by.bounds(outline.bounds()))) {
            Surface canvas = shapes.begin(paints.of(paint, layout), target);
            shapes.fill(outline, by, rule, canvas);
            shapes.end(canvas, target);
        }
    }

    private void barcode(Mark.Barcode barcode, PageLayout layout, Surface target) {
        Transform toPixels = barcode.placement().then(layout.toPixels());
        if (barcode.symbol().shape() instanceof SymbolShape.Drawn drawn) {
            fill(drawn.outline(), toPixels, FillRule.EVEN_ODD, barcode.paint(), layout, target);
        } else {
            target.setPaint(paints.of(barcode.paint(), layout).withTransparentSource());
            GridPainter.paint((SymbolShape.Grid) barcode.symbol().shape(), toPixels, layout.pixelsPerUnit(), target);
        }
    }

    /** Draws the marks after a barcode that are its readable line, and tells how many they are. */
    private int readableLine(Mark.Barcode barcode, List<Mark> following, PageLayout layout, Surface target) {
        int count = 0;
        if (barcode.symbol().shape() instanceof SymbolShape.Grid grid) {
            int maxMarks = Math.min(grid.readableMarks(), following.size());
            for (; count < maxMarks && following.get(count) instanceof Mark.Text text; count++) {
                Mark.Text moved = GridPainter.alignedWithBars(text, grid, barcode.placement(), layout);
                texts.paint(moved, layout, paints.of(text.paint(), layout), target);
            }
        }
        return count;
    }

    /** A line along the edge of a window belongs to it, so lines get every pixel that the window touches. */
    private void clipped(Mark.Clipped clipped, PageLayout layout, Surface target) {
        if (clipped.window().isEmpty()) {
            return;
        }
        PixelBox outer = target.clip();
        PixelBox forAreas = PixelBox.of(layout.toPixels().bounds(clipped.window()));
        PixelBox forLines =
                PixelBox.of(layout.penToPixels().bounds(clipped.window()).grown(HALF_PIXEL));
        List<Mark> marks = clipped.marks();
        for (int start = 0, end = 0; start < marks.size(); start = end) {
            boolean lines = marks.get(start) instanceof Mark.Stroke;
            while (end < marks.size() && (marks.get(end) instanceof Mark.Stroke) == lines) {
                end++;
            }
            PixelBox inner = (lines ? forLines : forAreas).intersection(outer);
            if (!inner.isEmpty()) {
                target.setClip(inner);
                paint(marks.subList(start, end), layout, target);
            }
        }
        target.setClip(outer);
    }

    private void group(Mark.Group group, PageLayout layout, Surface target) {
        PixelBox clip = target.clip();
        boolean wholePage = clip.width() == layout.width() && clip.height() == layout.height();
        if (wholePage && target instanceof MonoSurface page) {
            RenderedGroup drawn = groups.use(group, layout, target.budget());
            if (drawn != null) {
                drawn.printOn(page);
                return;
            }
        }
        paint(group.marks(), layout, target);
    }
}
