package dev.platen.device;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.page.Box;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page in progress. One device serves a whole job, so a dialect sets up what it relies on each time it takes over.
 *
 * <p>The cursor, {@link #print} and {@link #fill} work in the {@linkplain #frame() frame}. Everything else is in the
 * coordinates of the sheet.
 */
public final class Device {
    /** Takes each page as it is finished. */
    public interface Tray {
        /** Takes a finished page: its sheet, and its marks in the order in which they were made. */
        void deliver(Sheet sheet, List<Mark> marks);
    }

    /** A glyph continues a run if it starts this close to its end, which allows for rounding errors. */
    private static final double SAME_PLACE = 1e-6;

    /** A longer run is split, so that the limits on a page see text that never ends. */
    private static final int MAX_RUN_GLYPHS = 4096;

    private final Limits limits;
    private final Tray tray;
    private final FontGrid grid = new FontGrid();
    private MarkList page;
    private Sheet sheet;
    private long pagesEjected;
    private Cursor cursor = new Cursor();
    private Paint paint = Paint.BLACK;
    private Pen pen = Pen.round(0.35 * Units.MILLIMETRE);

    private final GlyphRun.Builder run = GlyphRun.builder();
    private @Nullable Font runFont;
    private Transform runFrame = Transform.IDENTITY;
    private double runX;
    private double runY;

    /** Starts with a blank page on a sheet. Pages are held to the limits, and go to the tray when they are ejected. */
    public Device(Sheet sheet, Limits limits, Tray tray) {
        this.sheet = sheet;
        this.limits = limits;
        this.tray = tray;
        this.page = new MarkList(limits, null);
    }

    /** The current position of the language that is running. */
    public Cursor cursor() {
        return cursor;
    }

    /**
     * Makes another cursor, with its frame, the device's own.
     *
     * @return the cursor that was in use, which the caller must put back before another language runs
     */
    public Cursor useCursor(Cursor next) {
        endRun();
        Cursor previous = cursor;
        cursor = next;
        return previous;
    }

    /** The columns and lines that running text stands on. */
    public FontGrid grid() {
        return grid;
    }

    /** The sheet of the page in progress. */
    public Sheet sheet() {
        return sheet;
    }

    /** Changes the sheet of the page in progress and of those after it. Marks stay where they are. */
    public void setSheet(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The frame of the cursor: the transform from the dialect's logical page to the sheet. */
    public Transform frame() {
        return cursor.frame();
    }

    /** Changes the frame of the cursor, which keeps its coordinates. */
    public void setFrame(Transform frame) {
        endRun();
        cursor.setFrame(frame);
    }

    /** What {@link #print} and {@link #stroke} paint with. */
    public Paint paint() {
        return paint;
    }

    /** Changes the paint of later text and strokes. */
    public void setPaint(Paint paint) {
        endRun();
        this.paint = paint;
    }

    /** The width, ends and corners of the lines that {@link #stroke} draws. */
    public Pen pen() {
        return pen;
    }

    /** Changes the pen of later strokes. */
    public void setPen(Pen pen) {
        this.pen = pen;
    }

    /** Confines later marks to a window, or frees them. */
    public void setClip(@Nullable Box window) {
        endRun();
        page.setClip(window);
    }

    /** Prints a glyph at the cursor and moves the cursor on. Glyphs that follow one another become one mark. */
    @SuppressWarnings("ReferenceEquality") // A dialect keeps its font and frame, and this runs for every character.
    public void print(Font font, Glyph glyph, double advance) {
        double x = cursor.x();
        if (font != runFont
                || cursor.frame() != runFrame
                || cursor.y() != runY
                || Math.abs(runX + run.width() - x) > SAME_PLACE
                || run.size() == MAX_RUN_GLYPHS) {
            endRun();
            runFont = font;
            runFrame = cursor.frame();
            runX = x;
            runY = cursor.y();
        }
        run.add(glyph, advance);
        cursor.setX(x + advance);
    }

    /** Fills a box of the frame. */
    public void fill(Box area, Paint fill) {
        if (!area.isEmpty()) {
            add(new Mark.Fill(frame().bounds(area), fill));
        }
    }

    /** Draws along an outline with the current pen and paint. */
    public void stroke(Outline outline) {
        add(new Mark.Stroke(outline, pen, paint));
    }

    /** Puts a mark on the page, above those that are there. */
    public void add(Mark mark) {
        endRun();
        page.add(mark);
    }

    /** Whether anything has been put on the page in progress. */
    public boolean hasMarks() {
        return runFont != null || !page.isEmpty();
    }

    /** Sets the page aside and collects marks apart from it, until {@link #endCapture()}. Captures nest. */
    public void beginCapture() {
        endRun();
        page = new MarkList(limits, page);
    }

    /** Returns to the page that was set aside, and gives the marks made since. */
    public List<Mark> endCapture() {
        MarkList outer = page.outer;
        if (outer == null) {
            throw new IllegalStateException("no capture is open");
        }
        List<Mark> captured = takeMarks();
        page = outer;
        return captured;
    }

    /** The marks of the page in progress, which stay on it. */
    public List<Mark> marks() {
        endRun();
        return page.copy();
    }

    /** Removes the marks from the page in progress, for a dialect that can lay a page out only once it has them all. */
    public List<Mark> takeMarks() {
        endRun();
        return page.take();
    }

    /** Exchanges the marks of the page in progress for others that draw the same. No window confines them again. */
    public void replaceMarks(List<Mark> marks) {
        endRun();
        page.replace(marks);
    }

    /** Delivers the page, even a blank one, and starts the next. The cursor stays where it is. */
    public void eject() {
        int own = sheet.resolution();
        double dot = Units.dot(own > 0 ? Math.min(own, Limit.NOMINAL_RESOLUTION) : Limit.NOMINAL_RESOLUTION);
        limits.check(Limit.PAGE_PIXELS, (long) (Math.ceil(sheet.width() / dot) * Math.ceil(sheet.height() / dot)));
        pagesEjected++;
        tray.deliver(sheet, takeMarks());
    }

    /**
     * How many pages have been delivered, which tells a dialect that counts something for each page when to restart.
     */
    public long pagesEjected() {
        return pagesEjected;
    }

    private void endRun() {
        Font font = runFont;
        if (font != null) {
            runFont = null;
            GlyphRun glyphs = run.build();
            run.clear();
            Transform frame = runFrame;
            Transform at =
                    new Transform(frame.a(), frame.b(), frame.c(), frame.d(), frame.x(runX, runY), frame.y(runX, runY));
            page.add(new Mark.Text(font, glyphs, at, paint));
        }
    }
}
