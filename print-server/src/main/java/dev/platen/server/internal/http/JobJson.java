package dev.platen.server.internal.http;

import dev.platen.server.internal.queue.JobActions;
import dev.platen.server.internal.spool.Outcome;
import dev.platen.server.internal.spool.Route;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Transfer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A job as the API shows it. */
final class JobJson {
    private JobJson() {}

    static Map<String, Object> describe(SpooledJob job, JobActions actions) {
        Ticket ticket = job.ticket();
        // Read once, so that the keys agree with each other while the job is being completed.
        Outcome outcome = job.outcome().orElse(Outcome.QUEUED);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", job.id());
        entry.put("name", job.name());
        entry.put("status", outcome.status());
        entry.put("pages", outcome.pages());
        entry.put("copies", ticket.copies());
        entry.put("bytes", ticket.bytes());
        entry.put("received", ticket.received());
        entry.put("protocol", ticket.protocol());
        entry.put("client", ticket.client());
        entry.put("user", ticket.user());
        entry.put("queue", ticket.queue());
        entry.put("ended", ticket.ended());
        entry.put("reason", outcome.reason());
        for (Route route : Route.values()) {
            job.transfer(route).ifPresent(transfer -> entry.put(route.key(), describe(transfer)));
        }
        entry.put("actions", possibleActions(job, actions));
        return entry;
    }

    private static Map<String, Object> describe(Transfer transfer) {
        return Map.of("status", transfer.status().key(), "attempts", transfer.attempts(), "error", transfer.error());
    }

    private static List<String> possibleActions(SpooledJob job, JobActions actions) {
        List<String> possible = new ArrayList<>();
        if (!job.isFinished()) {
            possible.add("cancel");
        }
        if (!actions.routesToRepeat(job).isEmpty()) {
            possible.add("send");
        }
        if (job.outcome().isPresent()) {
            possible.add("render");
        }
        return possible;
    }
}
