package dev.platen.pdf.internal.foreign;

import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;

/** Bounds the time that one pass over a page takes. A few forms that call one another can ask for years. */
final class WorkBudget {
    /** PDFBox takes about as long for an operator or a glyph as the rasteriser does for this many of its steps. */
    static final long STEPS_PER_OPERATOR = 500;

    /** What it takes to unpack and parse a byte of content. */
    static final long STEPS_PER_BYTE = 8;

    private final Limits limits;
    private long steps;

    WorkBudget(Limits limits) {
        this.limits = limits;
    }

    void spend(long more) {
        checkInterrupt();
        steps += more;
        limits.check(Limit.DRAWING_STEPS, steps);
    }

    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new JobRefusedException(JobCode.INTERRUPTED, "the job was stopped before its end");
        }
    }
}
