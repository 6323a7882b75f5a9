package dev.platen.raster.internal.draw;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.FillRule;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Pen;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.raster.internal.image.ImagePainter;
import dev.platen.raster.internal.surface.Bitmap;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.PixelPaint;
import dev.platen.raster.internal.surface.Surface;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws text. Each glyph's origin goes to the nearest pixel corner, so one bitmap serves wherever it appears. */
final class TextPainter {
    private static final long MAX_BYTES = 4 << 20;
    private static final int ENTRY_BYTES = 128;
    private static final int STEPS_PER_GLYPH = 32;

    /**
     * The charge for each run of ink in a turned bitmap glyph. It is far above the cost of drawing the run, so that the
     * limit on steps also keeps one glyph from filling the heap.
     */
    private static final int STEPS_PER_RUN = 8192;

    /** A glyph larger than this many pixels is drawn afresh each time, and only where it shows. */
    private static final int MAX_CACHED_SIDE = 1024;

    private final ShapePainter shapes;
    private final MonoSurface scratch;
    private final Map<GlyphCache, GlyphCache> glyphCaches = new HashMap<>();
    private long bytes;

    TextPainter(ShapePainter shapes, DrawingBudget budget) {
        this.scratch = new MonoSurface(budget);
        this.shapes = shapes;
    }

    void paint(Mark.Text text, PageLayout layout, PixelPaint pixelPaint, Surface target) {
        Transform toPixels = text.placement().then(layout.penToPixels());
        GlyphCache glyphCache = glyphCache(text, toPixels, layout);
        PixelPaint outlinePaint = pixelPaint.withTransparentSource();
        GlyphRun run = text.glyphs();
        target.budget().spend((long) STEPS_PER_GLYPH * run.size());
        for (int i = 0; i < run.size(); i++) {
            Glyph glyph = run.glyph(i);
            int x = PixelBox.snap(toPixels.e() + toPixels.a() * run.offset(i));
            int y = PixelBox.snap(toPixels.f() + toPixels.b() * run.offset(i));
            GlyphCache.Mask mask = glyphCache.get(glyph);
            if (mask == null) {
                mask = drawFirstTime(glyph, glyphCache, x, y, pixelPaint, target);
            }
            Bitmap bitmap = mask == null ? null : mask.bitmap();
            if (mask != null && bitmap != null) {
                target.setPaint(isUprightBitmap(glyph.shape(), glyphCache.emToPixels) ? pixelPaint : outlinePaint);
                target.stamp(bitmap, x + mask.left(), y + mask.top());
            }
        }
    }

    private GlyphCache glyphCache(Mark.Text text, Transform toPixels, PageLayout layout) {
        Transform em = text.font().emToText().then(toPixels);

        GlyphCache wanted = new GlyphCache(
                text.font().face(),
                new Transform(em.a(), em.b(), em.c(), em.d(), -layout.biasX(), -layout.biasY()),
                text.font().weight() * Math.sqrt(Math.abs(toPixels.determinant())));
        GlyphCache known = glyphCaches.get(wanted);
        if (known != null) {
            return known;
        }
        makeRoom(ENTRY_BYTES, wanted);
        glyphCaches.put(wanted, wanted);
        return wanted;
    }

    private void makeRoom(long needed, GlyphCache current) {
        bytes += needed;
        if (bytes > MAX_BYTES) {
            current.clear();
            glyphCaches.clear();
            glyphCaches.put(current, current);
            bytes = needed;
        }
    }

