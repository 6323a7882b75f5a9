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
import dev.platen.pdf.internal.image.Placement;
import dev.platen.pdf.internal.image.Rendition;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Paints text marks, always as text that can be searched. */
final class Lettering {
    private final Shared shared;
    private final Canvas canvas;
    private final double dot;
    private final Strings strings;
    private final Echoes echoes = new Echoes();

    Lettering(Shared shared, Canvas canvas, double dot) {
        this.shared = shared;
        this.canvas = canvas;
        this.dot = dot;
        this.strings = new Strings(canvas);
    }

    /** Whether opaque text can be painted as white boxes under its bitmaps, which it can if the ink hides them. */
    static boolean canPaintBoxes(Mark.Text text) {
        Paint paint = text.paint();
        boolean hides = paint.opaqueTexture()
                || (paint.texture() instanceof Texture.Solid solid && solid.rgb() != Colors.WHITE);
        return (paint.operation() == Paint.NORMAL && hides) || !hasBitmaps(text.glyphs());
    }

    void show(Mark.Text text, Ink ink) throws IOException {
        if (ink.isNone() || !hasSize(text)) {
            showInvisible(text);
            return;
        }
        if (text.paint().opaqueSource()) {
            paintBoxes(text);
        }
        Font font = text.font();
        boolean stroked = hasStrokes(text.glyphs());
        if (ink.tiling() != null && (stroked || hasBitmaps(text.glyphs()))) {
            // Viewers do not agree on what a pattern does to a Type 3 glyph.
            paintShapes(text, stroked ? ink : ink.forStencil());
            showInvisible(text);
        } else if (stroked) {
            canvas.setFill(ink);
            canvas.setStroke(ink);
            canvas.setTextMode(Canvas.FILL_TEXT);
            strings.show(text, shared.fonts.stroked(font, Math.max(font.weight(), dot)), echoes.find(text));
        } else if (font.weight() > 0 && !ink.isIdempotent()) {
            showAsOne(text, ink);
        } else {
            showFilled(text, ink, echoes.find(text));
        }
    }

    void showInvisible(Mark.Text text) throws IOException {
        if (hasSize(text)) {
            canvas.setTextMode(Canvas.INVISIBLE_TEXT);
            strings.show(text, shared.fonts.invisible(text.font()), echoes.find(text));
        }
    }

    private void showFilled(Mark.Text text, Ink ink, BitSet repeated) throws IOException {
        Font font = text.font();
        canvas.setFill(ink);
        if (font.weight() > 0) {
            canvas.setStroke(ink);
            canvas.setLine(Math.max(1, font.weight()), Lines.ROUND, Lines.ROUND, 1);
        }
        canvas.setTextMode(font.weight() > 0 ? Canvas.FILL_AND_STROKE_TEXT : Canvas.FILL_TEXT);
        strings.show(text, shared.fonts.filled(font), repeated);
    }

    /** Emboldened text is filled and then stroked. In a group, the rim where the two overlap is not inked twice. */
    private void showAsOne(Mark.Text text, Ink ink) throws IOException {
        Canvas own = new Canvas(shared.patterns, Transform.IDENTITY);
        new Lettering(shared, own, dot).showFilled(text, ink.plain(), echoes.find(text));
        canvas.setBlend(ink.blend(), ink.opacity());
        canvas.drawForm(shared.writeForm(own, text.bounds().grown(dot), true), false);
    }

    private void paintBoxes(Mark.Text text) throws IOException {
        for (int i = 0; i < text.glyphs().size(); i++) {
            if (text.glyphs().glyph(i).shape() instanceof GlyphShape.Bitmap bitmap) {
                canvas.setFill(Ink.solid(Blend.NORMAL, Colors.WHITE));
                canvas.graphics()
                        .rectangle(toPage(text, i).bounds(bitmap.bounds()))
                        .add("f\n");
            }
        }
    }

    private void paintShapes(Mark.Text text, Ink ink) throws IOException {
        canvas.setFill(ink);
        for (int i = 0; i < text.glyphs().size(); i++) {
            GlyphShape shape = text.glyphs().glyph(i).shape();
            Transform toPage = toPage(text, i);
            if (shape instanceof GlyphShape.Stroked stroked) {
                Lines.stroke(
                        stroked.outline().transformed(toPage),
                        Pen.round(text.font().weight()),
                        dot,
                        ink,
                        canvas);
            } else if (shape instanceof GlyphShape.Filled filled
                    && !filled.outline().isEmpty()) {
                canvas.graphics().path(filled.outline().transformed(toPage)).add("f\n");
            } else if (shape instanceof GlyphShape.Bitmap bitmap
                    && !bitmap.bounds().isEmpty()) {
                Raster raster = bitmap.raster();
                Box box = bitmap.bounds();
                canvas.drawImage(
                        shared.images.object(raster, Rendition.PLAIN),
                        Placement.filling(raster, box).then(toPage));
            }
        }
    }

    private static Transform toPage(Mark.Text text, int glyph) {
        return text.font().emToText().moved(text.glyphs().offset(glyph), 0).then(text.placement());
    }

    /** A matrix that cannot be inverted is an error to some viewers. */
    private static boolean hasSize(Mark.Text text) {
        double area = Math.abs(
                text.font().width() * text.font().height() * text.placement().determinant());
        return text.glyphs().size() > 0 && area >= 1 && area < Double.POSITIVE_INFINITY;
    }

    private static boolean hasStrokes(GlyphRun run) {
        int i = 0;
        while (i < run.size() && !(run.glyph(i).shape() instanceof GlyphShape.Stroked)) {
            i++;
        }
        return i < run.size();
    }

    private static boolean hasBitmaps(GlyphRun run) {
        return IntStream.range(0, run.size()).anyMatch(i -> run.glyph(i).shape() instanceof GlyphShape.Bitmap);
    }
}
