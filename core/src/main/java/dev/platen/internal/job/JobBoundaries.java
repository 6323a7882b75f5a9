package dev.platen.internal.job;

import dev.platen.stream.Arrived.Sequel;
import dev.platen.stream.Cuts.Boundary;
import dev.platen.stream.Cuts.Job;
import dev.platen.stream.StreamState;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides a stream's bytes among jobs, given where it is at rest and which bytes are blank. Status queries, PJL and
 * padding are blank, and all other bytes are content.
 */
final class JobBoundaries {
    /**
     * A place where nothing is half done.
     *
     * @param padding how many bytes of padding follow
     * @param followsContent whether there is content between the start of the job and here
     */
    private record Rest(long offset, long padding, StreamState state, boolean followsContent) {}

    private final List<Job> jobs = new ArrayList<>();
    private Rest start;
    private Rest last;
    private long blankUntil;
    private boolean hasContent;

    JobBoundaries(StreamState state) {
        start = new Rest(0, 0, state, false);
        last = start;
    }

    /** The bytes between two offsets are blank. */
    void passOver(long from, long to) {
        hasContent |= from > blankUntil;
        blankUntil = Math.max(blankUntil, to);
    }

    void rest(long offset, long padding, StreamState state) {
        passOver(offset, offset + padding);
        last = new Rest(offset, padding, state, hasContent);
    }

    /** Ends a job at the last rest if it has content, and tells whether it had. */
    boolean cut(Boundary boundary) {
        if (!last.followsContent()) {
            return false;
        }
        jobs.add(new Job(start.offset(), last.offset(), start.state(), boundary));
        moveOn();
        return true;
    }

    /** Uses up all before the last rest. Blank bytes go with the job before them, if there is one. */
    void cutOrDrop() {
        if (!cut(Boundary.REST)) {
            if (!jobs.isEmpty()) {
                Job job = jobs.remove(jobs.size() - 1);
                jobs.add(new Job(job.start(), last.offset(), job.state(), job.boundary()));
            }
            moveOn();
        }
    }

    /** Ends a job at an offset, whatever is half done there. */
    void cutAt(long end, StreamState state, Boundary boundary) {
        last = new Rest(end, 0, state, true);
        cut(boundary);
    }

    /** The bytes that have arrived end at this offset. */
    void finish(long end, Sequel sequel) {
        boolean atRest = end <= last.offset() + last.padding();
        if (sequel == Sequel.MORE) {
            if (atRest && !last.followsContent()) {
                cutOrDrop();
            }
        } else if (sequel == Sequel.SILENCE && atRest) {
            cutOrDrop();
        } else if (sequel == Sequel.SILENCE) {
            cut(Boundary.REST);
        } else if (atRest || (!hasContent && end <= blankUntil)) {
            last = new Rest(end, 0, last.state(), last.followsContent());
            cutOrDrop();
        } else if (sequel == Sequel.END) {
            cutAt(end, last.state(), Boundary.REST);
        } else {
            cut(Boundary.REST);
            cutAt(end, last.state(), Boundary.CUT_OFF);
        }
    }

    List<Job> jobs() {
        return jobs;
    }

    long used() {
        return start.offset();
    }

    /** The state after the bytes that are used. */
    StreamState state() {
        return start.state();
    }

    private void moveOn() {
        start = new Rest(last.offset(), last.padding(), last.state(), false);
        last = start;
        hasContent = false;
        blankUntil = start.offset() + start.padding();
    }
}
