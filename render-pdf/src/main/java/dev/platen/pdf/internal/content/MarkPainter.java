package dev.platen.pdf.internal.content;

import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pdf.internal.foreign.ForeignPage;
import dev.platen.pdf.internal.foreign.ForeignText;
import dev.platen.pdf.internal.image.ImageMatrix;
import dev.platen.pdf.internal.image.ImageOptions;
import dev.platen.spi.recovery.Overstrikes;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Paints marks that PDF {@linkplain VectorSupport can express} onto one canvas. */
final class MarkPainter {
    private static final ImageOptions PAPER = new ImageOptions(true, false, false);

    private final DocumentResources document;
    private final ContentStream stream;
    private final Box sheet;
    private final int dpi;
    private final double dot;

    private Paint lastPaint = Paint.BLACK;
    private PdfPaint lastPdfPaint = PdfPaint.solid(Blend.NORMAL, 0);

    /** Outside this box the paper is known to be bare. */
    private Box inked;

    /** A painter for a page, or for a form, which does not know what it will be painted over. */
    MarkPainter(DocumentResources document, ContentStream stream, Box sheet, int dpi, boolean form) {
        this.inked = form ? sheet : Box.EMPTY;
        this.document = document;
        this.stream = stream;
        this.sheet = sheet;
        this.dpi = dpi;
        this.dot = Units.dot(dpi);
    }

    void paint(List<Mark> marks) throws IOException {
        TextPainter textPainter = textPainter(marks);
        for (Mark mark : marks) {
            paint(mark, textPainter);
            if (mark instanceof Mark.Image) {
                inked = inked.union(mark.bounds());
            } else if (!(mark instanceof Mark.Clipped)) {
                inked = sheet;
            }
        }
    }

    void paintInvisible(List<Mark.Text> texts) throws IOException {
        TextPainter textPainter = textPainter(texts);
        for (Mark.Text text : texts) {
            textPainter.showInvisible(text);
        }
    }

    private TextPainter textPainter(List<? extends Mark> marks) {
        return new TextPainter(document, stream, dot, Overstrikes.among(marks));
    }

    /** Paints an image that stands for a page of another PDF. */
    void paintForeign(Mark.Image image, Blend blend) throws IOException {
        ForeignPage page = (ForeignPage) image.raster().drawing().orElseThrow();
        stream.setBlend(blend, PdfPaint.OPAQUE);
        ForeignForms.paint(page, image.placement(), stream, document);
    }

    private void paint(Mark mark, TextPainter textPainter) throws IOException {
        if (mark instanceof Mark.Text text) {
            if (!ForeignText.isForeign(text)) {
                textPainter.show(text, ink(text.paint()));
            }
        } else if (mark instanceof Mark.Fill fill) {
            fill(fill.bounds(), ink(fill.paint()));
        } else if (mark instanceof Mark.Stroke stroke) {
            StrokePainter.stroke(stroke.outline(), stroke.pen(), dot, ink(stroke.paint()), stream);
        } else if (mark instanceof Mark.Area area) {
            if (!area.outline().isEmpty() && setFill(ink(area.paint()))) {
                stream.graphics().path(area.outline()).add(area.rule() == FillRule.EVEN_ODD ? "f*\n" : "f\n");
            }
        } else if (mark instanceof Mark.Barcode code) {
            if (setFill(ink(code.paint()))) {
                BarcodePainter.fill(code, stream.graphics());
            }
        } else if (mark instanceof Mark.Image image) {
            if (image.raster().drawing().orElse(null) instanceof ForeignPage) {
                paintForeign(image, Blend.NORMAL);
            } else if (!image.bounds().intersection(sheet).isEmpty()) {
                image(document.dither.apply(image, sheet, dpi));
            }
        } else if (mark instanceof Mark.Clipped clipped) {
            clip(clipped);
        } else {
            group((Mark.Group) mark);
        }
    }

    private void fill(Box box, PdfPaint ink) throws IOException {
        Box shown = box.intersection(sheet);
        if (!shown.isEmpty() && setFill(ink)) {
            Box visible =
                    Box.sized(shown.left(), shown.top(), Math.max(shown.width(), dot), Math.max(shown.height(), dot));
            stream.graphics().rectangle(visible).add("f\n");
        }
    }

    private void image(Mark.Image image) throws IOException {
        Paint paint = image.paint();
        if (image.raster().format() != Raster.Format.BILEVEL) {
            PrintModel.ImagePaint imagePaint = Objects.requireNonNull(document.model.imagePaint(paint));
            stream.setBlend(imagePaint.blend(), PdfPaint.OPAQUE);
            ImageOptions how = imagePaint.imageOptions();
            // Viewers blur a colour key into the pixels beside it, and white on bare paper needs none.
            boolean keyless = imagePaint.blend() == Blend.NORMAL
                    && !how.inverted()
                    && inked.intersection(image.bounds()).isEmpty();
            draw(image, keyless ? new ImageOptions(false, false, how.gray()) : how);
            return;
        }
        PdfPaint ink = ink(paint).forStencil();
        if (paint.opaqueSource()) {
            PdfPaint paper = Objects.requireNonNull(document.model.ink(document.dither.apply(paint, dpi), true));
            if (paint.texture() instanceof Texture.Solid && ink.blend() == Blend.NORMAL && !ink.isNone()) {
                // The ink hides what is under it, so the paper needs no stencil of its own.
                fill(image.bounds(), paper);
            } else if (setFill(paper.forStencil())) {
                draw(image, PAPER);
            }
        }
        if (setFill(ink)) {
            draw(image, ImageOptions.PLAIN);
        }
    }

    private void draw(Mark.Image image, ImageOptions imageOptions) throws IOException {
        Raster raster = image.raster();
        stream.drawImage(document.images.object(raster, imageOptions), ImageMatrix.of(raster, image.placement()));
    }

    private void clip(Mark.Clipped clipped) throws IOException {
        Box window = clipped.window().intersection(sheet);
        if (!window.isEmpty()) {
            // A viewer may move a thin line by half a dot, which would take one on the window's edge out of sight.
            boolean hasLines = clipped.marks().stream().anyMatch(Mark.Stroke.class::isInstance);
            stream.beginClip(hasLines ? window.grown(dot / 2) : window);
            paint(clipped.marks());
            stream.endClip();
        }
    }

    private void group(Mark.Group group) throws IOException {
        DocumentResources.Form form = document.forms.get(group);
        if (form == null || form.width() != sheet.width() || form.height() != sheet.height() || form.dpi() != dpi) {
            ContentStream own = new ContentStream(document.patterns, Transform.IDENTITY);
            new MarkPainter(document, own, sheet, dpi, true).paint(group.marks());
            form = new DocumentResources.Form(
                    document.writeForm(own, sheet, false), own.blends(), sheet.width(), sheet.height(), dpi);
            document.forms.put(group, form);
        }
        stream.setBlend(Blend.NORMAL, PdfPaint.OPAQUE);
        stream.drawForm(form.object(), form.blends());
    }

    private boolean setFill(PdfPaint ink) throws IOException {
        if (!ink.isNone()) {
            stream.setFill(ink);
        }
        return !ink.isNone();
    }

    @SuppressWarnings("ReferenceEquality") // A dialect keeps its current paint, and this runs for every mark.
    private PdfPaint ink(Paint paint) {
        if (paint != lastPaint) {
            lastPaint = paint;
            lastPdfPaint = Objects.requireNonNull(document.model.ink(document.dither.apply(paint, dpi), false));
        }
        return lastPdfPaint;
    }
}
