package dev.platen.pcl.internal;

import static dev.platen.hp.internal.syntax.EscapeReader.ESC;

import dev.platen.JobCode;
import dev.platen.LineEndings;
import dev.platen.spi.JobInput;

/** The control codes (chapter 6), and the line endings of text that was saved as a file rather than for a printer. */
final class ControlCodes {
    /** The bit of Line Termination that makes CR feed a line too. */
    static final int RETURN_FEEDS = 1;
    /** The bit of Line Termination that makes LF and FF return too. */
    static final int FEED_RETURNS = 2;

    private static final int BELL = 0x07;
    private static final int VERTICAL_TAB = 0x0B;
    private static final int SHIFT_OUT = 0x0E;
    private static final int SHIFT_IN = 0x0F;
    private static final int CONTROL_Z = 0x1A;
    private static final String UNIVERSAL_EXIT = "\u001b%-12345X";

    private final Printer pcl;
    /** The bits of line termination that a plain text job needs and does not ask for. */
    private int assumed;

    private boolean reported;
    /** The last padding that was found to have more of the job after it, so that it is not searched again. */
    private long paddingStart;

    private long paddingEnd;

    ControlCodes(Printer pcl) {
        this.pcl = pcl;
    }

    /** Takes the line endings of plain text as those of a file, unless the settings say what they are. */
    void expectPlainText(JobInput input) {
        boolean hasLineFeed = false;
        for (int ahead = 0, b; !hasLineFeed && (b = input.peek(ahead)) != JobInput.END; ahead++) {
            if (b == ESC && (input.peek(ahead + 1) == 'E' || input.matches(ahead, UNIVERSAL_EXIT))) {
                break;
            }
            hasLineFeed = b == '\n';
        }
        if (pcl.job.settings().lineEndings() == LineEndings.AUTO) {
            assumed = hasLineFeed ? FEED_RETURNS : FEED_RETURNS | RETURN_FEEDS;
        }
    }

    /** Assumes nothing about line endings from here on. */
    void takeAtItsWord() {
        assumed = 0;
    }

    /** Obeys a code below 32 that has just been read, and says whether it was a control code. */
    boolean obey(int code, JobInput input) {
        switch (code) {
            case '\r' -> carriageReturn(input);
            case '\n' -> {
                returnBeforeFeed(input);
                pcl.cursor.feed(1);
            }
            case '\f' -> {
                returnBeforeFeed(input);
                pcl.page.eject();
                pcl.cursor.toFirstLine();
            }
            case '\t' -> tab();
            case '\b' -> pcl.text.backspace();
            case SHIFT_OUT, SHIFT_IN -> pcl.fonts.shift(code == SHIFT_OUT);
            case CONTROL_Z -> {
                return skipEndOfFile(input);
            }
            default -> {
                return code == 0 || code == BELL || code == VERTICAL_TAB;
            }
        }
        return true;
    }

    /** A carriage return and a line feed, whatever the line termination. */
    void newLine() {
        pcl.cursor.placeX(pcl.env.margins.left());
        pcl.cursor.feed(1);
    }

    private void carriageReturn(JobInput input) {
        int next = input.peek();
        boolean endsLine = next != JobInput.END && next != '\f' && next != '\n';
        if ((pcl.env.lineTermination & RETURN_FEEDS) != 0) {
            newLine();
        } else if ((assumed & RETURN_FEEDS) != 0 && endsLine) {
            report(input, "CR");
            newLine();
        } else {
            pcl.cursor.placeX(pcl.env.margins.left());
            pcl.cursor.moveToY(pcl.cursor.y());
        }
    }

    private void returnBeforeFeed(JobInput input) {
        double margin = pcl.env.margins.left();
        if ((pcl.env.lineTermination & FEED_RETURNS) != 0) {
            pcl.cursor.placeX(margin);
        } else if (assumed != 0 && pcl.cursor.x() != margin && input.peek() != JobInput.END) {
            report(input, "LF or FF");
            pcl.cursor.placeX(margin);
        }
    }

    private void report(JobInput input, String ending) {
        // Before any text, as between PJL and a reset, a line end shows nothing about the job's lines.
        if (!reported && pcl.page.isMarked()) {
            reported = true;
            pcl.report(
                    JobCode.LINE_ENDINGS,
                    input.offset() - 1,
                    "lines end in " + ending + " rather than CR LF; each starts at the margin of a new line");
        }
    }

    private void tab() {
        double x = pcl.cursor.x();
        pcl.device.grid().setColumnWidth(pcl.fonts.hmi());
        double stop = pcl.device.grid().nextTabStop(x, pcl.env.margins.left());
        LinePrinterPaper.makeRoom(pcl, stop);
        pcl.cursor.moveToX(Math.min(stop, pcl.text.lineEnd()));
    }

    /** Ctrl-Z is an arrow in PC-8, but with only padding after it, it marks the end of a DOS file. */
    private boolean skipEndOfFile(JobInput input) {
        int padding = paddingBeforeEnd(input);
        input.skip(padding);
        return padding >= 0;
    }

    /** How many NULs, Ctrl-Zs and line ends lie before the end of the job, or -1 if anything else does. */
    int paddingBeforeEnd(JobInput input) {
        if (input.offset() >= paddingStart && input.offset() < paddingEnd) {
            return -1;
        }
        int ahead = 0;
        for (int b; (b = input.peek(ahead)) == 0 || b == CONTROL_Z || b == '\r' || b == '\n'; ) {
            ahead++;
        }
        if (input.peek(ahead) == JobInput.END || input.matches(ahead, UNIVERSAL_EXIT)) {
            return ahead;
        }
        paddingStart = input.offset();
        paddingEnd = paddingStart + ahead;
        return -1;
    }
}