    /** Returns the glyph's new mask, or null if the glyph is out of sight or so large that it has been drawn directly. */
    private GlyphCache.@Nullable Mask drawFirstTime(
            Glyph glyph, GlyphCache glyphCache, int x, int y, PixelPaint pixelPaint, Surface target) {
        GlyphShape shape = glyph.shape();
        Transform em = glyphCache.emToPixels;
        Box box = em.bounds(shape.bounds());
        boolean upright = isUprightBitmap(shape, em);
        Box reach = upright ? box : box.grown(Math.max(1, glyphCache.weight) / 2 + 1);
        if (!target.clip().isNear(Transform.translation(x, y).bounds(reach))) {
            return null;
        }
        if (Math.max(reach.width(), reach.height()) > MAX_CACHED_SIDE) {
            target.setPaint(pixelPaint);
            Surface canvas = upright ? target : shapes.begin(pixelPaint, target);
            draw(shape, em.moved(x, y), glyphCache.weight, canvas);
            shapes.end(canvas, target);
            return null;
        }
        GlyphCache.Mask mask = mask(glyph, glyphCache, PixelBox.of(upright ? atLeastAPixel(reach) : reach));
        Bitmap bitmap = mask.bitmap();
        // A mask keeps its glyph alive, and the glyph may be far larger than it prints.
        makeRoom(ENTRY_BYTES + (bitmap == null ? 0 : bitmap.bytes()) + Marks.heapBytes(shape), glyphCache);
        bytes += glyphCache.put(mask);
        return mask;
    }

    private static Box atLeastAPixel(Box box) {
        double padX = Math.max(0, 1 - box.width()) / 2;
        double padY = Math.max(0, 1 - box.height()) / 2;
        return new Box(box.left() - padX, box.top() - padY, box.right() + padX, box.bottom() + padY);
    }

    private GlyphCache.Mask mask(Glyph glyph, GlyphCache glyphCache, PixelBox area) {
        scratch.reset(area.width(), 0, area.height());
        draw(glyph.shape(), glyphCache.emToPixels.moved(-area.left(), -area.top()), glyphCache.weight, scratch);
        PixelBox inked = scratch.touchedRows();
        Bitmap bitmap = inked.isEmpty() ? null : scratch.toBitmap(inked);
        return new GlyphCache.Mask(glyph, bitmap, area.left(), area.top() + inked.top());
    }

    private void draw(GlyphShape shape, Transform emToPixels, double weight, Surface canvas) {
        if (shape instanceof GlyphShape.Filled filled) {
            shapes.fill(filled.outline(), emToPixels, FillRule.NON_ZERO, canvas);
            if (weight > 0) {
                shapes.stroke(filled.outline(), emToPixels, Pen.round(weight), canvas);
            }
        } else if (shape instanceof GlyphShape.Stroked stroked) {
            shapes.stroke(stroked.outline(), emToPixels, ShapePainter.inPixels(Pen.round(weight), 1), canvas);
        } else if (shape instanceof GlyphShape.Bitmap dots && !dots.bounds().isEmpty()) {
            Raster raster = dots.raster();
            Box box = dots.bounds();
            Transform toPixels = Transform.scaling(box.width() / raster.width(), box.height() / raster.height())
                    .moved(box.left(), box.top())
                    .then(emToPixels);
            if (emToPixels.keepsAxes()) {
                ImagePainter.paint(raster, toPixels, canvas);
            } else {
                shapes.fill(runsOf(raster, canvas.budget()), toPixels, FillRule.NON_ZERO, canvas);
            }
        }
    }

    /**
     * Whether the glyph is a bitmap that keeps its axes. An opaque source paints the white of no other kind of glyph.
     */
    private static boolean isUprightBitmap(GlyphShape shape, Transform emToPixels) {
        return shape instanceof GlyphShape.Bitmap && emToPixels.keepsAxes();
    }

    /** A box for each run of ink, which can be slanted or turned by any angle. */
    private static Outline runsOf(Raster raster, DrawingBudget budget) {
        budget.spend(DrawingBudget.STEPS_PER_LOOK_UP * raster.width() * raster.height());
        Outline.Builder runs = Outline.builder();
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0; x < raster.width(); x++) {
                int first = x;
                while (x < raster.width() && raster.rgb(x, y) == Colors.BLACK) {
                    x++;
                }
                if (x > first) {
                    budget.spend(STEPS_PER_RUN);
                    runs.box(new Box(first, y, x, y + 1));
                }
            }
        }
        return runs.build();
    }
}
