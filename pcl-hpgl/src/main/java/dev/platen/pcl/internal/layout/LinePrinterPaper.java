package dev.platen.pcl.internal.layout;

import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.page.Rotation;
import dev.platen.page.Units;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.Environment.FormsControl;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.spi.JobInput;

/**
 * A report, or a job that uses vertical forms control, may have been written for a line printer's wide paper. Unless the
 * job or the user has chosen the page, it gets such paper as soon as it reaches past the right edge.
 */
final class LinePrinterPaper {
    /** A heading may come before the job's first channel. This is some 30 full lines. */
    private static final int MAX_LOOKAHEAD = 4096;

    /** The usual paper, and for lines that pass even that, room for 255 and 512 columns at 10 to the inch. */
    private static final double[] WIDTHS = {PageLayout.WIDE_PAPER, 26 * Units.INCH, 51.7 * Units.INCH};

    private static final int MAX_COLUMNS = 512;
    private static final String SELECT_CHANNEL = "&l#V";

    private LinePrinterPaper() {}

    /** The job has reached past the right edge, so the paper is widened if the job wants that. Marks stay where they are. */
    static void widenIfWanted(PrintContext context, PageLayout layout) {
        if (!mayWiden(context) || !(context.env.report || usesChannels(context))) {
            return;
        }
        for (double width : WIDTHS) {
            if (width > context.env.page.size().width() + Environment.DOT) {
                layout.widenPaper(width);
                context.report(
                        PclCode.WIDE_PAPER, "the job names no paper and has long lines; it is printed on wider paper");
                return;
            }
        }
    }

    /** Whether nothing but blanks is left of the line, as far as the widest paper reaches. */
    static boolean isPadding(JobInput input) {
        int ahead = 0;
        while (ahead < MAX_COLUMNS && (input.peek(ahead) == ' ' || input.peek(ahead) == '\t')) {
            ahead++;
        }
        return input.peek(ahead) <= ' ' && input.peek(ahead) != JobInput.ESC;
    }

    private static boolean mayWiden(PrintContext context) {
        Environment env = context.env;
        return !env.paperChosen
                && env.page.orientation() == Rotation.NONE
                && env.page.direction() == Rotation.NONE
                && env.margins.right() == env.page.width()
                && !env.wrap
                && context.job.settings().paper().isEmpty();
    }

    private static boolean usesChannels(PrintContext context) {
        Environment env = context.env;
        if (env.formsControl == FormsControl.UNKNOWN) {
            env.formsControl = selectsChannelSoon(context.input) ? FormsControl.USED : FormsControl.UNLIKELY;
        }
        return env.formsControl == FormsControl.USED;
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
