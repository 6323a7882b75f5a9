package dev.platen.cli.internal.batch;

import dev.platen.Platen;
import dev.platen.cli.internal.job.CliCode;
import dev.platen.cli.internal.job.Engine;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.OutputDocument;
import dev.platen.cli.internal.job.OutputTarget;
import dev.platen.cli.internal.job.PageSelection;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.FileProblem;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts one input of a batch. Nothing that goes wrong gets past it, so one bad job never stops the rest. */
record JobConverter(
        Engine engine,
        OutputFolder folder,
        OriginLog log,
        @Nullable SplitPlanner split,
        String format,
        PageSelection selection,
        Console console) {
    BatchResult convert(BatchTask task, int threads) {
        JobOutcome outcome = new JobOutcome(task.input().file().toString());
        try {
            if (task.input().problem() != null) {
                throw task.input().problem();
            }
            return task.finished().isEmpty() ? render(task, threads, outcome) : skip(task, outcome);
        } catch (RuntimeException | Error e) {
            outcome.fail(e);
            return new BatchResult(outcome, 0, List.of(), false);
        }
    }

    /** A skipped job keeps the status that it had, so that a resumed run ends as an unbroken one would. */
    private BatchResult skip(BatchTask task, JobOutcome outcome) {
        Path file = task.finished().get(0);
        OutputOrigin earlier = task.earlier();
        if (earlier == null) {
            record(task, task.input().digest(), task.finished().size(), OutputOrigin.Status.ASSUMED);
            outcome.add(CliCode.ASSUMED_OUTPUT.with("skipped, since " + file + " is newer than the job, but no record"
                    + " says that it was made from it; a run without --skip-existing renders it under another name"));
        } else if (earlier.status() == OutputOrigin.Status.ERRORS) {
            outcome.add(CliCode.EARLIER_ERRORS.with(renderedWith("errors", file)));
        } else if (earlier.status() == OutputOrigin.Status.WARNINGS) {
            outcome.add(CliCode.EARLIER_WARNINGS.with(renderedWith("warnings", file)));
        }
        return new BatchResult(outcome, 0, task.finished(), true);
    }

    private static String renderedWith(String faults, Path file) {
        return "skipped, but it had " + faults + " when " + file + " was written; 'platen inspect' shows them";
    }

    private BatchResult render(BatchTask task, int threads, JobOutcome outcome) {
        Platen platen = engine.platen();
        Engine own = new Engine(platen.with(platen.outputOptions().withThreads(threads)), engine.arrangement());
        String digest =
                task.earlier() == null ? task.input().digest() : task.earlier().digest();
        return split == null ? renderWhole(own, task, digest, outcome) : renderSplit(own, split, task, digest, outcome);
    }

    private BatchResult renderWhole(Engine own, BatchTask task, String digest, JobOutcome outcome) {
        Path file = folder.target(task.output());
        OutputFolder.create(file.resolveSibling(""));
        try (OutputDocument document = new OutputDocument(own, new OutputTarget(file, format), selection, console)) {
            read(own, task.input(), digest, document, outcome);
            if (document.pages() > 0) {
                record(task, digest, folder.fileCount(document.pages()), OutputOrigin.Status.of(outcome.status()));
            }
            List<Path> outputs = document.finish(outcome);
            if (!outputs.isEmpty()) {
                // Only now is it known how many sheets there are, and what the format could not do.
                record(task, digest, outputs.size(), OutputOrigin.Status.of(outcome.status()));
            }
            String usual = task.input().stem() + folder.extension();
            if (!task.output().equals(usual) && !outputs.isEmpty()) {
                outcome.add(CliCode.RENAMED.with(
                        "the name " + usual + " is needed for another file, so this job's is " + outputs.get(0)));
            }
            return new BatchResult(outcome, document.pages(), outputs, false);
        }
    }

    private BatchResult renderSplit(
            Engine own, SplitPlanner planner, BatchTask task, String digest, JobOutcome outcome) {
        Path base = planner.folderFor(task.input());
        OutputTarget target = new OutputTarget(folder.splitPattern(task.output()), format);
        OutputFolder.create(base.resolve(planner.fixedFolders()));
        try (OutputDocument document = new OutputDocument(own, base, target, selection, console)) {
            read(own, task.input(), digest, document, outcome);
            // One job at a time chooses its names, so that two cannot find the same one free.
            synchronized (log) {
                List<Path> outputs = document.finish(outcome, planner.owner(task.input(), digest, outcome));
                return new BatchResult(outcome, document.pages(), outputs, false);
            }
        }
    }

    private static void read(Engine own, BatchInput input, String digest, OutputDocument document, JobOutcome outcome) {
        document.add(own.platen(), InputFile.of(input.file()), outcome);
        if (!digest.equals(input.digest())) {
            throw FileProblem.refused(outcome.input(), "changed while it was read; run again when it is complete");
        }
    }

    private void record(BatchTask task, String digest, int files, OutputOrigin.Status status) {
        log.add(List.of(new OutputOrigin(task.output(), task.input().place().toString(), digest, files, status)));
    }
}
