package dev.platen.pgl.internal.stream;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.device.Device;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.spi.JobInput;
import java.util.ArrayDeque;
import java.util.Deque;

/** The job, and above it the stored files that it has started. Bytes are read from the file that was started last. */
final class InputStack {
    /** What starting a stored file counts for against the limit, in bytes, so that empty ones cannot run for ever. */
    private static final int COST_OF_A_RUN = 1024;

    private final Limits limits;
    private final Device device;
    private final Deque<JobInput> suspended = new ArrayDeque<>();
    private JobInput job = new JobInput(new byte[0], 0);
    private JobInput current = job;
    private long linesEndedByReturn;
    private long bytesSinceLastPage;
    private long pagesAtLastRun;
    private long offsetOfLastRun = -1;
    private int chainedRuns;

    InputStack(Limits limits, Device device) {
        this.limits = limits;
        this.device = device;
    }

    void attach(JobInput newJob) {
        job = newJob;
        current = newJob;
        suspended.clear();
    }

    JobInput current() {
        return current;
    }

    boolean isInJob() {
        return suspended.isEmpty();
    }

    /** Where the next byte stands in the job. Inside a stored file, that is where the job started the file. */
    Location location() {
        return new Location(job.offset(), job.line() + linesEndedByReturn);
    }

    /** Counts a line that has no line feed, which the job's input does not count. */
    void countLine() {
        linesEndedByReturn++;
    }

    void push(byte[] file) {
        bytesSinceLastPage =
                (device.pagesEjected() == pagesAtLastRun ? bytesSinceLastPage : 0) + file.length + COST_OF_A_RUN;
        pagesAtLastRun = device.pagesEjected();
        // A file that ends by running itself has left the stack by then, but the job has not moved on.
        chainedRuns = job.offset() != offsetOfLastRun ? 0 : chainedRuns + (isInJob() ? 1 : 0);
        offsetOfLastRun = job.offset();
        limits.check(Limit.MACRO_DEPTH, suspended.size() + chainedRuns + 1L);
        limits.check(Limit.MACRO_EXPANSION, bytesSinceLastPage);
        suspended.push(current);
        current = new JobInput(file, 0);
    }

    /** Leaves the stored files that have ended, and gives the next byte without consuming it. */
    int peekPastEndedFiles() {
        while (!isInJob() && current.peek() == JobInput.END) {
            current = suspended.pop();
        }
        return current.peek();
    }
}
