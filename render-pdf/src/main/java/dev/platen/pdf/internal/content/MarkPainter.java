package dev.platen.pdf.internal.content;

import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pdf.internal.image.Placement;
import dev.platen.pdf.internal.image.Rendition;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Paints marks that PDF {@linkplain Expressible can express} onto one canvas. */
final class MarkPainter {
    private static final Rendition PAPER = new Rendition(true, false, false);

    private final Shared shared;
    private final Canvas canvas;
    private final Box sheet;
    private final int dpi;
    private final double dot;
    private final Lettering lettering;
    private Paint lastPaint = Paint.BLACK;
    private Ink lastInk = Ink.solid(Blend.NORMAL, 0);

    /** Outside this box the paper is known to be bare. */
    private Box inked;

    /** A painter for a page, or for a form, which does not know what it will be painted over. */
    MarkPainter(Shared shared, Canvas canvas, Box sheet, int dpi, boolean form) {
        this.inked = form ? sheet : Box.EMPTY;
        this.shared = shared;
        this.canvas = canvas;
        this.sheet = sheet;
        this.dpi = dpi;
        this.dot = Units.dot(dpi);
        this.lettering = new Lettering(shared, canvas, dot);
    }

    void paint(List<Mark> marks) throws IOException {
        for (Mark mark : marks) {
            paint(mark);
            if (mark instanceof Mark.Image) {
                inked = inked.union(mark.bounds());
            } else if (!(mark instanceof Mark.Clipped)) {
                inked = sheet;
            }
        }
    }

    void paintInvisible(Mark.Text text) throws IOException {
        lettering.showInvisible(text);
    }

    private void paint(Mark mark) throws IOException {
        if (mark instanceof Mark.Text text) {
            lettering.show(text, ink(text.paint()));
        } else if (mark instanceof Mark.Fill fill) {
            fill(fill.bounds(), ink(fill.paint()));
        } else if (mark instanceof Mark.Stroke stroke) {
            Lines.stroke(stroke.outline(), stroke.pen(), dot, ink(stroke.paint()), canvas);
        } else if (mark instanceof Mark.Area area) {
            if (!area.outline().isEmpty() && setFill(ink(area.paint()))) {
                canvas.graphics().path(area.outline()).add(area.rule() == FillRule.EVEN_ODD ? "f*\n" : "f\n");
            }
        } else if (mark instanceof Mark.Barcode code) {
            if (setFill(ink(code.paint()))) {
                Bars.fill(code, canvas.graphics());
            }
        } else if (mark instanceof Mark.Image image) {
            if (!image.bounds().intersection(sheet).isEmpty()) {
                image(shared.dither.apply(image, sheet, dpi));
            }
        } else if (mark instanceof Mark.Clipped clipped) {
            clip(clipped);
        } else {
            group((Mark.Group) mark);
        }
    }

    private void fill(Box box, Ink ink) throws IOException {
        Box shown = box.intersection(sheet);
        if (!shown.isEmpty() && setFill(ink)) {
            Box visible =
                    Box.sized(shown.left(), shown.top(), Math.max(shown.width(), dot), Math.max(shown.height(), dot));
            canvas.graphics().rectangle(visible).add("f\n");
        }
    }

    private void image(Mark.Image image) throws IOException {
        Paint paint = image.paint();
        if (image.raster().format() != Raster.Format.BILEVEL) {
            PrintModel.Picture picture = Objects.requireNonNull(shared.model.picture(paint));
            canvas.setBlend(picture.blend(), Ink.OPAQUE);
            Rendition how = picture.rendition();
            // Viewers blur a colour key into the pixels beside it, and white on bare paper needs none.
            boolean keyless = picture.blend() == Blend.NORMAL
                    && !how.inverted()
                    && inked.intersection(image.bounds()).isEmpty();
            draw(image, keyless ? new Rendition(false, false, how.gray()) : how);
            return;
        }
        Ink ink = ink(paint).forStencil();
        if (paint.opaqueSource()) {
            Ink paper = Objects.requireNonNull(shared.model.ink(shared.dither.apply(paint, dpi), true));
            if (paint.texture() instanceof Texture.Solid && ink.blend() == Blend.NORMAL && !ink.isNone()) {
                // The ink hides what is under it, so the paper needs no stencil of its own.
                fill(image.bounds(), paper);
            } else if (setFill(paper.forStencil())) {
                draw(image, PAPER);
            }
        }
        if (setFill(ink)) {
            draw(image, Rendition.PLAIN);
        }
    }

    private void draw(Mark.Image image, Rendition rendition) throws IOException {
        Raster raster = image.raster();
        canvas.drawImage(shared.images.object(raster, rendition), Placement.of(raster, image.placement()));
    }

    private void clip(Mark.Clipped clipped) throws IOException {
        Box window = clipped.window().intersection(sheet);
        if (!window.isEmpty()) {
            canvas.beginClip(window);
            paint(clipped.marks());
            canvas.endClip();
        }
    }

    private void group(Mark.Group group) throws IOException {
        Shared.Form form = shared.forms.get(group);
        if (form == null || form.width() != sheet.width() || form.height() != sheet.height() || form.dpi() != dpi) {
            Canvas own = new Canvas(shared.patterns, Transform.IDENTITY);
            new MarkPainter(shared, own, sheet, dpi, true).paint(group.marks());
            form = new Shared.Form(
                    shared.writeForm(own, sheet, false), own.blends(), sheet.width(), sheet.height(), dpi);
            shared.forms.put(group, form);
        }
        canvas.setBlend(Blend.NORMAL, Ink.OPAQUE);
        canvas.drawForm(form.object(), form.blends());
    }

    private boolean setFill(Ink ink) throws IOException {
        if (!ink.isNone()) {
            canvas.setFill(ink);
        }
        return !ink.isNone();
    }

    @SuppressWarnings("ReferenceEquality") // A dialect keeps its current paint, and this runs for every mark.
    private Ink ink(Paint paint) {
        if (paint != lastPaint) {
            lastPaint = paint;
            lastInk = Objects.requireNonNull(shared.model.ink(shared.dither.apply(paint, dpi), false));
        }
        return lastInk;
    }
}
