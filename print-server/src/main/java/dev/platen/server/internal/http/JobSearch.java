package dev.platen.server.internal.http;

import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The jobs that the parameters of {@code GET /api/jobs} ask for. All conditions must hold. */
final class JobSearch {
    private static final List<String> STATUSES =
            List.of("queued", "ok", "warnings", "errors", "failed", "cancelled", "pending", "sent", "unconfirmed");

    private JobSearch() {}

    /** The matching jobs, newest first. A search by text tells of each job whose text was not kept. */
    static Stream<SpooledJob> find(Exchange exchange, Spool spool, Runnable onJobWithoutText) throws IOException {
        long before = exchange.number("before").orElse(Long.MAX_VALUE);
        long limit = exchange.number("limit").orElse(Long.MAX_VALUE);
        Predicate<SpooledJob> wanted = job -> true;
        for (Map.Entry<String, String> parameter : exchange.query().entrySet()) {
            String value = parameter.getValue().strip();
            wanted = switch (parameter.getKey()) {
                case "queue" -> wanted.and(job -> job.ticket().queue().equalsIgnoreCase(value));
                case "status" -> wanted.and(withStatus(value));
                case "name" -> wanted.and(named(value));
                case "text" -> wanted.and(spool.printing(value, onJobWithoutText));
                case "q" -> wanted.and(named(value).or(spool.printing(value, onJobWithoutText)));
                default -> wanted;
            };
        }
        return spool.before(before).stream().filter(wanted).limit(limit);
    }

    private static Predicate<SpooledJob> named(String part) {
        String wanted = part.toLowerCase(Locale.ROOT);
        return job -> job.name().toLowerCase(Locale.ROOT).contains(wanted);
    }

    private static Predicate<SpooledJob> withStatus(String list) {
        List<String> words = List.of(list.toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1));
        if (!STATUSES.containsAll(words)) {
            throw HttpError.badRequest("status is any of " + String.join(", ", STATUSES) + ", not '" + list + "'");
        }
        return job -> words.contains(job.status())
                || job.transfers().values().stream()
                        .anyMatch(transfer -> words.contains(transfer.status().key()));
    }
}
