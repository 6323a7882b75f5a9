package dev.platen.pcl.internal.text;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.JobCode;
import dev.platen.LineEndings;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.page.PageControl;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.state.UserDefaults;
import dev.platen.pcl.internal.style.FontSelector;
import dev.platen.spi.JobInput;

/** The control codes (chapter 6), and the line endings of text that was saved as a file rather than for a printer. */
public final class ControlCodes {

    private static final int BELL = 0x07;
    private static final int VERTICAL_TAB = 0x0B;
    static final int SHIFT_OUT = 0x0E;
    static final int SHIFT_IN = 0x0F;

    /** Some 30 full lines are enough to show how a report ends them. */
    private static final int MAX_REPORT_SAMPLE = 4096;

    private final PrintContext context;
    private final FontSelector fonts;
    private final PclCursor cursor;
    private final PageControl page;
    /** The bits of line termination that a plain text job needs and does not ask for. */
    private int assumed;

    /** Whether the line ends of a report have been looked at since the last reset, and whether they lack their CR. */
    private boolean judged;

    private boolean assumedInReport;
    private boolean reported;
    /** The last padding that was found to have more of the job after it, so that it is not searched again. */
    private long paddingStart;

    private long paddingEnd;

    public ControlCodes(PrintContext context, FontSelector fonts, PclCursor cursor, PageControl page) {
        this.context = context;
        this.fonts = fonts;
        this.cursor = cursor;
        this.page = page;
    }

    /** Takes the line endings of plain text as those of a file, unless the settings say what they are. */
    void expectPlainText(JobInput input) {
        boolean hasLineFeed = false;
        for (int ahead = 0, b; !hasLineFeed && (b = input.peek(ahead)) != JobInput.END; ahead++) {
            if (b == ESC && endsPlainText(input, ahead)) {
                break;
            }
            hasLineFeed = b == '\n';
        }
        if (context.job.settings().lineEndings() == LineEndings.AUTO) {
            assumed = hasLineFeed ? UserDefaults.FEED_RETURNS : UserDefaults.FEED_RETURNS | UserDefaults.RETURN_FEEDS;
        }
    }

    /** Several lines with no CR and no command among them are a file that a spooler has put commands around. */
    void expectReport(JobInput input) {
        if (judged || context.job.settings().lineEndings() != LineEndings.AUTO) {
            return;
        }
        judged = true;
        int lineFeeds = 0;
        for (int ahead = 0, b; ahead < MAX_REPORT_SAMPLE && (b = input.peek(ahead)) != JobInput.END; ahead++) {
            if (b == ESC && endsPlainText(input, ahead)) {
                break;
            } else if (b == '\r' || b == ESC) {
                return;
            }
            lineFeeds += b == '\n' ? 1 : 0;
        }
        assumedInReport = lineFeeds > 1;
    }

    /** Assumes nothing about line endings from here on. */
    void forgetLineEndings() {
        assumed = 0;
        judged = false;
        assumedInReport = false;
    }

    /** Obeys a code below 32 that has just been read, other than a backspace, and says whether it was a control code. */
    boolean obey(int code, JobInput input) {
        switch (code) {
            case '\r' -> carriageReturn(input);
            case '\n' -> {
                returnBeforeFeed(input);
                // Lines that go down like a staircase say nothing about the width of the paper.
                context.env.report &= input.peek() == '\r' || cursor.x() == context.env.margins.left();
                page.feed(1);
            }
            case '\f' -> {
                returnBeforeFeed(input);
                page.eject();
                cursor.toFirstLine();
            }
            case '\t' -> tab();
            case SHIFT_OUT, SHIFT_IN -> fonts.shift(code == SHIFT_OUT);
            case JobInput.CTRL_Z -> {
                return skipEndOfFile(input);
            }
            default -> {
                return code == 0 || code == BELL || code == VERTICAL_TAB;
            }
        }
        return true;
    }

    private void carriageReturn(JobInput input) {
        int next = input.peek();
        boolean endsLine = next != JobInput.END && next != '\f' && next != '\n';
        if ((context.env.lineTermination & UserDefaults.RETURN_FEEDS) != 0) {
            page.newLine();
        } else if ((assumed & UserDefaults.RETURN_FEEDS) != 0 && endsLine) {
            report(input, "CR");
            page.newLine();
        } else {
            cursor.toMargin();
            // This move goes nowhere, but it stops the cursor from following a later top margin.
            cursor.moveToY(cursor.y());
        }
    }

    private void returnBeforeFeed(JobInput input) {
        boolean lacksReturn = assumed != 0 || (assumedInReport && context.env.report);
        if ((context.env.lineTermination & UserDefaults.FEED_RETURNS) != 0) {
            cursor.toMargin();
        } else if (lacksReturn && cursor.x() != context.env.margins.left() && input.peek() != JobInput.END) {
            report(input, "LF or FF");
            cursor.toMargin();
        }
    }

    private void report(JobInput input, String ending) {
        // Before any text, as between PJL and a reset, a line end shows nothing about the job's lines.
        if (!reported && context.isMarked()) {
            reported = true;
            context.job.report(
                    JobCode.LINE_ENDINGS,
                    input.offset() - 1,
                    "lines end in " + ending + " rather than CR LF; each starts at the margin of a new line");
        }
    }

    private void tab() {
        double x = cursor.x();
        context.device.grid().setColumnWidth(fonts.hmi());
        double stop = context.device.grid().nextTabStop(x, context.env.margins.left());
        cursor.makeRoom(stop, true);
        cursor.moveToX(Math.min(stop, cursor.lineEnd()));
    }

    /** Ctrl-Z is an arrow in PC-8, but with only padding after it, it marks the end of a DOS file. */
    private boolean skipEndOfFile(JobInput input) {
        int padding = paddingBeforeEnd(input);
        input.skip(padding);
        return padding >= 0;
    }

    /** How many NULs, Ctrl-Zs and line ends lie before the end of the job, or -1 if anything else does. */
    public int paddingBeforeEnd(JobInput input) {
        if (input.offset() >= paddingStart && input.offset() < paddingEnd) {
            return -1;
        }
        int ahead = input.past(0, "\0\r\n" + (char) JobInput.CTRL_Z);
        if (input.peek(ahead) == JobInput.END || input.matches(ahead, JobInput.UNIVERSAL_EXIT)) {
            return ahead;
        }
        paddingStart = input.offset();
        paddingEnd = paddingStart + ahead;
        return -1;
    }

    /** Whether the escape that is this far ahead is a reset or a universal exit, either of which ends plain text. */
    static boolean endsPlainText(JobInput input, int ahead) {
        return input.peek(ahead + 1) == 'E' || input.matches(ahead, JobInput.UNIVERSAL_EXIT);
    }
}
