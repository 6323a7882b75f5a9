package dev.platen.pcl.internal;

import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.page.Rotation;
import dev.platen.spi.JobInput;

/**
 * A job that uses vertical forms control was written for a line printer, whose paper takes 132 columns. Unless the job
 * or the user has chosen the page, it gets such paper as soon as it reaches past the right edge of Letter.
 */
final class LinePrinterPaper {
    /** A heading may come before the job's first channel. This is some 30 full lines. */
    private static final int MAX_LOOKAHEAD = 4096;

    private static final String SELECT_CHANNEL = "&l#V";

    /** What is known of whether the job wants a line printer's paper. */
    enum Wish {
        UNKNOWN,
        WANTED,
        /** No channel was in sight when a line first reached the edge. A later one still counts. */
        UNLIKELY,
        /** The job has chosen its paper. */
        REFUSED
    }

    private LinePrinterPaper() {}

    static void noteFormsControl(Environment env) {
        env.linePrinterPaper = env.linePrinterPaper == Wish.REFUSED ? Wish.REFUSED : Wish.WANTED;
    }

    /** Widens the paper, if it may be widened, for text or a move that reaches this far. Marks stay where they are. */
    static void makeRoom(Printer pcl, double x) {
        Environment env = pcl.env;
        if (x <= env.page().width() + Carriage.TOLERANCE || !isOpen(pcl)) {
            return;
        }
        if (env.linePrinterPaper == Wish.UNKNOWN) {
            env.linePrinterPaper = selectsChannelSoon(pcl.input()) ? Wish.WANTED : Wish.UNLIKELY;
        }
        if (env.linePrinterPaper == Wish.WANTED) {
            pcl.page.widenPaper(PageControl.WIDE_PAPER);
            pcl.report(
                    PclCode.WIDE_PAPER,
                    pcl.offset(),
                    "the job is for a line printer and has lines too long for Letter; it is printed on wide paper");
        }
    }

    private static boolean isOpen(Printer pcl) {
        Environment env = pcl.env;
        return (env.linePrinterPaper == Wish.UNKNOWN || env.linePrinterPaper == Wish.WANTED)
                && env.page().size().width() < PageControl.WIDE_PAPER
                && env.page().orientation() == Rotation.NONE
                && env.page().direction() == Rotation.NONE
                && env.margins.right() == env.page().width()
                && !env.wrap
                && pcl.job.settings().paper().isEmpty()
                && TextFitter.isPageOpen(pcl.job);
    }

    private static boolean selectsChannelSoon(JobInput input) {
        for (int ahead = 0, b; ahead < MAX_LOOKAHEAD && (b = input.peek(ahead)) != JobInput.END && b != '\f'; ahead++) {
            if (b == EscapeReader.ESC && SELECT_CHANNEL.equals(EscapeReader.peekKey(input, ahead))) {
                return true;
            }
        }
        return false;
    }
}
