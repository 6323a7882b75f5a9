package dev.platen.hpgl.internal.plot;

import dev.platen.DiagnosticCode;
import dev.platen.Limit;
import dev.platen.Paper;
import dev.platen.device.Device;
import dev.platen.device.PageText;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.JobContext;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Finds the page for a finished drawing: the stated plot size where the drawing fits it, else a page round the ink. */
final class PageFitter {
    private static final double MARGIN = 5 * Units.MILLIMETRE;

    /** A border drawn along the very edge of the plot still fits it. */
    private static final double MAX_OVERHANG = 2 * Units.MILLIMETRE;

    /** The longest rolls hold 91 m, so a longer plot has a stray point. */
    private static final double MAX_LENGTH = 100_000 * Units.MILLIMETRE;

    /** The widest printers take 5 m. */
    private static final double MAX_WIDTH = 5_000 * Units.MILLIMETRE;

    /**
     * The share of the pixel limit that a picture may take, so that it fits in colour too, where a pixel counts thrice.
     */
    private static final double PICTURE_SHARE = 0.33;

    private final JobContext job;
    private final long offset;
    private List<Mark> marks;

    PageFitter(JobContext job, long offset) {
        this.job = job;
        this.offset = offset;
        this.marks = job.device().takeMarks();
    }

    /**
     * Delivers the page.
     *
     * @param upright the rotation, as RO gives it, in which the drawing reads upright
     * @param clipped whether the file asked for the plot size as its window
     */
    void eject(PlotSize size, Rotation upright, boolean clipped) {
        // Where PS gives no width, the edge that a plotter would clip at is not known.
        Box area = size.isStated() ? statedArea(size, clipped && size.width() > 0) : fittedArea();
        double width = upright.swapsAxes() ? area.height() : area.width();
        double height = upright.swapsAxes() ? area.width() : area.height();
        Sheet paper = chosenPaper(width > height);
        double scale =
                paper != null ? Math.min(paper.width() / width, paper.height() / height) : largestScale(width, height);
        if (scale < 1) {
            String room = paper != null ? "the paper" : "any plotter's paper";
            String percent = scale < 0.01 ? "under 1 %" : Math.round(100 * scale) + " %";
            report(HpglCode.PAGE_REDUCED, "the plot is larger than " + room + "; it is drawn at " + percent);
        }
        scale = Math.min(1, scale);
        Sheet sheet = paper != null ? paper : withinPixelLimit(Sheet.of(scale * width, scale * height));
        Transform placement = Transform.translation(-area.left(), -area.top())
                .then(upright.ofBox(area.width(), area.height()))
                .then(Transform.scaling(scale, scale))
                .moved((sheet.width() - scale * width) / 2, (sheet.height() - scale * height) / 2);
        Device device = job.device();
        Sheet before = device.sheet();
        device.setClip(null);
        device.setSheet(sheet);
        // Each mark is let go as it is copied, so that a full page is never held twice.
        Queue<Mark> waiting = new ArrayDeque<>(marks);
        marks = List.of();
        for (Mark mark; (mark = waiting.poll()) != null; ) {
            device.add(Marks.transformed(scale < 1 ? thinned(mark, scale) : mark, placement));
        }
        reportCutLabel(device);
        device.eject();
        device.setSheet(before);
    }

    private Box statedArea(PlotSize size, boolean clipped) {
        Box stated = new Box(0, -size.alongY(), size.alongX(), 0);
        // Some programs mean width and height by PS, whichever is longer.
        Box turned = new Box(0, -size.alongX(), size.alongY(), 0);
        Box ink = ink(marks);
        boolean standing = !stated.grown(MAX_OVERHANG).contains(ink)
                && turned.grown(MAX_OVERHANG).contains(ink);
        Box page = standing || !fits(ink, stated) ? turned : stated;
        if (fits(ink, page)) {
            double x = shift(ink.left() - page.left(), ink.right() - page.right());
            double y = shift(ink.top() - page.top(), ink.bottom() - page.bottom());
            return Transform.translation(x, y).bounds(page);
        }
        if (clipped && !ink.intersection(stated).isEmpty()) {
            clipTo(stated);
            return stated;
        }
        report(HpglCode.PAGE_ENLARGED, "the drawing is larger than its plot size; the page is enlarged to fit it");
        return fittedArea();
    }

