package dev.platen.internal.job;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.JobListener;
import dev.platen.JobRefusedException;
import dev.platen.Settings;
import dev.platen.Severity;
import dev.platen.internal.detect.DecodedJob;
import dev.platen.page.Page;
import dev.platen.spi.JobInput;
import dev.platen.stream.Arrived;
import dev.platen.stream.Arrived.Sequel;
import dev.platen.stream.Cuts;
import dev.platen.stream.Cuts.Boundary;
import dev.platen.stream.Cuts.Reply;
import dev.platen.stream.StreamState;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Finds the jobs in what has arrived of a stream, by reading it as a job and throwing the pages away. Since the input
 * really ends where the bytes do, no dialect ever waits for a byte, however far it peeks.
 */
public final class StreamCutter implements StreamObserver {
    /** A host that never pauses still gets jobs that render well within a server's time limit. */
    private static final int MAX_PAGES = 10_000;

    /** Bounds the jobs and replies of one reading; the caller asks again for the rest. */
    private static final int MAX_RESULTS = 1024;

    /** Ends the reading at a rest. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final class ErrorWatch implements JobListener {
        boolean found;

        @Override
        public void page(Page page) {}

        @Override
        public void diagnostic(Diagnostic diagnostic) {
            found |= diagnostic.severity() == Severity.ERROR;
        }
    }

    private final Arrived arrived;
    private final KeptCommands kept;
    private final KeptSpans spans;
    private final PjlSession pjl;
    private final JobBoundaries boundaries;
    private final List<Reply> replies = new ArrayList<>();

    /** These wait for the next rest, since the end of the input also prints a page that is half done. */
    private final List<Reply> pageReplies = new ArrayList<>();

    private ResumedInput resumed = new ResumedInput(new byte[0], new JobInput(new byte[0], 0));

    /** Whether the dialects read converted bytes. Then only the end of the input has a known place in the stream. */
    private boolean isConverted;

    private String language = "";
    private int pagesInJob;
    private boolean hasNewPage;

    private StreamCutter(Arrived arrived, KeptCommands kept, KeptSpans spans) {
        this.arrived = arrived;
        this.kept = kept;
        this.spans = spans;
        this.pjl = new PjlSession(kept, arrived.state().pages());
        this.boundaries = new JobBoundaries(arrived.state());
    }

