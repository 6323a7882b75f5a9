package dev.platen.hpgl.internal;

import dev.platen.font.Font;
import dev.platen.font.GlyphShape;
import dev.platen.hpgl.internal.geometry.Bezier;
import dev.platen.hpgl.internal.label.LabelLayout;
import dev.platen.hpgl.internal.label.LabelStyle;
import dev.platen.hpgl.internal.label.LabelStyle.FillMode;
import dev.platen.page.FillRule;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Transform;
import dev.platen.page.Units;

/** Fills and edges characters as CF says. Those that are only edged, or hatched, lie over text without ink. */
final class LabelInk {
    /** The width of an edge, in point sizes. */
    private static final double EDGE = 0.01;

    private static final double FLATNESS = Units.dot(2400);
    private static final double ROUNDING = 1e-9;

    private static final Paint NO_INK = new Paint(Paint.WHITE.texture(), Paint.NORMAL, false, false);

    private final PlotterState gl;

    LabelInk(PlotterState gl) {
        this.gl = gl;
    }

    void print(LabelLayout part, Transform toPlotterUnits) {
        Transform toSheet = toPlotterUnits.then(gl.coordinates.toSheet());
        part.emit((font, glyphs, x, y) -> print(
                font,
                glyphs,
                new Transform(
                        exact(toSheet.a()),
                        exact(toSheet.b()),
                        exact(-toSheet.c()),
                        exact(-toSheet.d()),
                        toSheet.x(x, y),
                        toSheet.y(x, y))));
    }

    private void print(Font font, GlyphRun glyphs, Transform placement) {
        LabelStyle style = gl.labels.style();
        FillMode mode = style.fillMode;
        int edgePen = style.edgePen == LabelStyle.SELECTED_PEN ? gl.pens.selected() : style.edgePen;
        Fill fill = mode == FillMode.FILLED || mode == FillMode.FILLED_AND_EDGED ? gl.fills.areas : Fill.SOLID;
        boolean edged = mode != FillMode.FILLED && edgePen != 0;
        boolean plain = !edged && mode != FillMode.EDGED && !(fill instanceof Fill.Hatch);
        Outline shapes = plain ? Outline.EMPTY : outlines(font, glyphs, placement);
        if (shapes.isEmpty() || (mode != FillMode.EDGED && !(fill instanceof Fill.Hatch))) {
            Paint paint = gl.ink.paint(fill, mode == FillMode.EDGED ? edgePen : gl.pens.selected());
            if (paint != null) {
                gl.ink.add(new Mark.Text(font, glyphs, placement, paint));
            }
        } else {
            gl.ink.add(new Mark.Text(font, glyphs, placement, NO_INK));
            if (mode != FillMode.EDGED) {
                gl.ink.fill(Bezier.flattened(shapes, FLATNESS), FillRule.NON_ZERO);
            }
        }
        Paint edge = edged && !shapes.isEmpty() ? gl.ink.paint(Fill.SOLID, edgePen) : null;
        if (edge != null) {
            gl.ink.add(new Mark.Stroke(shapes, Pen.round(EDGE * font.height()), edge));
        }
    }

    /** Bitmap and Stick characters have no outline. */
    private static Outline outlines(Font font, GlyphRun glyphs, Transform placement) {
        Outline.Builder all = Outline.builder();
        for (int i = 0; i < glyphs.size(); i++) {
            if (glyphs.glyph(i).shape() instanceof GlyphShape.Filled filled) {
                all.append(filled.outline()
                        .transformed(font.emToText().moved(glyphs.offset(i), 0).then(placement)));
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
