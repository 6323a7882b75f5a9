package dev.platen.pdf.internal.content;

import dev.platen.font.Font;
import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Raster;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.image.ImageMatrix;
import dev.platen.pdf.internal.image.ImageOptions;
import dev.platen.spi.recovery.Overstrikes;
import java.io.IOException;

/** Paints text marks, always as text that can be searched. */
final class TextPainter {
    private final DocumentResources document;
    private final ContentStream stream;
    private final double dot;
    private final GlyphStringWriter strings;
    private final Overstrikes overstrikes;

    TextPainter(DocumentResources document, ContentStream stream, double dot, Overstrikes overstrikes) {
        this.overstrikes = overstrikes;
        this.document = document;
        this.stream = stream;
        this.dot = dot;
        this.strings = new GlyphStringWriter(stream);
    }

    /**
     * Whether opaque text can be drawn as a white box under each bitmap glyph, with the glyph over it. That is right
     * only if the paint of the glyph covers the box completely.
     */
    static boolean canPaintBoxes(Mark.Text text) {
        Paint paint = text.paint();
        boolean hides = paint.opaqueTexture()
                || (paint.texture() instanceof Texture.Solid solid && solid.rgb() != Colors.WHITE);
        return (paint.operation() == Paint.NORMAL && hides) || !has(text.glyphs(), GlyphShape.Bitmap.class);
    }

    void show(Mark.Text text, PdfPaint ink) throws IOException {
        if (ink.isNone() || !hasSize(text)) {
            showInvisible(text);
            return;
        }
        if (text.paint().opaqueSource()) {
            paintBoxes(text);
        }
        Font font = text.font();
        boolean stroked = has(text.glyphs(), GlyphShape.Stroked.class);
        if (ink.tiling() != null && (stroked || has(text.glyphs(), GlyphShape.Bitmap.class))) {
            // Viewers do not agree on what a pattern does to a Type 3 glyph.
            paintShapes(text, stroked ? ink : ink.forStencil());
            showInvisible(text);
        } else if (stroked) {
            stream.setFill(ink);
            stream.setStroke(ink);
            stream.setTextMode(ContentStream.FILL_TEXT);
            strings.show(text, document.fonts.stroked(font, Math.max(font.weight(), dot)), overstrikes);
        } else if (font.weight() > 0 && !ink.isIdempotent()) {
            showAsGroup(text, ink);
        } else {
            showFilled(text, ink);
        }
    }

    void showInvisible(Mark.Text text) throws IOException {
        if (hasSize(text)) {
            stream.setTextMode(ContentStream.INVISIBLE_TEXT);
            strings.show(text, document.fonts.invisible(text.font()), overstrikes);
        }
    }

    private void showFilled(Mark.Text text, PdfPaint ink) throws IOException {
        Font font = text.font();
        stream.setFill(ink);
        if (font.weight() > 0) {
            stream.setStroke(ink);
            stream.setLine(Math.max(1, font.weight()), StrokePainter.ROUND, StrokePainter.ROUND, 1);
        }
        stream.setTextMode(font.weight() > 0 ? ContentStream.FILL_AND_STROKE_TEXT : ContentStream.FILL_TEXT);
        strings.show(text, document.fonts.filled(font), overstrikes);
    }

    /**
     * Paints emboldened text, which is filled and then stroked, as one transparency group. Otherwise the rim where fill
     * and stroke overlap would be blended twice.
     */
    private void showAsGroup(Mark.Text text, PdfPaint ink) throws IOException {
        ContentStream own = new ContentStream(document.patterns, Transform.IDENTITY);
        new TextPainter(document, own, dot, overstrikes).showFilled(text, ink.plain());
        stream.setBlend(ink.blend(), ink.opacity());
        stream.drawForm(document.writeForm(own, text.bounds().grown(dot), true), false);
    }

    private void paintBoxes(Mark.Text text) throws IOException {
        for (int i = 0; i < text.glyphs().size(); i++) {
            if (text.glyphs().glyph(i).shape() instanceof GlyphShape.Bitmap bitmap) {
                stream.setFill(PdfPaint.solid(Blend.NORMAL, Colors.WHITE));
                stream.graphics()
                        .rectangle(toPage(text, i).bounds(bitmap.bounds()))
                        .add("f\n");
            }
        }
    }

    private void paintShapes(Mark.Text text, PdfPaint ink) throws IOException {
        stream.setFill(ink);
        for (int i = 0; i < text.glyphs().size(); i++) {
            GlyphShape shape = text.glyphs().glyph(i).shape();
            Transform toPage = toPage(text, i);
            if (shape instanceof GlyphShape.Stroked stroked) {
                StrokePainter.stroke(
                        stroked.outline().transformed(toPage),
                        Pen.round(text.font().weight()),
                        dot,
                        ink,
                        stream);
            } else if (shape instanceof GlyphShape.Filled filled
                    && !filled.outline().isEmpty()) {
                stream.graphics().path(filled.outline().transformed(toPage)).add("f\n");
            } else if (shape instanceof GlyphShape.Bitmap bitmap
                    && !bitmap.bounds().isEmpty()) {
                Raster raster = bitmap.raster();
                Box box = bitmap.bounds();
                stream.drawImage(
                        document.images.object(raster, ImageOptions.PLAIN),
                        ImageMatrix.filling(raster, box).then(toPage));
            }
        }
    }

    private static Transform toPage(Mark.Text text, int glyph) {
        return text.font().emToText().moved(text.glyphs().offset(glyph), 0).then(text.placement());
    }

    /** Whether the text has any area. Some viewers treat a matrix that cannot be inverted as an error. */
    private static boolean hasSize(Mark.Text text) {
        double area = Math.abs(
                text.font().width() * text.font().height() * text.placement().determinant());
        return text.glyphs().size() > 0 && area >= 1 && area < Double.POSITIVE_INFINITY;
    }

    private static boolean has(GlyphRun run, Class<? extends GlyphShape> kind) {
        for (int i = 0; i < run.size(); i++) {
            if (kind.isInstance(run.glyph(i).shape())) {
                return true;
            }
        }
        return false;
    }
}