    /** Reads what has arrived, on a printer with these settings. */
    public static Cuts cut(Settings settings, Arrived arrived) throws IOException {
        KeptCommands kept = new KeptCommands(arrived.state().entries());
        try (InputStream bytes = arrived.bytes().open();
                KeptSpans spans = new KeptSpans(arrived.bytes(), settings, kept)) {
            StreamCutter cutter = new StreamCutter(arrived, kept, spans);
            ErrorWatch errors = new ErrorWatch();
            JobReader reader = new JobReader(settings, arrived.state().commands(), errors, cutter);
            return cutter.result(cutter.read(reader, bytes), errors.found);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Tells whether the reading got to the end of the input. */
    private boolean read(JobReader reader, InputStream bytes) throws IOException {
        try {
            reader.read(bytes, false);
        } catch (Stop e) {
            boundaries.cutOrDrop();
            return false;
        } catch (JobRefusedException e) {
            // An empty or foreign job is refused only at its end, and more of it may be on the way.
            if (!e.diagnostic().code().equals(JobCode.EMPTY.id()) && !LanguageChooser.isRefusal(e.diagnostic())) {
                cutUnreadable();
                return false;
            }
        } catch (OutOfMemoryError | StackOverflowError e) {
            cutUnreadable();
            return false;
        }
        boundaries.finish(offset(), arrived.sequel());
        return true;
    }

    /**
     * What cannot be read is a job up to the next document or universal exit. Rendering it will tell why, and the
     * stream goes on. What a host has sent whole and closed fails as the same file would, up to a universal exit.
     */
    private void cutUnreadable() {
        boolean isWhole = arrived.sequel() == Sequel.END;
        if (!isWhole && boundaries.cut(Boundary.REST)) {
            return;
        }
        StreamState state = resumed.isRestoring() ? StreamState.INITIAL : boundaries.state();
        List<String> starts = isWhole || language.isEmpty()
                ? List.of()
                : Services.dialect(language).documentStarts();
        JobInput input = resumed.input();
        while (input.peek() != JobInput.END && (resumed.isRestoring() || !(input.atUniversalExit() || isAt(starts)))) {
            input.read();
        }
        if (input.atUniversalExit()) {
            input.skip(JobInput.UNIVERSAL_EXIT.length());
            boundaries.cutAt(offset(), StreamState.INITIAL, Boundary.END_OF_JOB);
        } else {
            boundaries.cutAt(input.peek() == JobInput.END ? arrived.length() : offset(), state, Boundary.REST);
        }
    }

    /** Whether one of these comes next, and is not the start of the job that is being read. */
    private boolean isAt(List<String> documentStarts) {
        for (String start : documentStarts) {
            if (resumed.input().matches(0, start)) {
                return offset() > boundaries.used();
            }
        }
        return false;
    }

    private Cuts result(boolean complete, boolean hasErrors) {
        List<Cuts.Job> jobs = boundaries.jobs();
        long used = isConverted && boundaries.used() > 0 ? arrived.length() : boundaries.used();
        if (isConverted && !jobs.isEmpty()) {
            jobs = List.of(new Cuts.Job(
                    0, used, arrived.state(), jobs.get(jobs.size() - 1).boundary()));
        }
        replies.sort(Comparator.comparingLong(Reply::offset));
        return new Cuts(
                jobs, used, boundaries.state(), replies, pjl.timedStatus(), !complete, kept.hasLost(), hasErrors);
    }

    @Override
    public void start(DecodedJob job, ResumedInput input) {
        resumed = input;
        isConverted = job.transcodedFrom() != null || job.recordLength() > 0;
        JobInput own = job.input();
        long blank = own.offset() + own.past(0, JobReader.PADDING);
        boundaries.rest(0, blank, arrived.state());
    }

    @Override
    public void pjlLine(long from, String text, Map<String, String> variables) {
        PjlLine line = PjlLine.parse(text);
        if (resumed.isInState(from)) {
            pjl.restore(line, text);
            return;
        }
        reply(replies, pjl.obey(line, text, variables));
        // A command for the printer's disk carries data, which belongs in a job.
        if (!line.command().startsWith("FS")) {
            passOver(from);
        }
        JobInput input = resumed.input();
        boolean endsJob = line.command().equals("EOJ") && !input.matches(padding(), JobInput.UNIVERSAL_EXIT);
        if (!line.command().equals("ENTER") && !line.command().startsWith("FS")) {
            rest(endsJob && !pjl.isInJob());
        }
    }

    @Override
    public void universalExit(long from) {
        if (!resumed.isInState(from)) {
            spans.discard();
            pjl.universalExit();
            passOver(from);
            rest(!pjl.isInJob());
        }
    }

    @Override
    public void dialect(String name) {
        language = name;
        if (isInJob()) {
            spans.flush();
            kept.moveToEnd(name);
        }
    }

    @Override
    public void page() {
        pagesInJob++;
        hasNewPage = true;
        reply(pageReplies, pjl.page());
    }

    @Override
    public boolean isBeingCut() {
        return true;
    }

    /** A rest in front of a page that is half done is passed by, so that a page's own setup stays in its job. */
    @Override
    public void atRest(JobInput input) {
        if (input.equals(resumed.input()) && isInJob() && (hasNewPage || isAtEnd())) {
            rest(false);
        }
    }

    @Override
    public void keep(String name, String commands) {
        if (isInJob()) {
            spans.flush();
            kept.add(language, name, commands);
        }
    }

    @Override
    public void keep(JobInput input, long from) {
        if (input.equals(resumed.input()) && !resumed.isRestoring()) {
            spans.add(language, resumed.jobOffset(from), offset());
        }
    }

    @Override
    public void forget() {
        if (!resumed.isRestoring()) {
            spans.discard();
            kept.remove(entry -> entry.language().equals(language));
        }
    }

    @Override
    public void answer(JobInput input, long from, String reply) {
        if (input.equals(resumed.input()) && !resumed.isInState(from)) {
            reply(replies, reply);
            passOver(from);
        }
    }

    private void rest(boolean endsJob) {
        if (isConverted && !isAtEnd()) {
            return;
        }
        spans.flush();
        boundaries.rest(offset(), padding(), new StreamState(kept.entries(), pjl.pages()));
        replies.addAll(pageReplies);
        pageReplies.clear();
        hasNewPage = false;
        boolean isLong = pagesInJob >= MAX_PAGES && arrived.sequel() != Sequel.END;
        if ((endsJob || isLong) && boundaries.cut(endsJob ? Boundary.END_OF_JOB : Boundary.REST)) {
            pagesInJob = 0;
        }
        boolean isFull = boundaries.jobs().size() >= MAX_RESULTS || (replies.size() >= MAX_RESULTS && pagesInJob == 0);
        if (isFull) {
            throw new ListenerFailure(new Stop());
        }
    }

    private void reply(List<Reply> list, String text) {
        if (!text.isEmpty()) {
            list.add(new Reply(offset(), text));
        }
    }

    private void passOver(long from) {
        boundaries.passOver(resumed.jobOffset(from), offset() + padding());
    }

    /** Whether the commands that restore the state have all been read. */
    private boolean isInJob() {
        return !resumed.isInState(resumed.input().offset());
    }

    private boolean isAtEnd() {
        int padding = padding();
        return padding < JobInput.LOOKAHEAD && resumed.input().peek(padding) == JobInput.END;
    }

    private long offset() {
        return resumed.jobOffset(resumed.input().offset());
    }

    private int padding() {
        return resumed.input().past(0, JobReader.PADDING);
    }
}
