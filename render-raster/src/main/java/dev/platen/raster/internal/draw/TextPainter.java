package dev.platen.raster.internal.draw;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.FillRule;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Pen;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.raster.internal.image.ImagePainter;
import dev.platen.raster.internal.surface.Bitmap;
import dev.platen.raster.internal.surface.Effort;
import dev.platen.raster.internal.surface.Ink;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.Surface;
import dev.platen.raster.internal.surface.Window;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws text. Each glyph's origin goes to the nearest pixel corner, so one bitmap serves wherever it appears. */
final class TextPainter {
    private static final long MOST_BYTES = 4 << 20;
    private static final int ENTRY_BYTES = 128;
    private static final int STEPS_PER_GLYPH = 32;

    /** Far more than a run takes to draw, so that the runs of one glyph cannot fill the memory. */
    private static final int STEPS_PER_RUN = 8192;

    /** A glyph larger than this many pixels is drawn afresh each time, and only where it shows. */
    private static final int LONGEST_CACHED = 1024;

    private final ShapePainter shapes;
    private final MonoSurface scratch;
    private final Map<Strike, Strike> strikes = new HashMap<>();
    private long bytes;

    TextPainter(ShapePainter shapes, Effort effort) {
        this.scratch = new MonoSurface(effort);
        this.shapes = shapes;
    }

    void paint(Mark.Text text, PageLayout layout, Ink ink, Surface target) {
        Transform toPixels = text.placement().then(layout.penToPixels());
        Strike strike = strike(text, toPixels, layout);
        Ink outlineInk = ink.withTransparentSource();
        GlyphRun run = text.glyphs();
        target.effort().spend((long) STEPS_PER_GLYPH * run.size());
        for (int i = 0; i < run.size(); i++) {
            Glyph glyph = run.glyph(i);
            int x = Window.snap(toPixels.e() + toPixels.a() * run.offset(i));
            int y = Window.snap(toPixels.f() + toPixels.b() * run.offset(i));
            Strike.Mask mask = strike.find(glyph);
            if (mask == null) {
                mask = drawFirstTime(glyph, strike, x, y, ink, target);
            }
            Bitmap bitmap = mask == null ? null : mask.bitmap();
            if (mask != null && bitmap != null) {
                target.setInk(isUprightBitmap(glyph.shape(), strike.emToPixels()) ? ink : outlineInk);
                target.stamp(bitmap, x + mask.left(), y + mask.top());
            }
        }
    }

    private Strike strike(Mark.Text text, Transform toPixels, PageLayout layout) {
        Transform em = text.font().emToText().then(toPixels);

        Strike wanted = new Strike(
                text.font().face(),
                new Transform(em.a(), em.b(), em.c(), em.d(), -layout.nudgeX(), -layout.nudgeY()),
                text.font().weight() * Math.sqrt(Math.abs(toPixels.determinant())));
        Strike known = strikes.get(wanted);
        if (known != null) {
            return known;
        }
        makeRoom(ENTRY_BYTES, wanted);
        strikes.put(wanted, wanted);
        return wanted;
    }

    private void makeRoom(long needed, Strike current) {
        bytes += needed;
        if (bytes > MOST_BYTES) {
            current.forget();
            strikes.clear();
            strikes.put(current, current);
            bytes = needed;
        }
    }

    /** Returns the glyph's new mask, or null if the glyph is out of sight or so large that it has been drawn directly. */
    private Strike.@Nullable Mask drawFirstTime(Glyph glyph, Strike strike, int x, int y, Ink ink, Surface target) {
        GlyphShape shape = glyph.shape();
        Transform em = strike.emToPixels();
        Box box = em.bounds(shape.bounds());
        boolean upright = isUprightBitmap(shape, em);
        Box reach = upright ? box : box.grown(Math.max(1, strike.weight()) / 2 + 1);
        if (!target.clip().isNear(Transform.translation(x, y).bounds(reach))) {
            return null;
        }
        if (Math.max(reach.width(), reach.height()) > LONGEST_CACHED) {
            target.setInk(ink);
            Surface canvas = upright ? target : shapes.begin(ink, target);
            draw(shape, em.moved(x, y), strike.weight(), canvas);
            shapes.end(canvas, target);
            return null;
        }
        Strike.Mask mask = mask(glyph, strike, Window.of(upright ? atLeastAPixel(reach) : reach));
        Bitmap bitmap = mask.bitmap();
        makeRoom(ENTRY_BYTES + (bitmap == null ? 0 : bitmap.bytes()) + sourceBytes(shape), strike);
        bytes += strike.keep(mask);
        return mask;
    }

    /** A mask keeps its glyph alive, which may be far larger than it prints. */
    private static long sourceBytes(GlyphShape shape) {
        if (shape instanceof GlyphShape.Bitmap dots) {
            return (long) dots.raster().stride() * dots.raster().height();
        }
        return shape instanceof GlyphShape.Filled filled
                ? 2L * Double.BYTES * filled.outline().pointCount()
                : 0;
    }

    private static Box atLeastAPixel(Box box) {
        double padX = Math.max(0, 1 - box.width()) / 2;
        double padY = Math.max(0, 1 - box.height()) / 2;
        return new Box(box.left() - padX, box.top() - padY, box.right() + padX, box.bottom() + padY);
    }

    private Strike.Mask mask(Glyph glyph, Strike strike, Window area) {
        scratch.reset(area.width(), 0, area.height());
        draw(glyph.shape(), strike.emToPixels().moved(-area.left(), -area.top()), strike.weight(), scratch);
        Window inked = scratch.touchedRows();
        Bitmap bitmap = inked.isEmpty() ? null : scratch.toBitmap(inked);
        return new Strike.Mask(glyph, bitmap, area.left(), area.top() + inked.top());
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
                shapes.fill(runsOf(raster, canvas.effort()), toPixels, FillRule.NON_ZERO, canvas);
            }
        }
    }

    /** Only such a glyph has a box whose white an opaque source paints. */
    private static boolean isUprightBitmap(GlyphShape shape, Transform emToPixels) {
        return shape instanceof GlyphShape.Bitmap && emToPixels.keepsAxes();
    }

    /** A box for each run of ink, which can be slanted or turned by any angle. */
    private static Outline runsOf(Raster raster, Effort effort) {
        effort.spend(4L * raster.width() * raster.height());
        Outline.Builder runs = Outline.builder();
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0; x < raster.width(); x++) {
                int first = x;
                while (x < raster.width() && raster.rgb(x, y) == Colors.BLACK) {
                    x++;
                }
                if (x > first) {
                    effort.spend(STEPS_PER_RUN);
                    runs.box(new Box(first, y, x, y + 1));
                }
            }
        }
        return runs.build();
    }
}
