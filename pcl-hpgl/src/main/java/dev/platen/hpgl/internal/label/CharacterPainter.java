package dev.platen.hpgl.internal.label;

import dev.platen.device.Cursor;
import dev.platen.device.Device;
import dev.platen.font.GlyphShape;
import dev.platen.hpgl.internal.geometry.Bezier;
import dev.platen.hpgl.internal.label.LabelStyle.FillMode;
import dev.platen.hpgl.internal.state.FillPattern;
import dev.platen.hpgl.internal.state.FillStyle;
import dev.platen.hpgl.internal.state.PenPaints;
import dev.platen.hpgl.internal.state.PenPalette;
import dev.platen.hpgl.internal.state.ShapePainter;
import dev.platen.page.FillRule;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Transform;
import dev.platen.page.Units;

/** Prints the characters of a label on the device, filled and edged as CF says. */
public record CharacterPainter(
        Device device, ShapePainter painter, PenPaints paints, PenPalette pens, FillStyle fills) {
    /** The width of an edge, as a share of the point size. */
    private static final double EDGE_WIDTH = 0.01;

    /** How far the chords of a hatched character may stray from its curves: less than any printer's dot. */
    private static final double FLATNESS = Units.dot(2400);

    private static final double ROUNDING = 1e-9;

    /** Characters that are only edged or hatched lie over text in this paint, so that a PDF can still be searched. */
    private static final Paint INVISIBLE = new Paint(Paint.WHITE.texture(), Paint.NORMAL, false, false);

    /** Prints a part of a label, given the transform from its layout to the sheet. The cursor stays where it is. */
    void print(LabelLayout part, Transform toSheet, LabelStyle style) {
        if (part.size() == 0) {
            return;
        }
        FillMode mode = style.fillMode;
        int edgePen = style.edgePen == LabelStyle.SELECTED_PEN ? pens.selected : style.edgePen;
        boolean usesFillType = mode == FillMode.FILLED || mode == FillMode.FILLED_AND_EDGED;
        FillPattern fill = usesFillType ? fills.areas : FillPattern.SOLID;
        Paint paint = paints.paint(fill, mode == FillMode.EDGED ? edgePen : pens.selected);
        Paint edge = mode != FillMode.FILLED && edgePen != 0 ? paints.paint(FillPattern.SOLID, edgePen) : null;
        boolean hatched = fill instanceof FillPattern.Hatch;
        boolean hollow = hatched || mode == FillMode.EDGED;
        if (!hollow && edge == null) {
            if (paint != null) {
                painter.prepare();
                device.setPaint(paint);
                printGlyphs(part, toSheet);
            }
            return;
        }
        device.beginCapture();
        printGlyphs(part, toSheet);
        for (Mark.Text text : Marks.find(device.endCapture(), Mark.Text.class)) {
            Outline shapes = outlines(text);
            Paint textPaint = hollow && !shapes.isEmpty() ? INVISIBLE : paint;
            if (textPaint != null) {
                painter.prepare();
                device.add(new Mark.Text(text.font(), text.glyphs(), text.placement(), textPaint));
            }
            if (hatched && !shapes.isEmpty()) {
                painter.fill(Bezier.flattened(shapes, FLATNESS), FillRule.NON_ZERO);
            }
            painter.solidLine(shapes, Pen.round(EDGE_WIDTH * text.font().height()), edge);
        }
    }

    /** Changes to the frame of the label, in which y grows downward as it does for all text, and back again. */
    private void printGlyphs(LabelLayout part, Transform to) {
        Cursor pen = device.useCursor(new Cursor());
        device.setFrame(new Transform(exact(to.a()), exact(to.b()), exact(-to.c()), exact(-to.d()), to.e(), to.f()));
        part.print(device);
        device.useCursor(pen);
    }

    /** Bitmap and Stick characters have no outline. */
    private static Outline outlines(Mark.Text text) {
        Outline.Builder all = Outline.builder();
        GlyphRun glyphs = text.glyphs();
        for (int i = 0; i < glyphs.size(); i++) {
            if (glyphs.glyph(i).shape() instanceof GlyphShape.Filled filled) {
                Transform toText = text.font().emToText().moved(glyphs.offset(i), 0);
                all.append(filled.outline().transformed(toText.then(text.placement())));
            }
        }
        return all.build();
    }

    /** Going to plotter units and back must not turn upright text into text that is very nearly upright. */
    private static double exact(double factor) {
        double whole = Math.rint(factor);
        return Math.abs(factor - whole) < ROUNDING ? whole + 0.0 : factor;
    }
}
