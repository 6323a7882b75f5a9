package dev.platen.internal.job;

import dev.platen.JobCode;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.spi.JobContext;

/** Checks that a job with something to print does not end with only blank pages, or with none. */
final class ContentCheck {
    private static final long NONE = -1;

    private long firstContent = NONE;
    private boolean shown;
    private int pages;

    /** Text, a drawing or an image stands at an offset of the job. */
    void content(long offset) {
        firstContent = firstContent == NONE ? offset : firstContent;
    }

    void page(Page page, long offset) {
        pages++;
        shown = shown || !page.isBlank();
        if (firstContent == NONE && !page.marks().stream().allMatch(ContentCheck::onlyClears)) {
            content(offset);
        }
    }

    /** Drivers fill a page with white before they draw on it, and do so for an empty page too. */
    private static boolean onlyClears(Mark mark) {
        return (mark instanceof Mark.Fill fill && fill.paint().isWhite())
                || (mark instanceof Mark.Image image && image.raster().isBlankDrawing());
    }

    /** Reports on the job once it has ended. A preload is expected to print nothing. */
    void finish(JobContext job, long end, boolean preload) {
        if (firstContent != NONE && !shown && !preload) {
            String outcome = pages == 0 ? "it gives no page" : "its pages are blank";
            job.report(
                    JobCode.NOTHING_PRINTED,
                    firstContent,
                    "the job has content, but " + outcome
                            + "; it may be in another language (--dialect), lie off the paper (--paper) or be white");
        } else if (pages == 0 && !preload) {
            job.report(JobCode.NO_PAGES, end, "the job prints no page");
        }
    }
}
