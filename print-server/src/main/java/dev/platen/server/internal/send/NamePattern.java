package dev.platen.server.internal.send;

import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a delivered PDF, such as {@code {queue}/{time}-{id}}. Only the pattern's own slashes make folders. */
public final class NamePattern {
    private static final Pattern FIELD = Pattern.compile("\\{([^{}]*)}");
    private static final List<String> FIELDS = List.of("time", "date", "id", "queue", "name", "user");
    private static final String EXTENSION = ".pdf";
    private static final String NO_VALUE = "unnamed";
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ISO_LOCAL_DATE.withZone(ZoneOffset.UTC);

    /** Two values of this length and the other fields fit the 255 bytes that file systems allow a name. */
    private static final int MAX_VALUE_BYTES = 80;

    public static final NamePattern DEFAULT = new NamePattern("{time}-{id}");

    private final String stem;

    /** @throws IllegalArgumentException if the pattern has an unknown field or could lead out of the folder */
    public NamePattern(String pattern) {
        stem = pattern.replaceFirst("(?i)\\.pdf$", "");
        String plain = FIELD.matcher(stem).replaceAll(field -> FIELDS.contains(field.group(1)) ? "x" : "{");
        if (plain.contains("{") || plain.contains("}")) {
            throw new IllegalArgumentException(
                    "'" + pattern + "' has an unknown field; there are {" + String.join("}, {", FIELDS) + "}");
        }
        for (String part : plain.split("/", -1)) {
            if (part.isEmpty() || part.startsWith(".") || part.matches("(?s).*[\\\\:\\p{Cntrl}].*")) {
                throw new IllegalArgumentException("'" + pattern + "' must name a file inside the folder, as "
                        + "{queue}/{id} does: no part may be empty, start with a dot, or hold a colon or a backslash");
            }
        }
    }

    /** The job's file in a folder. The second choice adds the job's number, and later ones a count too. */
    Path fileFor(SpooledJob job, Path folder, int choice) {
        String name = FIELD.matcher(stem).replaceAll(field -> Matcher.quoteReplacement(value(job, field.group(1))))
                + (choice > 1 ? "-" + job.id() : "")
                + (choice > 2 ? "-" + (choice - 1) : "")
                + EXTENSION;
        try {
            return folder.resolve(name);
        } catch (InvalidPathException localeIsNotUnicode) {
            return folder.resolve(name.replaceAll("[^ -~]", "_"));
        }
    }

    private static String value(SpooledJob job, String field) {
        Ticket ticket = job.ticket();
        return switch (field) {
            case "time" -> ticket.arrival().map(TIME::format).orElse(NO_VALUE);
            case "date" -> ticket.arrival().map(DATE::format).orElse(NO_VALUE);
            case "id" -> Long.toString(job.id());
            case "queue" -> ticket.queue();
            case "user" -> safe(ticket.user());
            default -> safe(job.name());
        };
    }

    /** A sender's text as part of a file name that is harmless on any system. */
    private static String safe(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "_").replaceFirst("^[._-]+", "");
        CharBuffer fitting = CharBuffer.wrap(name);
        StandardCharsets.UTF_8.newEncoder().encode(fitting, ByteBuffer.allocate(MAX_VALUE_BYTES), true);
        name = fitting.flip().toString();
        // Windows drops a dot at the end, and takes a few names for devices.
        name = name.replaceFirst("[._]+$", "").replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)", "$1_");
        return name.isEmpty() ? NO_VALUE : name;
    }
}
