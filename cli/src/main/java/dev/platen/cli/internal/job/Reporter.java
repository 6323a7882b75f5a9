package dev.platen.cli.internal.job;

import dev.platen.Diagnostic;
import dev.platen.Severity;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.ExitStatus;
import dev.platen.cli.internal.shell.Usage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;

/** Shows jobs' diagnostics as a compiler would, with repeats folded, and keeps the run's exit status. */
public final class Reporter {
    private static final Option STRICT = Usage.flag("strict", "Exit with status 1 for warnings too");
    private static final Option QUIET = new Option("q", "quiet", false, "Show only what changes the exit status");
    public static final Usage.Section OPTIONS = new Usage.Section("Messages", List.of(STRICT, QUIET));

    private static final int LINES_PER_CODE = 5;

    /** A diagnostic that is shown, and how many later ones it stands for. */
    private static final class Line {
        final Diagnostic first;
        int repeats;
        boolean alike;

        Line(Diagnostic first) {
            this.first = first;
        }
    }

    private final Console console;
    private final boolean strict;
    private final boolean quiet;
    private ExitStatus status = ExitStatus.OK;

    public Reporter(Arguments arguments, Console console) {
        this.console = console;
        this.strict = arguments.has(STRICT);
        this.quiet = arguments.has(QUIET);
    }

    public boolean isQuiet() {
        return quiet;
    }

    /** The worst status of the jobs so far. */
    public ExitStatus status() {
        return status;
    }

    /** Shows a job's diagnostics, and counts it towards the exit status. */
    public void report(Outcome outcome) {
        count(outcome);
        for (Line line : fold(outcome.diagnostics())) {
            Diagnostic first = line.first;
            String more = line.repeats == 0
                    ? ""
                    : line.alike ? " (and " + line.repeats + " more like it)" : " (" + (line.repeats + 1) + " times)";
            show(place(outcome.input(), first), first.severity(), first.message() + more + " [" + first.code() + "]");
        }
    }

    /** Counts a job towards the exit status, when its diagnostics are shown some other way. */
    public void count(Outcome outcome) {
        status = status.worse(outcome.exitStatus(strict));
    }

    /** Shows a message, unless {@code --quiet} hides it. */
    public void show(String place, Severity severity, String message) {
        if (!quiet || severity == Severity.ERROR || (strict && severity == Severity.WARNING)) {
            console.say(place, Console.Tone.valueOf(severity.name()), message);
        }
    }

    /** Shows a closing summary, unless {@code --quiet} hides it. */
    public void summarise(String line) {
        if (!quiet) {
            console.say(line);
        }
    }

    private static String place(String input, Diagnostic diagnostic) {
        if (diagnostic.line() > 0) {
            return input + ":" + diagnostic.line();
        }
        boolean wholeJob = diagnostic.offset() == 0 && diagnostic.dialect().equals("job");
        return wholeJob ? input : input + ": byte " + diagnostic.offset();
    }

    /** Each message is shown once. Past a few messages of one code, or one for a note, the last stands for the rest. */
    private static Iterable<Line> fold(List<Diagnostic> diagnostics) {
        Map<String, Line> lines = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Line> latest = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            String code = diagnostic.code();
            String key = code + " " + diagnostic.message();
            int shown = counts.getOrDefault(code, 0);
            Line same = lines.get(key);
            Line last = latest.get(code);
            if (same != null) {
                same.repeats++;
            } else if (last != null && shown == (diagnostic.severity() == Severity.NOTE ? 1 : LINES_PER_CODE)) {
                last.repeats++;
                last.alike = true;
            } else {
                Line line = new Line(diagnostic);
                lines.put(key, line);
                latest.put(code, line);
                counts.put(code, shown + 1);
            }
        }
        return lines.values();
    }
}
