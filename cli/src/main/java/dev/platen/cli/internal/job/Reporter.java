package dev.platen.cli.internal.job;

import dev.platen.Severity;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.ExitStatus;
import dev.platen.cli.internal.shell.Usage;
import java.util.List;
import org.apache.commons.cli.Option;

/** Shows jobs' diagnostics as a compiler would, with repeats folded, and keeps the run's exit status. */
public final class Reporter {
    private static final Option STRICT = Usage.flag("strict", "Exit with status 1 for warnings too");
    private static final Option QUIET =
            new Option("q", "quiet", false, "Show only the messages that affect the exit status");
    public static final Usage.Section OPTIONS = new Usage.Section("Messages", List.of(STRICT, QUIET));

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
    public void report(JobOutcome outcome) {
        count(outcome);
        for (FoldedDiagnostic message : FoldedDiagnostic.fold(outcome)) {
            show(message.place(), message.severity(), message.text());
        }
    }

    /** Counts a job towards the exit status, when its diagnostics are shown some other way. */
    public void count(JobOutcome outcome) {
        status = status.worse(outcome.exitStatus(strict));
    }

    /** Shows a message, unless {@code --quiet} hides it. */
    public void show(String place, Severity severity, String message) {
        if (!quiet || severity == Severity.ERROR || (strict && severity == Severity.WARNING)) {
            console.say(place, severity, message);
        }
    }

    /** Shows a closing summary, unless {@code --quiet} hides it. */
    public void summarise(String line) {
        if (!quiet) {
            console.say(line);
        }
    }
}
