package dev.platen.zpl.internal.job;

import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.zpl.internal.syntax.ZplCode;

/** Gathers the text between formats. A printer ignores it, but it may have been meant for another printer. */
final class StrayText {
    /** Drivers leave shorter scraps round their labels, such as {@code CT} and <code>${</code>. */
    private static final int MIN_LENGTH = 4;

    private static final int MAX_SHOWN = 40;

    /** What starts a driver's own lines: XML, JSON and settings commands. */
    private static final String DRIVER_STARTS = "<{!";

    private final JobContext job;
    private final StringBuilder text = new StringBuilder();
    private long offset;
    private long line;

    StrayText(JobContext job) {
        this.job = job;
    }

    /** Takes the next byte. */
    void read(JobInput input) {
        if (text.isEmpty()) {
            offset = input.offset();
            line = input.line();
        }
        int b = input.read();
        if (text.length() < MAX_SHOWN && (b > ' ' || !text.isEmpty())) {
            text.append((char) Math.max(b, ' '));
        }
    }

    /** Reports the text so far, and starts again. */
    void report() {
        String shown = text.toString().strip();
        if (shown.length() >= MIN_LENGTH && DRIVER_STARTS.indexOf(shown.charAt(0)) < 0) {
            job.report(
                    ZplCode.SKIPPED,
                    offset,
                    line,
                    "the text that starts \"" + shown
                            + "\" stands outside ^XA and ^XZ; it is skipped, as on a printer");
        }
        text.setLength(0);
    }
}