    private Box fittedArea() {
        return Marks.bounds(marks).grown(MARGIN);
    }

    private void clipTo(Box window) {
        marks = List.of(new Mark.Clipped(window, marks));
        report(
                HpglCode.OUTSIDE_PLOT,
                "the drawing passes the plot size, which \"IW;\" has made its window; it is cut off there. Without"
                        + " that command, or with a larger PS, the page shows all of it");
    }

    private void reportCutLabel(Device device) {
        Optional<String> cut =
                PageText.of(device.marks()).firstCutOff(device.sheet().bounds());
        if (cut.isPresent()) {
            report(
                    HpglCode.OUTSIDE_PLOT,
                    "the label \"" + cut.get() + "\" passes the edge of its window; it is cut off there. Widen the"
                            + " window that IW sets");
        }
    }

    /** A large page keeps its size, and has a lower resolution in pictures. */
    private Sheet withinPixelLimit(Sheet sheet) {
        double allowed = PICTURE_SHARE * job.settings().limits().get(Limit.PAGE_PIXELS);
        double dot = Units.dot(Limit.NOMINAL_RESOLUTION);
        double pixels = Math.ceil(sheet.width() / dot) * Math.ceil(sheet.height() / dot);
        if (pixels <= allowed) {
            return sheet;
        }
        int dpi = (int) Math.max(1, Limit.NOMINAL_RESOLUTION * Math.sqrt(allowed / pixels));
        report(
                HpglCode.RESOLUTION_LOWERED,
                "the page is too large for a picture at " + Limit.NOMINAL_RESOLUTION + " dpi; it keeps its size, and"
                        + " a picture of it has " + dpi + " dpi unless --dpi says otherwise");
        return sheet.withResolution(dpi);
    }

    private @Nullable Sheet chosenPaper(boolean landscape) {
        Paper paper = job.settings().paper().orElse(null);
        if (paper == null) {
            return null;
        }
        double longer = Math.max(paper.width(), paper.height());
        double shorter = Math.min(paper.width(), paper.height());
        return landscape ? Sheet.of(longer, shorter) : Sheet.of(shorter, longer);
    }

    private void report(DiagnosticCode code, String message) {
        job.report(code, offset, message);
    }

    private static double largestScale(double width, double height) {
        return Math.min(MAX_LENGTH / Math.max(width, height), MAX_WIDTH / Math.min(width, height));
    }

    private static boolean fits(Box ink, Box page) {
        return ink.width() <= page.width() + MAX_OVERHANG && ink.height() <= page.height() + MAX_OVERHANG;
    }

    /** The least move of the page that takes in the ink, given where the ink's two edges lie from the page's. */
    private static double shift(double low, double high) {
        return high > low ? (low + high) / 2 : Math.max(high, Math.min(low, 0));
    }

    /** Closer than the bounds of the marks, which leave room for the longest miter. */
    private static Box ink(List<Mark> marks) {
        Box all = Box.EMPTY;
        for (Mark mark : marks) {
            if (mark instanceof Mark.Stroke stroke) {
                all = all.union(
                        stroke.outline().bounds().grown(Math.max(1, stroke.pen().width() / 2)));
            } else if (mark instanceof Mark.Clipped clipped) {
                all = all.union(ink(clipped.marks()).intersection(clipped.window()));
            } else {
                all = all.union(mark.bounds());
            }
        }
        return all;
    }

    /** A mark whose lines are narrowed in step with a plot that is scaled down. */
    private static Mark thinned(Mark mark, double scale) {
        if (mark instanceof Mark.Stroke stroke) {
            return new Mark.Stroke(
                    stroke.outline(),
                    stroke.pen().withWidth(scale * stroke.pen().width()),
                    stroke.paint());
        } else if (mark instanceof Mark.Clipped clipped) {
            return new Mark.Clipped(
                    clipped.window(),
                    clipped.marks().stream().map(inner -> thinned(inner, scale)).toList());
        }
        return mark;
    }
}
