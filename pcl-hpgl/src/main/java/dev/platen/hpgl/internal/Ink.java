package dev.platen.hpgl.internal;

import dev.platen.Limit;
import dev.platen.device.Device;
import dev.platen.hpgl.internal.geometry.Dasher;
import dev.platen.hpgl.internal.geometry.Hatcher;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import org.jspecify.annotations.Nullable;

/** Turns shapes on the sheet into marks, by the selected pen, the line and fill attributes and the window. */
final class Ink {
    private static final Box EVERYWHERE = new Box(-1e12, -1e12, 1e12, 1e12);
    private static final double PRINTER_DOT = Units.dot(600);

    /** Drivers let a background or a border run a little over the frame, so that no white is left beside it. */
    private static final double BLEED = Units.INCH / 4;

    /** Lines up to this wide ignore LA. */
    private static final double THIN = (Pens.DEFAULT_WIDTH + 1e-6) * Units.MILLIMETRE;

    private final PlotterState gl;
    private final Device device;
    private final PageBudget patternSegments;
    private final PageBudget cellMemory;
    private DrawnPage page = new DrawnPage();
    private long pageNumber;

    Ink(PlotterState gl) {
        this.gl = gl;
        this.device = gl.job.device();
        this.patternSegments = new PageBudget(gl.job, Limit.PATTERN_SEGMENTS);
        this.cellMemory = new PageBudget(gl.job, Limit.PAGE_MEMORY);
    }

    /** Draws vectors, which take up a fixed line type where the last ones left it. */
    void vectors(Outline lines) {
        LineStyle style = gl.lines;
        double residue = stroke(lines, style::residueAt);
        if (style.type != LineStyle.SOLID) {
            int last = lines.pointCount() - 1;
            style.keepResidue(residue, lines.x(last), lines.y(last));
        }
    }

    /** Draws the edges of a shape, which leave the residue of the line type alone. */
    void edge(Outline edges) {
        stroke(edges, Dasher.Phase.START);
    }

    void fill(Outline area, FillRule rule) {
        if (gl.fills.areas instanceof Fill.Hatch hatch && !isDense(hatch)) {
            hatch(area, rule, hatch);
            return;
        }
        Paint paint = paint(gl.fills.areas);
        if (paint != null && !area.isEmpty()) {
            add(new Mark.Area(area, rule, paint));
        }
    }

    void fill(Box box) {
        Paint paint = paint(gl.fills.areas);
        if (gl.fills.areas instanceof Fill.Hatch) {
            fill(Outline.of(box), FillRule.EVEN_ODD);
        } else if (paint != null && !box.isEmpty()) {
            double less = gl.fills.gridCentred ? PRINTER_DOT : 0;
            double width = Math.max(box.width() - less, box.width() / 2);
            double height = Math.max(box.height() - less, box.height() / 2);
            add(new Mark.Fill(Box.sized(box.left(), box.top(), width, height), paint));
        }
    }

    void add(Mark mark) {
        prepare();
        if (!(mark instanceof Mark.Text) && isClippedByFrame()) {
            checkInFrame(mark.bounds());
        }
        device.add(mark);
    }

    /** The selected pen's width in plotter units. */
    double penWidth() {
        double unit = gl.pens.hasRelativeWidths() ? gl.coordinates.diagonal() / 100 : Coordinates.PER_MILLIMETRE;
        return gl.pens.width() * unit;
    }

    /** What has been drawn on the page in progress. */
    DrawnPage page() {
        if (pageNumber != device.pagesEjected()) {
            pageNumber = device.pagesEjected();
            page = new DrawnPage();
        }
        return page;
    }

    /** A fill in the selected pen, or null if it would leave the page as it is. */
    @Nullable
    Paint paint(Fill fill) {
        return paint(fill, gl.pens.selected());
    }

    @Nullable
    Paint paint(Fill fill, int pen) {
        Texture texture = texture(fill, gl.pens.color(pen));
        boolean opaque = !gl.fills.transparent;
        if (texture instanceof Texture.Solid solid) {
            if (solid.rgb() == Colors.WHITE && !opaque) {
                return null;
            }
            opaque = true;
        }
        return new Paint(texture, gl.host.logicalOperation(), false, opaque);
    }

    /** The pattern of a fill in a colour, or null if it has none or names one that is not defined. */
    @Nullable
    Texture pattern(Fill fill, int rgb) {
        if (fill instanceof Fill.PclPattern pattern) {
            return gl.host.pattern(pattern.kind(), pattern.number(), rgb, anchor());
        } else if (fill instanceof Fill.RasterFill raster) {
            RasterPattern cell = gl.fills.patterns.get(raster.index());
            return cell == null
                    ? null
                    : cell.texture(gl.pens, raster.inSelectedPen() ? rgb : gl.pens.color(1), anchor(), cellMemory);
        }
        return null;
    }

    private Texture texture(Fill fill, int rgb) {
        Texture pattern = pattern(fill, rgb);
        return pattern != null ? pattern : new Texture.Solid(rgb);
    }

