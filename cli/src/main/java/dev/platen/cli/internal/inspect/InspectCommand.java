package dev.platen.cli.internal.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.platen.JobRefusedException;
import dev.platen.Platen;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.PageSelection;
import dev.platen.cli.internal.job.Reporter;
import dev.platen.cli.internal.settings.PrinterOptions;
import dev.platen.cli.internal.settings.RenderOptions;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.ExitStatus;
import dev.platen.cli.internal.shell.Json;
import dev.platen.cli.internal.shell.Subcommand;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.inspect.Inspection;
import dev.platen.inspect.Inspector;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Option;

/** Says what a job holds, and what would spoil its pages. */
public final class InspectCommand implements Subcommand {
    private static final Option JSON =
            Usage.flag("json", "Print JSON, which covers every page; the text shows only the first few");
    private static final Option TRACE = Usage.flag("trace", "List each command with its name and byte offset");

    /** Without {@code --pages}, every page is checked but a person is shown only so many. */
    private static final int PAGES_SHOWN = 5;

    @Override
    public String name() {
        return "inspect";
    }

    @Override
    public Usage usage() {
        return new Usage(
                "Show a job's pages, text, barcodes, form fields and problems",
                "JOB",
                "Shows a job's dialects, pages, text, barcodes, form fields, RFID data and diagnostics. It warns of what"
                        + " would spoil a label: content off the page, overlapping fields, a barcode without its quiet"
                        + " zone. Positions are in inches from the top left corner.",
                List.of(
                        new Usage.Section("Output", List.of(JSON, TRACE, PageSelection.PAGES, RenderOptions.ROTATE)),
                        PrinterOptions.OPTIONS,
                        Reporter.OPTIONS),
                List.of("inspect label.pgl", "inspect label.pgl --json --pages 1", "inspect report.pcl --trace"));
    }

    @Override
    public ExitStatus run(Arguments arguments, Console console) throws IOException {
        if (arguments.operands().size() != 1) {
            throw new UsageException("name one job to inspect, or - for standard input");
        }
        InputFile job = InputFile.of(arguments.operands().get(0), console);
        Reporter reporter = new Reporter(arguments, console);
        Platen platen = Platen.create(PrinterOptions.from(arguments, reporter)).with(RenderOptions.from(arguments));
        JobOutcome outcome = new JobOutcome(job.name());
        try {
            if (arguments.has(TRACE) && !arguments.has(JSON)) {
                job.read(in -> platen.read(in, new CommandTrace(console)))
                        .diagnostics()
                        .forEach(outcome::add);
            } else {
                inspect(platen, job, arguments, outcome, console);
            }
            reporter.count(outcome);
        } catch (JobRefusedException e) {
            console.out().flush();
            outcome.fail(e);
            reporter.report(outcome);
        }
        return reporter.status();
    }

    private static void inspect(Platen platen, InputFile job, Arguments arguments, JobOutcome outcome, Console console)
            throws IOException {
        Inspector inspector = Inspector.of(platen)
                .withPages(PageSelection.from(arguments)::includesNumber)
                .withTrace(arguments.has(TRACE));
        Inspection inspection = job.read(inspector::inspect);
        inspection.diagnostics().forEach(outcome::add);
        if (arguments.has(JSON)) {
            try (JsonGenerator json = Json.writer(console.out())) {
                Json.write(json, inspection.toTree());
            }
            console.println("");
        } else {
            new InspectionText(console)
                    .print(outcome, inspection, arguments.has(PageSelection.PAGES) ? Integer.MAX_VALUE : PAGES_SHOWN);
        }
        for (Inspection.LayoutWarning warning : inspection.warnings()) {
            outcome.add(warning.code().with(warning.message()));
        }
    }
}
