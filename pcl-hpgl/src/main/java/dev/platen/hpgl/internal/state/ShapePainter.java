package dev.platen.hpgl.internal.state;

import dev.platen.Limit;
import dev.platen.device.Device;
import dev.platen.hpgl.internal.geometry.Dasher;
import dev.platen.hpgl.internal.geometry.Hatcher;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.JobContext;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Turns shapes on the sheet into marks, according to the selected pen, the line and fill attributes and the window. */
public final class ShapePainter {
    private static final Box EVERYWHERE = new Box(-1e12, -1e12, 1e12, 1e12);
    private static final double PRINTER_DOT = Units.dot(600);

    /** Drivers let a background or a border run a little over the frame, so that no white is left beside it. */
    private static final double MAX_OVERHANG = Units.INCH / 4;

    /** Lines up to this wide ignore the ends and joins that LA sets. */
    private static final double MAX_THIN_WIDTH = (PenPalette.DEFAULT_WIDTH + 1e-6) * Units.MILLIMETRE;

    private final JobContext job;
    private final LongSupplier commandOffset;
    private final Device device;
    private final Coordinates coordinates;
    private final PenPalette pens;
    private final LineStyle style;
    private final FillStyle fills;
    private final PenPaints paints;
    private final PageBudget patternSegments;
    private DrawnPage page = new DrawnPage();
    private long pageNumber;

    public ShapePainter(
            JobContext job,
            LongSupplier commandOffset,
            Coordinates coordinates,
            PenPalette pens,
            LineStyle style,
            FillStyle fills,
            PenPaints paints) {
        this.job = job;
        this.commandOffset = commandOffset;
        this.device = job.device();
        this.coordinates = coordinates;
        this.pens = pens;
        this.style = style;
        this.fills = fills;
        this.paints = paints;
        this.patternSegments = new PageBudget(job, Limit.PATTERN_SEGMENTS);
    }

    /** Draws vectors, which take up a fixed line type where the last ones left it. */
    public void vectors(Outline lines) {
        double residue = stroke(lines, style::residueAt);
        if (style.type != LineStyle.SOLID) {
            int last = lines.pointCount() - 1;
            style.keepResidue(residue, lines.x(last), lines.y(last));
        }
    }

    /** Draws the edges of a shape, which leave the residue of the line type alone. */
    public void edge(Outline edges) {
        stroke(edges, Dasher.Phase.START);
    }

    public void fill(Outline area, FillRule rule) {
        if (fills.areas instanceof FillPattern.Hatch hatch && !isDense(hatch)) {
            hatch(area, rule, hatch);
            return;
        }
        Paint paint = paints.paint(fills.areas);
        if (paint != null && !area.isEmpty()) {
            add(new Mark.Area(area, rule, paint));
        }
    }

    public void fill(Box box) {
        Paint paint = paints.paint(fills.areas);
        if (fills.areas instanceof FillPattern.Hatch) {
            fill(Outline.of(box), FillRule.EVEN_ODD);
        } else if (paint != null && !box.isEmpty()) {
            double less = fills.gridCentred ? PRINTER_DOT : 0;
            double width = Math.max(box.width() - less, box.width() / 2);
            double height = Math.max(box.height() - less, box.height() / 2);
            add(new Mark.Fill(Box.sized(box.left(), box.top(), width, height), paint));
        }
    }

    /** Readies the device for a mark. Call it before each one that is put on the device directly. */
    public void prepare() {
        page().add(coordinates, !device.hasMarks());
        device.setClip(coordinates.clip());
    }

    private double penWidth() {
        return pens.width(coordinates.diagonal());
    }

    /** What has been drawn on the page in progress. */
    public DrawnPage page() {
        if (pageNumber != device.pagesEjected()) {
            pageNumber = device.pagesEjected();
            page = new DrawnPage();
        }
        return page;
    }

    /** Returns the residue of the line type where the lines end. */
    private double stroke(Outline lines, Dasher.Phase phase) {
        double dot = coordinates.unitOnSheet();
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
        return style.patternLength
                * (style.metricLength ? Units.MILLIMETRE : coordinates.unitOnSheet() * coordinates.diagonal() / 100);
    }

    /** Draws lines with the selected pen, whatever the line type. */
    public void solidLine(Outline lines) {
        solidLine(lines, pen(), paints.paint(fills.lines));
    }

    /** Draws lines with any pen. A null paint draws nothing. */
    public void solidLine(Outline lines, Pen pen, @Nullable Paint paint) {
        if (paint != null && !lines.isEmpty()) {
            prepare();
            if (isClippedByFrame()) {
                checkInFrame(lines.bounds());
            }
            device.setPen(pen);
            device.setPaint(paint);
            device.stroke(lines);
        }
    }

    private Pen pen() {
        double width = penWidth() * coordinates.unitOnSheet();
        if (width > MAX_THIN_WIDTH) {
            return new Pen(width, style.ends, style.joins, style.miterLimit);
        }
        // A plotter's pen has a round tip; a printer gives thin lines butt ends and no corners.
        return pens.isPlotter() ? Pen.round(width) : new Pen(width, Pen.Cap.BUTT, Pen.Join.BEVEL, 1);
    }

    private void hatch(Outline area, FillRule rule, FillPattern.Hatch hatch) {
        if (!fills.transparent && !pens.isPlotter() && !area.isEmpty()) {
            add(new Mark.Area(area, rule, paints.opaqueWhite()));
        }
        double spacing = spacing(hatch);
        for (int pass = 0; pass < (hatch.crossed() ? 2 : 1); pass++) {
            double angle = Math.toRadians(hatch.angle() + 90 * pass);
            double cos = spacing * StrictMath.cos(angle);
            double sin = spacing * StrictMath.sin(angle);
            Transform grid =
                    new Transform(cos, sin, -sin, cos, fills.anchorX, fills.anchorY).then(coordinates.toSheet());
            stroke(Hatcher.hatch(area, rule, grid, visible(), patternSegments), Hatcher.phase(grid, patternLength()));
        }
    }

    private double spacing(FillPattern.Hatch hatch) {
        if (hatch.spacing() == 0) {
            return coordinates.diagonal() / 100;
        }
        return hatch.spacing()
                * (hatch.inUserUnits() ? Math.abs(coordinates.fromUser().a()) : 1);
    }

    /** Whether the lines leave no gaps, so that one solid area does as well. */
    private boolean isDense(FillPattern.Hatch hatch) {
        double spacing = spacing(hatch);
        return spacing * coordinates.unitOnSheet() < PRINTER_DOT
                || (spacing <= penWidth() && style.type == LineStyle.SOLID);
    }

    private Box visible() {
        Box clip = coordinates.clip();
        return clip == null ? EVERYWHERE : clip.grown(penWidth() * coordinates.unitOnSheet());
    }

    private void add(Mark mark) {
        prepare();
        if (isClippedByFrame()) {
            checkInFrame(mark.bounds());
        }
        device.add(mark);
    }

    /** A job that sets a window means it to cut the drawing off, so only the frame's cuts are reported. */
    private boolean isClippedByFrame() {
        return !pens.isPlotter() && !coordinates.hasWindow();
    }

    private void checkInFrame(Box shape) {
        Box frame = coordinates.clip();
        if (frame != null && !frame.grown(MAX_OVERHANG).contains(shape) && page().leaveFrame()) {
            job.report(
                    HpglCode.OUTSIDE_PLOT,
                    commandOffset.getAsLong(),
                    "the drawing passes the edge of the picture frame; it is cut off there. Choose larger paper, or"
                            + " --dialect hpgl if the job was written for a plotter");
        }
    }
}
