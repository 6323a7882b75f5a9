package dev.platen.internal.job;

import dev.platen.JobCode;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs lines of Printer Job Language (PJL), which name a job, set its variables and choose its language. */
record Pjl(JobContext job, PjlVariables variables, StreamObserver observer) {
    private static final String PREFIX = "@PJL";

    // These two are far above what drivers send. They keep a damaged job from filling the memory.
    private static final int MAX_LINE_BYTES = 4096;
    private static final int MAX_VARIABLES = 1024;

    /** Runs the PJL lines that come next, and returns the language that they enter, if any. */
    @Nullable
    String read(JobInput input) {
        for (int blanks; (blanks = blanksBeforeLine(input)) >= 0; ) {
            input.skip(blanks);
            long offset = input.offset();
            input.skip(PREFIX.length());
            ByteArrayOutputStream sent = restOfLine(input, offset);
            boolean isWhole = skipLineEnd(input);
            // A job's name may be in another encoding than its text, so each line is guessed by itself.
            String text = new TextDecoder(null).decode(sent.toByteArray());
            PjlLine line = PjlLine.parse(text);
            if (isWhole && observer.isBeingCut()) {
                observer.pjlLine(
                        offset,
                        sent.toString(StandardCharsets.ISO_8859_1),
                        line.command().equals("DINQUIRE") ? variables.defaults : variables.current);
            }
            if (job.isTracing()) {
                job.trace(offset, PREFIX + text.stripTrailing(), line.command().isEmpty() ? "PJL" : line.command());
            }
            if (line.command().equals("ENTER")) {
                String language = line.options().getOrDefault("LANGUAGE", "");
                if (!language.isEmpty()) {
                    return language.toUpperCase(Locale.ROOT);
                }
                job.report(JobCode.PJL_MALFORMED, offset, "PJL ENTER names no language; the language is detected");
            } else {
                execute(line, input, offset);
            }
        }
        return null;
    }

    private void execute(PjlLine line, JobInput input, long offset) {
        switch (line.command()) {
            case "JOB" -> {
                variables.startJob();
                variables.nameJob(line.options().get("NAME"));
            }
            case "EOJ" -> variables.endJob();
            case "SET" -> {
                store(line, variables.current, offset);
                variables.origin.set(line.options());
                variables.nameJob(line.options().get("JOBNAME"));
            }
            case "DEFAULT" -> store(line, variables.defaults, offset);
            case "RESET" -> variables.reset();
            case "INITIALIZE" -> {
                variables.defaults.clear();
                variables.reset();
            }
            case "FSDOWNLOAD", "FSAPPEND", "FSDELETE", "FSDIRLIST", "FSINIT", "FSMKDIR", "FSQUERY", "FSUPLOAD" -> {
                job.report(
                        JobCode.PJL_FILE_COMMAND,
                        offset,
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
            default -> job.report(JobCode.PJL_IGNORED, offset, "PJL " + line.command() + " is not recognised; skipped");
        }
    }

    private static long size(PjlLine line) {
        try {
            return Long.parseLong(line.options().getOrDefault("SIZE", "0"));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private void store(PjlLine line, Map<String, String> values, long offset) {
        for (Map.Entry<String, String> option : line.options().entrySet()) {
            if (values.size() < MAX_VARIABLES || values.containsKey(option.getKey())) {
                values.put(option.getKey(), option.getValue().toUpperCase(Locale.ROOT));
            } else {
                job.report(
                        JobCode.PJL_MALFORMED,
                        offset,
                        "the job sets more than " + MAX_VARIABLES + " PJL variables; " + option.getKey()
                                + " is skipped");
            }
        }
    }

    /** How many blanks and line ends lie before the next PJL line, or -1 if something else follows. */
    private static int blanksBeforeLine(JobInput input) {
        int ahead = input.past(0, " \t\r\n\0");
        return (input.matches(ahead, PREFIX) || input.matches(ahead, "@pjl"))
                        && input.peek(ahead + PREFIX.length()) <= ' '
                ? ahead
                : -1;
    }

    /** Drivers end a line with LF, CR LF or a lone CR, and some run straight on into an escape. */
    private ByteArrayOutputStream restOfLine(JobInput input, long offset) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        long length = 0;
        for (int b; (b = input.peek()) != '\n' && b != '\r' && b != JobInput.ESC && b != JobInput.END; length++) {
            input.read();
            if (length < MAX_LINE_BYTES) {
                text.write(b);
            }
        }
        if (input.peek() == JobInput.END && length > 0) {
            job.report(JobCode.PJL_MALFORMED, offset, "the job ends inside a PJL line; it is read as far as it goes");
        } else if (length > MAX_LINE_BYTES) {
            job.report(
                    JobCode.PJL_MALFORMED,
                    offset,
                    "a PJL line is longer than " + MAX_LINE_BYTES + " bytes; the rest is skipped");
        }
        return text;
    }

    /** Tells whether the line has an end of its own, rather than that of the input. */
    private static boolean skipLineEnd(JobInput input) {
        boolean isWhole = input.peek() != JobInput.END;
        input.skip(input.past(0, "\r"));
        if (input.peek() == '\n') {
            input.read();
        }
        return isWhole;
    }
}
