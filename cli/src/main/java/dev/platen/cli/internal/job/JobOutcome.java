package dev.platen.cli.internal.job;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.JobStatus;
import dev.platen.cli.internal.shell.CrashMessage;
import dev.platen.cli.internal.shell.ExitStatus;
import dev.platen.cli.internal.shell.FileProblem;
import java.util.ArrayList;
import java.util.List;

/** How one job went. */
public final class JobOutcome {
    private final String input;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private boolean failed;

    public JobOutcome(String input) {
        this.input = input;
    }

    public String input() {
        return input;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** Drops the note that the job prints no page, where none is expected of it or the command says so itself. */
    public void expectNoPages() {
        diagnostics.removeIf(diagnostic -> diagnostic.code().equals(JobCode.NO_PAGES.id()));
    }

    /** Records what stopped the job, be it a refusal, a file, a lack of memory or a fault in Platen. */
    public void fail(Throwable cause) {
        failed = true;
        if (cause instanceof JobRefusedException refusal) {
            add(refusal.diagnostic());
        } else if (cause instanceof FileProblem problem) {
            add((problem.isOutput() ? CliCode.UNWRITABLE : CliCode.UNREADABLE)
                    .with((problem.file().equals(input) ? "" : problem.file() + " ") + problem.reason()));
        } else if (cause instanceof OutOfMemoryError) {
            add(CliCode.OUT_OF_MEMORY.with(CrashMessage.describe(cause)));
        } else {
            add(new JobRefusedException(JobCode.INTERNAL_ERROR, CrashMessage.describe(cause)).diagnostic());
        }
    }

    public boolean ranOutOfMemory() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.code().equals(CliCode.OUT_OF_MEMORY.id()));
    }

    public JobStatus status() {
        return failed ? JobStatus.FAILED : JobStatus.of(diagnostics);
    }

    public ExitStatus exitStatus(boolean strict) {
        return switch (status()) {
            case OK -> ExitStatus.OK;
            case WARNINGS -> strict ? ExitStatus.ERRORS : ExitStatus.OK;
            case ERRORS -> ExitStatus.ERRORS;
            case FAILED -> ExitStatus.FAILED;
        };
    }
}
