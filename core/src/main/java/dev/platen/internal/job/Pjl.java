package dev.platen.internal.job;

import dev.platen.JobCode;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Printer Job Language: job names, the variables that dialects read, and the choice of language. */
final class Pjl {
    private static final String PREFIX = "@PJL";
    private static final int LONGEST_LINE = 4096;
    private static final int MOST_VARIABLES = 1024;

    private final JobContext job;
    private final StreamObserver observer;
    private final Map<String, String> defaults = new HashMap<>();
    private final Map<String, String> current = new HashMap<>();
    private final JobOrigin origin = new JobOrigin();
    private int openJobs;
    private String jobName = "";

    Pjl(JobContext job, StreamObserver observer) {
        this.job = job;
        this.observer = observer;
    }

    @Nullable
    String variable(String name) {
        return current.get(name);
    }

    JobOrigin origin() {
        return origin;
    }

    String jobName() {
        return jobName;
    }

    /** Between JOB and EOJ a universal exit leaves the variables alone. */
    void universalExit() {
        if (openJobs == 0) {
            resetVariables();
        }
    }

    /** Runs the PJL lines that come next, and returns the language that they enter, if any. */
    @Nullable
    String read(JobInput input) {
        for (int blanks; (blanks = blanksBeforeLine(input)) >= 0; ) {
            input.skip(blanks);
            long offset = input.offset();
            input.skip(PREFIX.length());
            ByteArrayOutputStream sent = restOfLine(input, offset);
            boolean isWhole = skipLineEnd(input);
            String text = decoded(sent);
            PjlLine line = PjlLine.parse(text);
            if (isWhole && observer.isBeingCut()) {
                observer.pjlLine(
                        offset,
                        sent.toString(StandardCharsets.ISO_8859_1),
                        line.command().equals("DINQUIRE") ? defaults : current);
            }
            if (job.isTracing()) {
                job.trace(offset, PREFIX + text.stripTrailing(), line.command().isEmpty() ? "PJL" : line.command());
            }
            if (line.command().equals("ENTER")) {
                String language = line.options().getOrDefault("LANGUAGE", "");
                if (!language.isEmpty()) {
                    return language.toUpperCase(Locale.ROOT);
                }
                job.report(JobCode.PJL_MALFORMED, offset, 0, "PJL ENTER names no language; the language is detected");
            } else {
                execute(line, input, offset);
            }
        }
        return null;
    }

    private void execute(PjlLine line, JobInput input, long offset) {
        switch (line.command()) {
            case "JOB" -> {
                openJobs++;
                resetVariables();
                jobName = line.options().getOrDefault("NAME", jobName);
            }
            case "EOJ" -> {
                openJobs = Math.max(0, openJobs - 1);
                resetVariables();
            }
            case "SET" -> {
                store(line, current, offset);
                origin.set(line.options());
                jobName = line.options().getOrDefault("JOBNAME", jobName);
            }
            case "DEFAULT" -> store(line, defaults, offset);
            case "RESET" -> resetVariables();
            case "INITIALIZE" -> {
                defaults.clear();
                resetVariables();
            }
            case "FSDOWNLOAD", "FSAPPEND", "FSDELETE", "FSDIRLIST", "FSINIT", "FSMKDIR", "FSQUERY", "FSUPLOAD" -> {
                job.report(
                        JobCode.PJL_FILE_COMMAND,
                        offset,
                        0,
                        "PJL " + line.command() + " needs the printer's disk, and a job cannot reach files; skipped");
                if (line.command().equals("FSDOWNLOAD") || line.command().equals("FSAPPEND")) {
                    input.skip(size(line));
                }
            }
            case "",
                    "COMMENT",
                    "ECHO",
                    "INFO",
                    "INQUIRE",
                    "DINQUIRE",
                    "USTATUS",
                    "USTATUSOFF",
                    "RDYMSG",
                    "OPMSG",
                    "STMSG",
                    "DMINFO",
                    "DMCMD" -> {
                // These talk to the host or the panel, and never change a page.
            }
            default ->
                job.report(JobCode.PJL_IGNORED, offset, 0, "PJL " + line.command() + " is not recognised; skipped");
        }
    }

    private static long size(PjlLine line) {
        try {
            return Long.parseLong(line.options().getOrDefault("SIZE", "0"));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private void store(PjlLine line, Map<String, String> variables, long offset) {
        for (Map.Entry<String, String> option : line.options().entrySet()) {
            if (variables.size() < MOST_VARIABLES || variables.containsKey(option.getKey())) {
                variables.put(option.getKey(), option.getValue().toUpperCase(Locale.ROOT));
            } else {
                job.report(
                        JobCode.PJL_MALFORMED,
                        offset,
                        0,
                        "the job sets more than " + MOST_VARIABLES + " PJL variables; " + option.getKey()
                                + " is skipped");
            }
        }
    }

    private void resetVariables() {
        current.clear();
        current.putAll(defaults);
    }

    /** How many blanks and line ends lie before the next PJL line, or -1 if something else follows. */
    private static int blanksBeforeLine(JobInput input) {
        int ahead = 0;
        for (int b; (b = input.peek(ahead)) == ' ' || b == '\t' || b == '\r' || b == '\n' || b == 0; ) {
            ahead++;
        }
        return (input.matches(ahead, PREFIX) || input.matches(ahead, "@pjl"))
                        && input.peek(ahead + PREFIX.length()) <= ' '
                ? ahead
                : -1;
    }

    /** Drivers end a line with LF, CR LF or a lone CR, and some run straight on into an escape. */
    private ByteArrayOutputStream restOfLine(JobInput input, long offset) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        long length = 0;
        for (int b; (b = input.peek()) != '\n' && b != '\r' && b != 0x1B && b != JobInput.END; length++) {
            input.read();
            if (length < LONGEST_LINE) {
                text.write(b);
            }
        }
        if (input.peek() == JobInput.END && length > 0) {
            job.report(
                    JobCode.PJL_MALFORMED, offset, 0, "the job ends inside a PJL line; it is read as far as it goes");
        } else if (length > LONGEST_LINE) {
            job.report(
                    JobCode.PJL_MALFORMED,
                    offset,
                    0,
                    "a PJL line is longer than " + LONGEST_LINE + " bytes; the rest is skipped");
        }
        return text;
    }

    /** Tells whether the line has an end of its own, rather than that of the input. */
    private static boolean skipLineEnd(JobInput input) {
        boolean isWhole = input.peek() != JobInput.END;
        while (input.peek() == '\r') {
            input.read();
        }
        if (input.peek() == '\n') {
            input.read();
        }
        return isWhole;
    }

    /** Today's drivers write names in UTF-8. Bytes that are not valid UTF-8 are taken as Latin-1, which loses none. */
    /** A job's name may be in another encoding than its text, so each line is guessed by itself. */
    private static String decoded(ByteArrayOutputStream line) {
        return new TextDecoder(null).decode(line.toByteArray());
    }
}
