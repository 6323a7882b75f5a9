package dev.platen.pcl.internal.layout;

import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.page.Rotation;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.Environment.WidePaper;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.state.UserDefaults;
import dev.platen.spi.JobInput;

/**
 * A job that uses vertical forms control was written for a line printer, whose paper takes 132 columns. Unless the job
 * or the user has chosen the page, it gets such paper as soon as it reaches past the right edge of Letter.
 */
final class LinePrinterPaper {
    /** A heading may come before the job's first channel. This is some 30 full lines. */
    private static final int MAX_LOOKAHEAD = 4096;

    private static final String SELECT_CHANNEL = "&l#V";

    private LinePrinterPaper() {}

    /** The job has reached past the right edge, so the paper is widened if the job wants that. Marks stay where they are. */
    static void widenIfWanted(PrintContext context, PageLayout layout) {
        Environment env = context.env;
        if (!mayWiden(context)) {
            return;
        }
        if (env.widePaper == WidePaper.UNKNOWN) {
            env.widePaper = selectsChannelSoon(context.input) ? WidePaper.WANTED : WidePaper.UNLIKELY;
        }
        if (env.widePaper == WidePaper.WANTED) {
            layout.widenPaper(PageLayout.WIDE_PAPER);
            context.report(
                    PclCode.WIDE_PAPER,
                    "the job is for a line printer and has lines too long for Letter; it is printed on wide paper");
        }
    }

    private static boolean mayWiden(PrintContext context) {
        Environment env = context.env;
        return (env.widePaper == WidePaper.UNKNOWN || env.widePaper == WidePaper.WANTED)
                && env.page.size().width() < PageLayout.WIDE_PAPER
                && env.page.orientation() == Rotation.NONE
                && env.page.direction() == Rotation.NONE
                && env.margins.right() == env.page.width()
                && !env.wrap
                && context.job.settings().paper().isEmpty()
                && UserDefaults.isPageOpen(context.job);
    }

    private static boolean selectsChannelSoon(JobInput input) {
        for (int ahead = 0, b; ahead < MAX_LOOKAHEAD && (b = input.peek(ahead)) != JobInput.END && b != '\f'; ahead++) {
            if (b == JobInput.ESC && SELECT_CHANNEL.equals(EscapeReader.peekKey(input, ahead))) {
                return true;
            }
        }
        return false;
    }
}
