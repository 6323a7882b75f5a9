package dev.platen.server.internal.spool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One job's folder in the spool. The job counts as rendered once its report is there. {@link Spool} changes it. */
public final class SpooledJob {
    public static final String DATA = "job.prn";

    /** Commands that restore the state in which a job that was cut from a stream begins. */
    public static final String CONTEXT = "context.prn";

    public static final String PDF = "job.pdf";
    public static final String THUMBNAIL = "thumbnail.png";
    public static final String TEXT = "text.txt";
    public static final String REPORT = "report.json";
    static final String TICKET = "ticket.json";
    static final Set<String> AS_RECEIVED = Set.of(DATA, CONTEXT, TICKET);

    private static final int NAME_DIGITS = 8;

    private final Path jobsFolder;
    private final long id;
    private final Ticket ticket;
    private volatile @Nullable Outcome outcome;
    private volatile Map<Route, Transfer> transfers = Map.of();

    SpooledJob(Path jobsFolder, long id, Ticket ticket) {
        this.jobsFolder = jobsFolder;
        this.id = id;
        this.ticket = ticket;
    }

    static SpooledJob load(Path jobsFolder, long id) throws IOException {
        Path ticket = jobsFolder.resolve(folderName(id)).resolve(TICKET);
        SpooledJob job = new SpooledJob(jobsFolder, id, DurableFiles.readJson(ticket, Ticket.class, Ticket.ADDED_KEYS));
        if (Files.exists(job.file(REPORT))) {
            Map<Route, Transfer> transfers = new EnumMap<>(Route.class);
            for (Route route : Route.values()) {
                Path file = job.file(route.fileName());
                if (Files.exists(file)) {
                    transfers.put(route, DurableFiles.readJson(file, Transfer.class, Transfer.ADDED_KEYS));
                }
            }
            job.set(DurableFiles.readJson(job.file(REPORT), Report.class).outcome(), transfers);
        }
        return job;
    }

    static String folderName(long id) {
        String digits = Long.toString(id);
        return "0".repeat(Math.max(0, NAME_DIGITS - digits.length())) + digits;
    }

    public long id() {
        return id;
    }

    public Ticket ticket() {
        return ticket;
    }

    /** The name that the sender gave the job, or else the one that it gave itself. */
    public String name() {
        return ticket.name().isEmpty() ? outcome().orElse(Outcome.QUEUED).name() : ticket.name();
    }

    public String status() {
        return outcome().orElse(Outcome.QUEUED).status();
    }

    public int pages() {
        return outcome().orElse(Outcome.QUEUED).pages();
    }

    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** Whether the job is rendered, or is within some time. */
    public synchronized boolean awaitOutcome(Duration patience) {
        long end = System.nanoTime() + patience.toNanos();
        try {
            while (outcome == null && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return outcome != null;
    }

    public Map<Route, Transfer> transfers() {
        return transfers;
    }

    public Optional<Transfer> transfer(Route route) {
        return Optional.ofNullable(transfers.get(route));
    }

    /** Whether the job is neither to be rendered nor to be sent. */
    public boolean isFinished() {
        return outcome != null && transfers.values().stream().noneMatch(Transfer::outstanding);
    }

    public Path file(String name) {
        return folder().resolve(name);
    }

    Path folder() {
        return jobsFolder.resolve(folderName(id));
    }

    /** Removes whatever an unfinished rendering left, keeping the job as it arrived. */
    public synchronized void discardOutputs() throws IOException {
        for (Path path : DurableFiles.list(folder())) {
            String name = String.valueOf(path.getFileName());
            if (!AS_RECEIVED.contains(name) && !name.equals(REPORT)) {
                Files.delete(path);
            }
        }
    }

    /** A folder that someone deleted is made again, or the job could never end and would hold up its queue. */
    void restoreFolder() throws IOException {
        if (Files.notExists(folder())) {
            Files.createDirectory(folder());
        }
    }

    synchronized void set(Outcome newOutcome, Map<Route, Transfer> newTransfers) {
        transfers = Map.copyOf(newTransfers);
        outcome = newOutcome;
        notifyAll();
    }
}
