package dev.platen.internal.job;

import dev.platen.stream.StreamState.Entry;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** PJL on a stream: which of its lines outlast a cut, and the status readback of the PJL manual's chapter 7. */
final class PjlSession {
    private static final String LANGUAGE = KeptCommands.PJL;
    private static final String UNKNOWN = "\"?\"";
    private static final String ON = "ON";
    private static final String OFF = "OFF";
    private static final Set<String> UNSOLICITED = Set.of("DEVICE", "JOB", "PAGE", "TIMED");

    /** The range of USTATUS TIMED, in seconds. */
    private static final int MIN_INTERVAL = 5;

    private static final int MAX_INTERVAL = 300;

    /** A spooler wraps an application's job in its own, and seldom goes deeper. */
    private static final int MAX_NESTED_JOBS = 16;

    private final KeptCommands kept;
    private final Deque<String> openJobs = new ArrayDeque<>();
    private final Map<String, String> unsolicited = new HashMap<>();
    private long pages;

    PjlSession(KeptCommands kept, long pages) {
        this.kept = kept;
        this.pages = pages;
    }

    boolean isInJob() {
        return !openJobs.isEmpty();
    }

    long pages() {
        return pages;
    }

    Duration timedStatus() {
        String seconds = unsolicited.getOrDefault("TIMED", "");
        int interval = seconds.matches("\\d{1,3}") ? Integer.parseInt(seconds) : 0;
        return Duration.ofSeconds(interval >= MIN_INTERVAL && interval <= MAX_INTERVAL ? interval : 0);
    }

    /** Takes up a line that has been kept before. */
    void restore(PjlLine line, String text) {
        switch (line.command()) {
            case "JOB" -> openJob(text);
            case "USTATUS" -> subscribe(line);
            default -> {}
        }
    }

    /** Obeys a line, and returns the reply to it, or an empty text. */
    String obey(PjlLine line, String text, Map<String, String> variables) {
        String command = line.command();
        restore(line, text);
        switch (command) {
            case "SET", "DEFAULT", "USTATUS", "ENTER" ->
                keep(command + " " + new TreeSet<>(line.options().keySet()), lineOf(text));
            case "RESET" -> reset();
            case "INITIALIZE" -> {
                forget("DEFAULT");
                reset();
            }
            case "USTATUSOFF" -> {
                unsolicited.clear();
                forget("USTATUS");
            }
            case "JOB", "EOJ" -> {
                return jobBoundary(line);
            }
            default -> {
                return readBack(line, text, variables);
            }
        }
        return "";
    }

    /** Between JOB and EOJ a universal exit resets only the dialects. */
    void universalExit() {
        kept.remove(entry -> !entry.language().equals(LANGUAGE));
        forget("ENTER");
        if (!isInJob()) {
            reset();
        }
    }

    /** Counts a page, and returns the message for it, or an empty text. */
    String page() {
        pages++;
        return isOn("PAGE") ? message("USTATUS PAGE", Long.toString(pages)) : "";
    }

    private void openJob(String text) {
        if (openJobs.size() < MAX_NESTED_JOBS) {
            openJobs.addLast(lineOf(text));
        }
    }

    private void subscribe(PjlLine line) {
        for (String variable : UNSOLICITED) {
            String value = line.options().get(variable);
            if (value != null) {
                unsolicited.put(variable, value);
            }
        }
    }

    private String jobBoundary(PjlLine line) {
        String given = line.options().get("NAME");
        String name = given == null ? "" : "\r\nNAME=\"" + given + "\"";
        String news;
        if (line.command().equals("JOB")) {
            pages = 0;
            news = "START" + name;
        } else {
            openJobs.pollLast();
            news = "END" + name + "\r\nPAGES=" + pages;
        }
        reset();
        forget("JOB");
        if (isInJob()) {
            keep("JOB", String.join("", openJobs));
        }
        return isOn("JOB") ? message("USTATUS JOB", news) : "";
    }

    /** A default takes effect at a reset, so one is kept behind the defaults. */
    private void reset() {
        forget("SET");
        forget("RESET");
        if (kept.has(entry -> is(entry, "DEFAULT"))) {
            keep("RESET", lineOf(" RESET"));
        }
    }

    private String readBack(PjlLine line, String text, Map<String, String> variables) {
        String subject = line.options().keySet().stream().findFirst().orElse("");
        String query = text.strip();
        return switch (line.command()) {
            case "ECHO" -> "@PJL ECHO" + query.substring(Math.min(query.length(), "ECHO".length())) + "\r\n\f";
            case "INFO" -> message("INFO " + subject, information(subject));
            case "INQUIRE", "DINQUIRE" ->
                message(query.toUpperCase(Locale.ROOT), variables.getOrDefault(subject, UNKNOWN));
            default -> "";
        };
    }

    private String information(String category) {
        return switch (category) {
            case "ID" -> "\"Platen\"";
            case "STATUS" -> "CODE=10001\r\nDISPLAY=\"READY\"\r\nONLINE=TRUE";
            case "CONFIG" -> "LANGUAGES [1 ENUMERATED]\r\n\tPCL";
            case "USTATUS" ->
                String.join(
                        "\r\n",
                        choice("DEVICE", OFF, ON, "VERBOSE"),
                        choice("JOB", OFF, ON),
                        choice("PAGE", OFF, ON),
                        "TIMED=" + timedStatus().toSeconds() + " [2 RANGE]",
                        "\t" + MIN_INTERVAL,
                        "\t" + MAX_INTERVAL);
            default -> UNKNOWN;
        };
    }

    private String choice(String variable, String... values) {
        return variable + "=" + unsolicited.getOrDefault(variable, OFF) + " [" + values.length + " ENUMERATED]\r\n\t"
                + String.join("\r\n\t", values);
    }

    private boolean isOn(String variable) {
        return ON.equals(unsolicited.get(variable));
    }

    private void keep(String name, String commands) {
        kept.remove(entry -> entry.language().equals(LANGUAGE) && entry.name().equals(name));
        kept.add(LANGUAGE, name, commands);
    }

    private void forget(String command) {
        kept.remove(entry -> is(entry, command));
    }

    private static boolean is(Entry entry, String command) {
        return entry.language().equals(LANGUAGE) && entry.name().startsWith(command);
    }

    private static String lineOf(String text) {
        return "@PJL" + text + "\r\n";
    }

    private static String message(String heading, String lines) {
        return "@PJL " + heading + "\r\n" + lines + "\r\n\f";
    }
}
