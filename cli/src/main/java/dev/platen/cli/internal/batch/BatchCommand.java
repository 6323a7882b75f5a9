package dev.platen.cli.internal.batch;

import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.arrange.FileNames;
import dev.platen.arrange.SplitDocument;
import dev.platen.arrange.SplitRule;
import dev.platen.cli.internal.job.Engine;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.job.OutputDocument;
import dev.platen.cli.internal.job.OutputTarget;
import dev.platen.cli.internal.job.PageSelection;
import dev.platen.cli.internal.job.RawOutput;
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
import dev.platen.spi.OutputFormat;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** Renders many jobs, each to its own output. */
public final class BatchCommand implements Subcommand {
    private static final Option DIRECTORY = Usage.value('d', "directory", "DIR", "The folder to write to");
    private static final Option REPORT = Usage.value(
            "report",
            "FILE.json",
            "Write each job's status, outputs and diagnostics to this file, or to standard output for -");
    private static final Option SKIP_EXISTING =
            Usage.flag("skip-existing", "Skip jobs that an earlier run has rendered into DIR");
    private static final Option SPLIT_NAME = Usage.value(
            "split-name", "NAME", "With --split, the documents' names, such as inv-{1} (default: <stem>-{1})");

    @Override
    public String name() {
        return "batch";
    }

    @Override
    public Usage usage() {
        return new Usage(
                "Render many jobs, or whole folders, each to its own file",
                "PATH... -d DIR --format FORMAT",
                "Renders each file, and each file under each folder, to DIR/<stem>.pdf, DIR/<stem>.tif or"
                        + " DIR/<stem>-0001.png. Folders keep their structure. Every job starts on a fresh printer, and"
                        + " a bad one never stops the rest. The exit status is the worst job's.",
                List.of(
                        new Usage.Section(
                                "Output", List.of(DIRECTORY, RenderOptions.FORMAT, REPORT, SKIP_EXISTING, SPLIT_NAME)),
                        NameFilter.OPTIONS,
                        PageSelection.OPTIONS,
                        RenderOptions.OPTIONS,
                        DocumentOptions.OPTIONS,
                        PrinterOptions.OPTIONS,
                        Reporter.OPTIONS),
                List.of(
                        "batch spool -d archive --format pdf --report report.json",
                        "batch spool -d archive --format tiff --color mono --skip-existing",
                        "batch spool -d archive --include '*.prn' --exclude drafts",
                        "batch *.pgl -d previews --format png --pages 1 --preload forms.pgl"));
    }

    @Override
    public ExitStatus run(Arguments arguments, Console console) {
        if (arguments.operands().isEmpty() || arguments.operands().contains(Console.STANDARD)) {
            throw new UsageException("name the files or folders to render; 'platen render -' reads standard input");
        }
        Path folder = Arguments.path(arguments.required(DIRECTORY));
        OutputFormat format =
                arguments.get(RenderOptions.FORMAT, Platen::format).orElseGet(() -> Platen.format("pdf"));
        PageSelection selection = PageSelection.from(arguments);
        Reporter reporter = new Reporter(arguments, console);
        Engine engine = PrinterOptions.engine(arguments, reporter);
        OutputDocument.checkPdfOptions(engine.platen(), format.name());
        SplitRule rule = engine.arrangement().split();
        String names = arguments
                .get(SPLIT_NAME, text -> splitNames(text, rule, format))
                .orElse("");

        InputSearch search = search(arguments, folder, reporter);
        OutputFolder.create(folder);
        Runnable onWait = () -> reporter.show(folder.toString(), Severity.NOTE, "waiting for another batch to finish");
        try (OriginLog log = OriginLog.open(folder, onWait);
                BatchReport report = arguments.has(REPORT) ? openReport(arguments, search.inputs(), console) : null) {
            OutputFolder outputs = new OutputFolder(folder, format);
            OutputPlanner planner = new OutputPlanner(outputs, log, arguments.has(SKIP_EXISTING), selection.first());
            search.ignoreOutputs(planner.outputsAmong(search.inputs()));
            SplitPlanner split = rule == null ? null : new SplitPlanner(outputs, log, rule, names);
            List<BatchTask> tasks = split == null
                    ? planner.plan(search.inputs())
                    : split.plan(search.inputs(), arguments.has(SKIP_EXISTING));
            JobConverter converter = new JobConverter(engine, outputs, log, split, format.name(), selection, console);
            BatchSummary summary = convert(converter, tasks, reporter, report);
            if (report != null) {
                report.finish(search.ignored());
            }
            reporter.summarise(summary.summary(search.ignored().size()));
        }
        return reporter.status();
    }

    /** The pattern of the documents' names, without the extension that the user may have added. */
    private static String splitNames(String text, @Nullable SplitRule rule, OutputFormat format) {
        if (rule == null) {
            throw new IllegalArgumentException("it names the documents of --split, which is not given");
        }
        String extension = OutputTarget.extension(Arguments.path(text));
        boolean hasExtension = format.extensions().contains(extension.toLowerCase(Locale.ROOT));
        String names = hasExtension ? text.substring(0, text.length() - extension.length() - 1) : text;
        FileNames.checkInsideFolder(names);
        SplitDocument.checkFields(names, rule);
        return names;
    }

    private static BatchReport openReport(Arguments arguments, List<BatchInput> inputs, Console console) {
        OutputTarget target = new OutputTarget(OutputTarget.file(arguments.required(REPORT)), "json")
                .sparing(
                        inputs.stream().map(input -> InputFile.of(input.file())).toList())
                .sparing(PrinterOptions.files(arguments));
        return new BatchReport(new RawOutput(target, console));
    }

    /** A folder's inputs include neither the output folder nor the report of an earlier run. */
    private static InputSearch search(Arguments arguments, Path folder, Reporter reporter) {
        Path report = Arguments.path(arguments.get(REPORT).orElse(""));
        Set<Path> ownFiles = new HashSet<>(Set.of(BatchInput.identity(folder)));
        if (report.toString().endsWith(".json")) {
            ownFiles.add(BatchInput.identity(report));
        }
        InputSearch search = new InputSearch(arguments.operands(), NameFilter.from(arguments), ownFiles);
        boolean filtered = false;
        for (InputSearch.Ignored ignored : search.ignored()) {
            if (ignored.reason() == InputSearch.Reason.SYSTEM_FILE) {
                reporter.show(ignored.file().toString(), Severity.NOTE, "ignored: Windows keeps it for the folder");
            } else {
                filtered = true;
            }
        }
        if (search.inputs().isEmpty()) {
            throw FileProblem.refused(
                    String.join(", ", arguments.operands()),
                    filtered ? "--include and --exclude leave no file to render" : "there is no file here to render");
        }
        return search;
    }

    private static BatchSummary convert(
            JobConverter converter, List<BatchTask> tasks, Reporter reporter, @Nullable BatchReport report) {
        Console console = converter.console();
        BatchSummary summary = new BatchSummary();
        boolean watched = !reporter.isQuiet() && console.terminal().showsMessages();
        try (Progress progress = watched ? new Progress(tasks.size(), console) : null) {
            Workers.run(converter, tasks, progress == null ? () -> {} : progress::step, result -> {
                reporter.report(result.outcome());
                summary.add(result);
                if (report != null) {
                    report.add(result);
                }
            });
        }
        return summary;
    }
}
