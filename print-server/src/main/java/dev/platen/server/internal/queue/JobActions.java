package dev.platen.server.internal.queue;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Metrics;
import dev.platen.server.internal.spool.Report;
import dev.platen.server.internal.spool.Route;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Transfer;
import dev.platen.server.internal.spool.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an operator can do with a job. */
public final class JobActions {
    private final Queues queues;
    private final Spool spool;
    private final Log log;
    private final Metrics metrics;

    public JobActions(Queues queues, QueueContext context) {
        this.queues = queues;
        this.spool = context.spool();
        this.log = context.log();
        this.metrics = context.metrics();
    }

    /** Stops what is still to be done for a job, and returns whether there was anything. Its bytes stay. */
    public boolean cancel(SpooledJob job) throws IOException {
        boolean cancelled = spool.complete(job, Report.CANCELLED, Map.of(), null);
        if (cancelled) {
            metrics.finished(job.ticket().queue(), job.status(), 0);
        }
        for (Route route : Route.values()) {
            // The sender may change the transfer between the look and the replacement.
            for (Transfer transfer; (transfer = job.transfers().get(route)) != null && transfer.outstanding(); ) {
                cancelled |= spool.replace(job, route, transfer, transfer.cancelled());
            }
        }
        return changed(job, cancelled, "cancelled");
    }

    /** The routes on which a job can be sent again: those that it has ended, and that its queue still has. */
    public List<Route> routesToRepeat(SpooledJob job) {
        return Stream.of(Route.values())
                .filter(route -> queues.of(job)
                        .flatMap(queue -> queue.destination(route))
                        .isPresent())
                .filter(route -> job.transfer(route)
                        .filter(transfer -> transfer.status() != Transfer.Status.PENDING)
                        .isPresent())
                .toList();
    }

    /**
     * Sends a job again, and returns whether that is possible. With no route given, a job that arrived on one route and
     * not on another is sent only where it did not arrive.
     */
    public boolean sendAgain(SpooledJob job, @Nullable Route only) throws IOException {
        boolean allSent = job.transfers().values().stream().allMatch(t -> t.status() == Transfer.Status.SENT);
        boolean any = false;
        for (Route route : routesToRepeat(job)) {
            Transfer old = job.transfer(route).orElseThrow();
            boolean wanted = only != null ? route == only : allSent || old.status() != Transfer.Status.SENT;
            if (wanted && old.status() != Transfer.Status.PENDING) {
                any |= spool.replace(job, route, old, old.again(route.copies(job.ticket())));
            }
        }
        return changed(job, any, "is to be sent again");
    }

    private boolean changed(SpooledJob job, boolean changed, String how) {
        if (changed) {
            queues.of(job).ifPresent(queue -> queue.update(job));
            log.info("job " + job.id() + " " + how + " on request");
        }
        return changed;
    }

    /** Queues a job's bytes as a new job, as if the host had sent them again. */
    public SpooledJob renderAgain(SpooledJob job, PrintQueue queue) throws IOException {
        try (Upload upload = queue.receive();
                InputStream data = Files.newInputStream(job.file(SpooledJob.DATA))) {
            data.transferTo(upload.asStream(size -> {}));
            if (Files.exists(job.file(SpooledJob.CONTEXT))) {
                try (OutputStream context = upload.create(SpooledJob.CONTEXT)) {
                    Files.copy(job.file(SpooledJob.CONTEXT), context);
                }
            }
            Ticket old = job.ticket();
            return queue.submit(
                    upload,
                    new Ticket(
                            Ticket.now(),
                            "again",
                            "job " + job.id(),
                            old.name(),
                            old.user(),
                            old.copies(),
                            upload.size(),
                            queue.name(),
                            old.ended(),
                            "",
                            0));
        }
    }
}
