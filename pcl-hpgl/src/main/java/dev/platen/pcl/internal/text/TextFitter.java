package dev.platen.pcl.internal.text;

import dev.platen.page.Units;
import dev.platen.pcl.internal.layout.PageLayout;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.FontChoice;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.FontSelector;
import dev.platen.spi.JobInput;
import java.util.Locale;

/**
 * Fits the page to plain text that states none, as a line printer's wide paper would take it. The paper grows to hold
 * the longest line. Paper that the user has chosen keeps its size, and the print gets smaller. Neither is undone, so
 * that the pages of a report stay alike.
 */
final class TextFitter {
    private static final double COLUMN = Units.INCH / 10;

    /** The widest record of a host's report. A longer line is a paragraph, and wraps. */
    private static final int MAX_COLUMNS = 512;

    /** Smaller print is hard to read, so lines wrap instead. This puts 200 columns on Letter. */
    private static final double MAX_PITCH = 25;

    /** A 12-inch form has 72 lines, and its form feed stands on one more. Closer lines would touch one another. */
    private static final int MAX_LINES = 73;

    private final PrintContext context;
    private final PageLayout layout;
    private final PclCursor cursor;
    private final FontSelector fonts;
    private final TextExtent extent;
    private int fittedColumns;
    private boolean reportedWrap;

    TextFitter(PrintContext context, PageLayout layout, PclCursor cursor, FontSelector fonts) {
        this.context = context;
        this.layout = layout;
        this.cursor = cursor;
        this.fonts = fonts;
        this.extent = new TextExtent(context.input.offset());
    }

    /** Makes room for the lines ahead: at the top of a page, or else as late as can be. */
    void fit(JobInput input) {
        extent.measure(input);
        boolean atTop = !context.isMarked();
        if (extent.columns() > fittedColumns && (atTop || extent.isOutgrownAt(input.offset()))) {
            extent.accept();
            fittedColumns = extent.columns();
            fitWidth();
        }
        double length = context.env.margins.height();
        if (atTop && extent.lines() <= MAX_LINES && extent.lines() * context.lineHeight() > length) {
            cursor.setLineHeight(length / extent.lines());
        }
    }

    /** There is no room for the rest of a line, so it goes on in the next. */
    void reportWrap(long offset) {
        if (!reportedWrap) {
            reportedWrap = true;
            context.job.report(
                    PclCode.TEXT_WRAPPED,
                    offset,
                    "a line is too long for any page; each such line goes on in the next");
        }
    }

    private void fitWidth() {
        LogicalPage page = context.env.page;
        double needed = Math.min(fittedColumns, MAX_COLUMNS) * COLUMN;
        if (needed <= page.width() + Environment.TOLERANCE) {
            return;
        }
        String longest = "the text has lines of " + fittedColumns + " columns; ";
        if (context.job.settings().paper().isPresent()) {
            double pitch = Math.min(MAX_PITCH, Units.INCH / wholeDots(page.width() / fittedColumns));
            if (pitch > context.env.primaryFont.request().pitch()) {
                context.env.primaryFont = FontChoice.of(context.defaults.font().withPitch(pitch));
                context.env.secondaryFont = context.env.primaryFont;
                fonts.invalidate();
                context.report(
                        PclCode.TEXT_CONDENSED,
                        longest + "it is printed at " + tenths(pitch) + " to the inch to fit the paper that is set");
            }
            return;
        }
        double width = Math.max(PageLayout.WIDE_PAPER, needed + 2 * page.size().portraitInset());
        layout.widenPaper(width);
        context.report(
                PclCode.WIDE_PAPER, longest + "it is printed on paper " + tenths(width / Units.INCH) + " in wide");
    }

    /** The printer moves by whole dots for each character. */
    private static double wholeDots(double advance) {
        return Math.floor(advance / Environment.DOT) * Environment.DOT;
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
