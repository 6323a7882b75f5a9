package dev.platen.cli.internal.batch;

import dev.platen.Platen;
import dev.platen.cli.internal.job.CliCode;
import dev.platen.cli.internal.job.Document;
import dev.platen.cli.internal.job.Outcome;
import dev.platen.cli.internal.job.PageSelection;
import dev.platen.cli.internal.job.Source;
import dev.platen.cli.internal.job.Target;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Converts one input of a batch. Nothing that goes wrong gets past it, so one bad job never stops the rest. */
record Converter(
        Platen platen, Layout layout, String format, PageSelection selection, boolean skipsExisting, Console console) {
    Result convert(Layout.Task task, int threads) {
        Outcome outcome = new Outcome(task.input().file().toString());
        try {
            List<Path> existing = skipsExisting ? layout.existing(task.name(), selection.first()) : List.of();
            return existing.isEmpty() ? render(task, threads, outcome) : new Result(outcome, 0, existing, true);
        } catch (RuntimeException | Error e) {
            outcome.fail(e);
            return new Result(outcome, 0, List.of(), false);
        }
    }

    private Result render(Layout.Task task, int threads, Outcome outcome) {
        Input input = task.input();
        if (input.problem() != null) {
            throw input.problem();
        }
        Path file = layout.target(task.name());
        createFolder(file.resolveSibling(""));
        Platen engine = platen.with(platen.outputOptions().withThreads(threads));
        try (Document document = new Document(engine, new Target(file, format), selection, console)) {
            document.add(engine, Source.of(input.file()), outcome);
            List<Path> outputs = document.finish(outcome);
            if (!task.name().equals(input.stem()) && !outputs.isEmpty()) {
                outcome.add(
                        CliCode.RENAMED.with("its usual output name is not its alone; written to " + outputs.get(0)));
            }
            return new Result(outcome, document.pages(), outputs, false);
        }
    }

    static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw FileProblem.writing(folder.toString(), e);
        }
    }
}