    /** Tiles turn with the coordinate system, but keep their size. */
    private Transform anchor() {
        Transform at = gl.coordinates.toSheet();
        double x = gl.fills.anchorX;
        double y = gl.fills.anchorY;
        return new Transform(
                Math.signum(at.a()),
                Math.signum(at.b()),
                0 - Math.signum(at.c()),
                0 - Math.signum(at.d()),
                at.x(x, y),
                at.y(x, y));
    }

    /** Returns the residue of the line type where the lines end. */
    private double stroke(Outline lines, Dasher.Phase phase) {
        LineStyle style = gl.lines;
        double dot = gl.coordinates.unitOnSheet();
        double length = patternLength();
        if (style.type == LineStyle.DOTS_AT_VERTICES) {
            solidLine(Dasher.dotsAtVertices(lines, dot));
        } else if (style.type == LineStyle.SOLID || length < 2 * PRINTER_DOT) {
            solidLine(lines);
        } else {
            Dasher dasher = new Dasher(
                    new Dasher.Style(style.pattern(), length, style.type < 0, dot), phase, visible(), patternSegments);
            solidLine(dasher.cut(lines));
            return dasher.residue();
        }
        return 0;
    }

    /** The length of the line type on the sheet. Unlike a pen's width, a metric one does not scale with the plot. */
    private double patternLength() {
        return gl.lines.patternLength
                * (gl.lines.metricLength
                        ? Units.MILLIMETRE
                        : gl.coordinates.unitOnSheet() * gl.coordinates.diagonal() / 100);
    }

    /** Draws lines whatever the line type. */
    void solidLine(Outline lines) {
        Paint paint = paint(gl.fills.lines);
        if (paint != null && !lines.isEmpty()) {
            prepare();
            if (isClippedByFrame()) {
                checkInFrame(lines.bounds());
            }
            device.setPen(pen());
            device.setPaint(paint);
            device.stroke(lines);
        }
    }

    private Pen pen() {
        double width = penWidth() * gl.coordinates.unitOnSheet();
        if (width > THIN) {
            return new Pen(width, gl.lines.ends, gl.lines.joins, gl.lines.miterLimit);
        }
        // A plotter's pen has a round tip; a printer gives thin lines butt ends and no corners.
        return gl.isPlotter() ? Pen.round(width) : new Pen(width, Pen.Cap.BUTT, Pen.Join.BEVEL, 1);
    }

    private void hatch(Outline area, FillRule rule, Fill.Hatch hatch) {
        if (!gl.fills.transparent && !gl.isPlotter() && !area.isEmpty()) {
            add(new Mark.Area(area, rule, new Paint(Paint.WHITE.texture(), gl.host.logicalOperation(), false, true)));
        }
        double spacing = spacing(hatch);
        for (int pass = 0; pass < (hatch.crossed() ? 2 : 1); pass++) {
            double angle = Math.toRadians(hatch.angle() + 90 * pass);
            double cos = spacing * StrictMath.cos(angle);
            double sin = spacing * StrictMath.sin(angle);
            Transform grid = new Transform(cos, sin, -sin, cos, gl.fills.anchorX, gl.fills.anchorY)
                    .then(gl.coordinates.toSheet());
            stroke(Hatcher.hatch(area, rule, grid, visible(), patternSegments), Hatcher.phase(grid, patternLength()));
        }
    }

    private double spacing(Fill.Hatch hatch) {
        if (hatch.spacing() == 0) {
            return gl.coordinates.diagonal() / 100;
        }
        return hatch.spacing()
                * (hatch.inUserUnits() ? Math.abs(gl.coordinates.fromUser().a()) : 1);
    }

    /** Whether the lines leave no gaps, so that one solid area does as well. */
    private boolean isDense(Fill.Hatch hatch) {
        double spacing = spacing(hatch);
        return spacing * gl.coordinates.unitOnSheet() < PRINTER_DOT
                || (spacing <= penWidth() && gl.lines.type == LineStyle.SOLID);
    }

    private Box visible() {
        Box clip = gl.coordinates.clip();
        return clip == null ? EVERYWHERE : clip.grown(penWidth() * gl.coordinates.unitOnSheet());
    }

    private void prepare() {
        page().add(gl.coordinates, !device.hasMarks());
        device.setClip(gl.coordinates.clip());
    }

    /** What a window cuts off was meant to go. Text is checked with all the other text of the page. */
    private boolean isClippedByFrame() {
        return !gl.isPlotter() && !gl.coordinates.hasWindow();
    }

    private void checkInFrame(Box shape) {
        Box frame = gl.coordinates.clip();
        if (frame != null && !frame.grown(BLEED).contains(shape) && page().leaveFrame()) {
            gl.report(
                    HpglCode.OUTSIDE_PLOT,
                    "the drawing passes the edge of the picture frame; it is cut off there. Choose larger paper, or"
                            + " --dialect hpgl if the job was written for a plotter");
        }
    }
}
