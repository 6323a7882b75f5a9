package dev.platen.cli.internal.render;

import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.cli.internal.job.Engine;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.OutputDocument;
import dev.platen.cli.internal.job.OutputTarget;
import dev.platen.cli.internal.job.PageSelection;
import dev.platen.cli.internal.job.Reporter;
import dev.platen.cli.internal.settings.DocumentOptions;
import dev.platen.cli.internal.settings.PrinterOptions;
import dev.platen.cli.internal.settings.RenderOptions;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.ExitStatus;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Subcommand;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import java.util.ArrayList;
import java.util.List;

/** Renders jobs to one document. */
public final class RenderCommand implements Subcommand {
    @Override
    public String name() {
        return "render";
    }

    @Override
    public Usage usage() {
        return new Usage(
                "Render one or more jobs to one document",
                "JOB... -o OUT",
                "Renders jobs to one document, in the format that OUT's extension or --format names. A JOB of - is"
                        + " standard input. Forms, logos, permanent fonts and macros last from one JOB to the next, as"
                        + " in a printer.",
                List.of(
                        new Usage.Section("Output", List.of(OutputTarget.OUTPUT, RenderOptions.FORMAT)),
                        PageSelection.OPTIONS,
                        RenderOptions.OPTIONS,
                        DocumentOptions.OPTIONS,
                        PrinterOptions.OPTIONS,
                        Reporter.OPTIONS),
                List.of(
                        "render invoice.pcl -o invoice.pdf",
                        "render labels.pgl -o label-%d.png --dpi 203 --pages 1-3",
                        "render form.pgl data.pgl -o labels.tif --paper 4x6in",
                        "render run.pcl -o 'inv-{1}.pdf' --split 'Invoice (\\d+)'",
                        "render - -o - --format pdf < job.prn > job.pdf"));
    }

    @Override
    public ExitStatus run(Arguments arguments, Console console) {
        List<InputFile> jobs = new ArrayList<>();
        for (String operand : arguments.operands()) {
            jobs.add(InputFile.of(operand, console));
        }
        if (jobs.isEmpty()) {
            throw new UsageException("name a job to render, or - for standard input");
        }
        OutputTarget target = OutputTarget.from(arguments, RenderOptions.FORMAT)
                .sparing(jobs)
                .sparing(PrinterOptions.files(arguments));
        PageSelection selection = PageSelection.from(arguments);
        Reporter reporter = new Reporter(arguments, console);
        Engine engine = PrinterOptions.engine(arguments, reporter);
        try (OutputDocument document = new OutputDocument(engine, target, selection, console)) {
            render(engine.platen(), jobs, document, reporter);
            document.listFiles(console);
            if (document.isUnused() && reporter.status() != ExitStatus.FAILED) {
                reporter.show(target.name(), Severity.NOTE, "not written, since the job prints no page");
            }
        }
        return reporter.status();
    }

    /** A job that is refused ends the run, since a document that lacks one would pass for whole. */
    private static void render(Platen first, List<InputFile> jobs, OutputDocument document, Reporter reporter) {
        Platen platen = first;
        for (int i = 0; i < jobs.size() && reporter.status() != ExitStatus.FAILED; i++) {
            JobOutcome outcome = new JobOutcome(jobs.get(i).name());
            try {
                JobResult result = document.add(platen, jobs.get(i), outcome);
                platen = platen.with(
                        platen.settings().toBuilder().memory(result.memory()).build());
                if (i == jobs.size() - 1) {
                    document.finish(outcome);
                }
            } catch (FileProblem e) {
                throw e;
            } catch (RuntimeException | Error e) {
                outcome.fail(e);
            } finally {
                outcome.expectNoPages();
                reporter.report(outcome);
            }
        }
    }
}
