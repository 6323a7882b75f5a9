package dev.platen.pcl.internal;

import dev.platen.page.Units;
import dev.platen.pcl.internal.layout.LogicalPage;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.List;
import java.util.Locale;

/**
 * Fits the page to plain text that states none, as a line printer's wide paper would take it. The paper grows to hold
 * the longest line. Paper that the user has chosen keeps its size, and the print gets smaller. Neither goes back, so
 * that the pages of a report stay alike.
 */
final class TextFitter implements Typesetter.Fitter {
    /** A job that sets one of these in PJL has chosen its page, and is printed as a printer would. */
    private static final List<String> PAGE_VARIABLES =
            List.of("PAPER", "PAPERWIDTH", "ORIENTATION", "FORMLINES", "PITCH", "FONTNUMBER");

    private static final double COLUMN = Units.INCH / 10;

    /** The widest record of a host's report. A longer line is a paragraph, and wraps. */
    private static final int MAX_COLUMNS = 512;

    /** Smaller print is hard to read, so lines wrap instead. This puts 200 columns on Letter. */
    private static final double MAX_PITCH = 25;

    /** The line of the form feed after a full page of 12-inch forms. More lines would touch one another. */
    private static final int MAX_LINES = 73;

    private final Printer pcl;
    private final JobContext job;
    private final TextExtent extent;
    private int fittedColumns;
    private boolean toldOfWrapping;

    TextFitter(Printer pcl, long start) {
        this.pcl = pcl;
        this.job = pcl.job;
        this.extent = new TextExtent(start);
    }

    static boolean isPageOpen(JobContext job) {
        for (String variable : PAGE_VARIABLES) {
            if (job.pjl(variable).isPresent()) {
                return false;
            }
        }
        return true;
    }

    /** Makes room for the lines ahead: at the top of a page, or else as late as can be. */
    @Override
    public void fit(JobInput input) {
        extent.measure(input);
        boolean atTop = !pcl.page.isMarked();
        if (extent.columns() > fittedColumns && (atTop || extent.isOutgrownAt(input.offset()))) {
            extent.accept();
            fittedColumns = extent.columns();
            fitWidth(input.offset());
        }
        double length = pcl.env.margins.height();
        if (atTop
                && extent.lines() <= MAX_LINES
                && extent.lines() * pcl.device.grid().lineHeight() > length) {
            pcl.cursor.setLineHeight(length / extent.lines());
        }
    }

    @Override
    public void lineWraps(long offset) {
        if (!toldOfWrapping) {
            toldOfWrapping = true;
            job.report(
                    PclCode.TEXT_WRAPPED,
                    offset,
                    0,
                    "a line is too long for any page; each such line goes on in the next");
        }
    }

    private void fitWidth(long offset) {
        LogicalPage page = pcl.env.page();
        double needed = Math.min(fittedColumns, MAX_COLUMNS) * COLUMN;
        if (needed <= page.width() + Carriage.TOLERANCE) {
            return;
        }
        String longest = "the text has lines of " + fittedColumns + " columns; ";
        if (job.settings().paper().isPresent()) {
            double pitch = Math.min(MAX_PITCH, Units.INCH / wholeDots(page.width() / fittedColumns));
            if (pitch > pcl.env.primaryFont.request().pitch()) {
                pcl.env.primaryFont = FontSelector.Choice.of(pcl.defaults.font().withPitch(pitch));
                pcl.env.secondaryFont = pcl.env.primaryFont;
                pcl.fonts.invalidate();
                job.report(
                        PclCode.TEXT_CONDENSED,
                        offset,
                        0,
                        longest + "it is printed at " + tenths(pitch) + " to the inch to fit the paper that is set");
            }
            return;
        }
        double width = Math.max(PageControl.WIDE_PAPER, needed + 2 * page.size().portraitInset());
        pcl.page.widenPaper(width);
        job.report(
                PclCode.WIDE_PAPER,
                offset,
                0,
                longest + "it is printed on paper " + tenths(width / Units.INCH) + " in wide");
    }

    /** The printer moves by whole dots for each character. */
    private static double wholeDots(double advance) {
        return Math.floor(advance / Environment.DOT) * Environment.DOT;
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
