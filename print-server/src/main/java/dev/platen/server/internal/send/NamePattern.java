package dev.platen.server.internal.send;

import dev.platen.arrange.FileNames;
import dev.platen.arrange.SplitDocument;
import dev.platen.arrange.SplitRule;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The name of a delivered PDF, such as {@code {queue}/{time}-{id}}. Only the pattern's own slashes make folders. */
public final class NamePattern {
    private static final Pattern FIELD = Pattern.compile("\\{([^{}]*)}");
    private static final List<String> FIELDS = List.of("time", "date", "id", "queue", "name", "user");
    private static final String EXTENSION = ".pdf";
    private static final String NO_VALUE = "unnamed";
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ISO_LOCAL_DATE.withZone(ZoneOffset.UTC);

    /** Stands for a job that was rendered before its queue began to split. */
    private static final SplitDocument WHOLE_JOB = new SplitDocument(1, List.of());

    public static final NamePattern DEFAULT = new NamePattern("{time}-{id}");

    private final String stem;

    /** @throws IllegalArgumentException if the pattern has an unknown field or could lead out of the folder */
    public NamePattern(String pattern) {
        stem = pattern.replaceFirst("(?i)\\.pdf$", "");
        String plain = FIELD.matcher(stem)
                .replaceAll(field ->
                        FIELDS.contains(field.group(1)) || field.group(1).matches(SplitDocument.FIELD) ? "x" : "{");
        if (plain.contains("{") || plain.contains("}")) {
            throw new IllegalArgumentException("'" + pattern + "' has an unknown field; there are {"
                    + String.join("}, {", FIELDS) + "}, and with a split {n}, {1}, {2} and so on");
        }
        FileNames.checkInsideFolder(stem);
    }

    /** Refuses a field that a queue with this rule cannot fill. */
    public void checkAgainst(@Nullable SplitRule rule) {
        if (rule != null) {
            SplitDocument.checkFields(stem, rule);
        } else if (SplitDocument.hasField(stem)) {
            throw new IllegalArgumentException(
                    "the name '" + stem + "' has a field of a split, but its queue splits no job");
        }
    }

    /**
     * The file of a job, or of one of its documents. The second choice adds the job's number, and later ones a count too.
     */
    Path fileFor(SpooledJob job, @Nullable SplitDocument document, Path folder, int choice) {
        String pattern = document == null
                ? stem
                : SplitDocument.withField(stem, !document.groups().isEmpty());
        SplitDocument values = document == null ? WHOLE_JOB : document;
        String name = FIELD.matcher(pattern)
                .replaceAll(field -> Matcher.quoteReplacement(value(job, values, field.group(1))));
        String ending = (choice > 1 ? "-" + job.id() : "") + (choice > 2 ? "-" + (choice - 1) : "") + EXTENSION;
        return FileNames.resolve(folder, name, ending);
    }

    private static String value(SpooledJob job, SplitDocument document, String field) {
        Ticket ticket = job.ticket();
        return switch (field) {
            case "time" -> ticket.arrival().map(TIME::format).orElse(NO_VALUE);
            case "date" -> ticket.arrival().map(DATE::format).orElse(NO_VALUE);
            case "id" -> Long.toString(job.id());
            case "queue" -> ticket.queue();
            case "user" -> FileNames.safe(ticket.user());
            case "name" -> FileNames.safe(job.name());
            default -> document.field(field);
        };
    }
}
