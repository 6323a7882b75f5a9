package dev.platen.server.internal.journal;

import dev.platen.server.internal.printer.Watchdog;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Ending;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Upload;
import dev.platen.stream.Arrived;
import dev.platen.stream.Arrived.Sequel;
import dev.platen.stream.Cuts;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.ObjLongConsumer;

/**
 * Turns the journals of one queue into its jobs, each exactly once. The cuts are written to the journal first. Each
 * job's ticket then says where in the journal it ends, so after a crash the spool tells which of them it has.
 */
public final class JournalCutter implements Closeable {
    /** The protocol in the tickets. */
    public static final String PROTOCOL = "raw";

    /** Each reading may hold a whole page, so few run at once; a second lets others pass a large job. */
    private static final int MAX_READINGS = 2;

    /** How often a wait looks whether the server is stopping. */
    private static final Duration STOP_CHECK = Duration.ofMillis(250);

    /** What the cutters of all queues use. */
    public record Context(Spool spool, Watchdog watchdog, Duration timeout, long maxJobSize) {}

    private final PrintQueue queue;
    private final Context context;
    private final Semaphore readings = new Semaphore(MAX_READINGS, true);
    private volatile boolean closed;

    public JournalCutter(PrintQueue queue, Context context) {
        this.queue = queue;
        this.context = context;
    }

    public PrintQueue queue() {
        return queue;
    }

    /** How many bytes may wait for a cut. */
    public long maxJobSize() {
        return context.maxJobSize();
    }

    public Journal begin(String client) throws IOException {
        return Journal.create(journals(), queue.name(), client);
    }

    private Path journals() {
        return context.spool().journals();
    }

    /**
     * Makes jobs of what can be cut from a connection that is still open. After a failure it may be called again.
     *
     * @param results told of each reading, with the offset in the journal at which that began
     * @throws Refusal if the next job is too large; {@link #finish} still keeps it
     */
    public void cut(Journal journal, boolean isSilent, ObjLongConsumer<Cuts> results) throws IOException {
        cut(journal, isSilent ? Sequel.SILENCE : Sequel.MORE, isSilent ? Ending.SILENCE : Ending.DOCUMENT_END, results);
    }

    /** Makes jobs of all that is left of a connection, and removes its journal. */
    public void finish(Journal journal, Ending ending, ObjLongConsumer<Cuts> results) throws IOException {
        cut(journal, ending.cutsOff() ? Sequel.BREAK : Sequel.END, ending, results);
        journal.delete();
    }

    private void cut(Journal journal, Sequel sequel, Ending ending, ObjLongConsumer<Cuts> results) throws IOException {
        // Taken before the sync, so that no checkpoint names bytes that are not on the disk.
        long end = journal.end();
        journal.sync();
        submit(journal);
        long window = maxJobSize();
        for (boolean again = true; again && journal.checkpoint().cutTo() < end; ) {
            Checkpoint from = journal.checkpoint();
            long length = Math.min(end - from.cutTo(), window);
            boolean isAll = from.cutTo() + length == end;
            Arrived.Bytes bytes = () -> journal.read(from.cutTo(), from.cutTo() + length);
            Arrived arrived = new Arrived(bytes, length, from.state(), isAll ? sequel : Sequel.SILENCE);
            boolean goesOn = sequel != Sequel.BREAK && arrived.sequel() != Sequel.END;
            Cuts cuts = goesOn ? readInTurn(arrived) : read(arrived);
            if (!isAll && cuts.used() == 0) {
                if (sequel == Sequel.MORE || sequel == Sequel.SILENCE) {
                    queue.checkSize(end - from.cutTo());
                }
                // No more can come, so the job that is too large is kept. It fails when its turn comes.
                window = Long.MAX_VALUE;
                continue;
            }
            journal.advance(after(from, cuts, end, ending));
            submit(journal);
            results.accept(cuts, from.cutTo());
            again = cuts.used() > 0 && (cuts.stoppedEarly() || !isAll);
        }
    }

    /** After an error the bytes are read again behind the jobs that were waiting, which may store what they lacked. */
    private Cuts readInTurn(Arrived arrived) throws IOException {
        Optional<SpooledJob> ahead = queue.lastWaiting();
        Cuts cuts = read(arrived);
        if (ahead.isEmpty() || !cuts.hasErrors()) {
            return cuts;
        }
        while (!ahead.get().awaitOutcome(STOP_CHECK)) {
            checkOpen();
        }
        return read(arrived);
    }

    private Cuts read(Arrived arrived) throws IOException {
        readings.acquireUninterruptibly();
        try {
            checkOpen();
            Watchdog.Deadline deadline = context.watchdog().allow(context.timeout());
            try (deadline) {
                return queue.withMemory().cut(arrived);
            }
        } finally {
            readings.release();
        }
    }

    private static Checkpoint after(Checkpoint from, Cuts cuts, long end, Ending ending) {
        long base = from.cutTo();
        List<Checkpoint.Job> jobs = new ArrayList<>();
        for (Cuts.Job job : cuts.jobs()) {
            boolean isLast = ending == Ending.SILENCE || base + job.end() == end;
            Ending how = switch (job.boundary()) {
                case END_OF_JOB -> Ending.END_OF_JOB;
                case REST -> isLast && !ending.cutsOff() ? ending : Ending.DOCUMENT_END;
                case CUT_OFF -> ending;
            };
            jobs.add(new Checkpoint.Job(base + job.start(), base + job.end(), job.state(), how.word()));
        }
        return new Checkpoint(from.queue(), from.client(), base + cuts.used(), cuts.state(), jobs);
    }

    /** Hands the spool those of the latest cuts that it does not have. */
    private void submit(Journal journal) throws IOException {
        checkOpen();
        for (Checkpoint.Job job : journal.checkpoint().jobs()) {
            if (journal.holds(job.start()) && job.end() > context.spool().journalEnd(journal.name())) {
                checkOpen();
                submit(journal, job);
            }
        }
        journal.dropUsed();
    }

    private void submit(Journal journal, Checkpoint.Job job) throws IOException {
        try (Upload upload = queue.receive();
                InputStream bytes = journal.read(job.start(), job.end())) {
            bytes.transferTo(upload.asStream(size -> {}));
            byte[] state = job.state().commands();
            if (state.length > 0) {
                try (OutputStream out = upload.create(SpooledJob.CONTEXT)) {
                    out.write(state);
                }
            }
            String client = journal.checkpoint().client();
            queue.submit(
                    upload,
                    new Ticket(
                            Ticket.now(),
                            PROTOCOL,
                            client,
                            "",
                            "",
                            1,
                            upload.size(),
                            queue.name(),
                            job.ended(),
                            journal.name(),
                            job.end()));
        }
    }

    public boolean isClosed() {
        return closed;
    }

    private void checkOpen() throws IOException {
        if (closed) {
            throw new IOException("the server is stopping");
        }
    }

    /** Makes no more jobs. What is in the journals is left for the next start. */
    @Override
    public void close() {
        closed = true;
    }
}
