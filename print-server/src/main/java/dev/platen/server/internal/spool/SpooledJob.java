package dev.platen.server.internal.spool;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One job's folder in the spool. The job counts as rendered once its report is there. */
public final class SpooledJob {
    public static final String DATA = "job.prn";
    public static final String PDF = "job.pdf";
    public static final String ZPL = "job.zpl";
    public static final String THUMBNAIL = "thumbnail.png";
    public static final String REPORT = "report.json";
    static final String TICKET = "ticket.json";
    private static final String DELIVERY = "forward.json";

    /** The part of a report that a list of jobs shows, and that is kept in memory. */
    public record Outcome(String status, int pages, String name) {}

    private final long id;
    private final Path folder;
    private final Ticket ticket;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private volatile @Nullable Delivery delivery;

    SpooledJob(long id, Path folder, Ticket ticket) {
        this.id = id;
        this.folder = folder;
        this.ticket = ticket;
    }

    static SpooledJob load(long id, Path folder) throws IOException {
        SpooledJob job = new SpooledJob(id, folder, DurableFiles.readJson(folder.resolve(TICKET), Ticket.class));
        if (Files.exists(job.file(REPORT))) {
            job.outcome.complete(DurableFiles.readJson(job.file(REPORT), Outcome.class));
            if (Files.exists(job.file(DELIVERY))) {
                job.delivery = DurableFiles.readJson(job.file(DELIVERY), Delivery.class);
            }
        }
        return job;
    }

    public long id() {
        return id;
    }

    public Ticket ticket() {
        return ticket;
    }

    public Optional<Outcome> outcome() {
        return outcome.isDone() ? Optional.of(outcome.join()) : Optional.empty();
    }

    /** Whether the job is rendered, or is within some time. */
    public boolean awaitOutcome(Duration patience) {
        return outcome.thenApply(done -> true)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    public Optional<Delivery> delivery() {
        return Optional.ofNullable(delivery);
    }

    public boolean awaitsDelivery() {
        return delivery().filter(Delivery::isPending).isPresent();
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    Path folder() {
        return folder;
    }

    /** Starts a file that keeps another name until it is {@linkplain #publish published}. */
    public OutputStream create(String name) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(DurableFiles.aside(file(name))));
    }

    public void publish(String name) throws IOException {
        DurableFiles.publish(file(name));
    }

    /** Removes whatever an unfinished rendering left, keeping the job as it arrived. */
    public void discardOutputs() throws IOException {
        delivery = null;
        for (Path path : DurableFiles.list(folder)) {
            if (!path.equals(file(DATA)) && !path.equals(file(TICKET))) {
                Files.delete(path);
            }
        }
    }

    public void record(Delivery progress) throws IOException {
        delivery = progress;
        DurableFiles.writeJson(file(DELIVERY), progress);
    }

    void record(Report report) throws IOException {
        DurableFiles.writeJson(file(REPORT), report);
        outcome.complete(new Outcome(report.status(), report.pages(), report.name()));
    }
}
