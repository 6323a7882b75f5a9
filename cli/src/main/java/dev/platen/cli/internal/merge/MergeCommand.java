package dev.platen.cli.internal.merge;

import dev.platen.JobListener;
import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Platen;
import dev.platen.arrange.Arrangement;
import dev.platen.cli.internal.data.DataFile;
import dev.platen.cli.internal.job.Engine;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.job.JobOutcome;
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
import dev.platen.form.Form;
import dev.platen.page.Page;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.cli.Option;

/** Fills a form from a table, one label for each row. */
public final class MergeCommand implements Subcommand {
    private static final Option FORMAT = Usage.value(
            'f',
            "format",
            "FORMAT",
            "pdf, png, tiff, zpl or text; or job, which writes the form and its data for a printer, in the"
                    + " form's own language. For a PGL form, pgl is the same as job");
    private static final Option FORM = Usage.value("form", "NAME", "Which form to fill, if FORM defines several");

    @Override
    public String name() {
        return "merge";
    }

    @Override
    public Usage usage() {
        return new Usage(
                "Fill a PGL or ZPL form from CSV, JSON or a workbook, one label for each row",
                "FORM DATA -o OUT",
                "Fills a PGL form or a stored ZPL format from CSV, JSON, JSON Lines or an .xlsx workbook. A column"
                        + " named for a field, such as AF1 or FN2, fills it, and --map names others; 'platen inspect"
                        + " FORM' lists the fields. A row that cannot be printed is reported and left out.",
                List.of(
                        new Usage.Section("Output", List.of(OutputTarget.OUTPUT, FORMAT)),
                        new Usage.Section(
                                "Data",
                                List.of(
                                        ColumnMapping.MAP,
                                        ColumnMapping.COPIES,
                                        FORM,
                                        DataFile.SHEET,
                                        DataFile.ENCODING,
                                        DataFile.LOCALE)),
                        PageSelection.OPTIONS,
                        RenderOptions.OPTIONS,
                        DocumentOptions.OPTIONS,
                        PrinterOptions.OPTIONS,
                        Reporter.OPTIONS),
                List.of(
                        "merge label.pgl orders.csv -o labels.pdf",
                        "merge label.pgl orders.csv -o labels.zpl --map AF1=Name --copies Boxes",
                        "merge label.pgl orders.xlsx -o labels.pdf --sheet May",
                        "merge label.pgl orders.csv -o a4.pdf --sheet-layout a4,2x5,top=15mm",
                        "merge label.pgl - -o job.pgl < orders.jsonl"));
    }

    @Override
    public ExitStatus run(Arguments arguments, Console console) {
        List<String> operands = arguments.operands();
        if (operands.size() != 2 || operands.equals(List.of(Console.STANDARD, Console.STANDARD))) {
            throw new UsageException("name a form and then its data; one of the two may be - for standard input");
        }
        InputFile job = InputFile.of(operands.get(0), console);
        InputFile data = InputFile.of(operands.get(1), console);
        OutputTarget target = OutputTarget.from(arguments, FORMAT)
                .sparing(List.of(job, data))
                .sparing(PrinterOptions.files(arguments));
        DataFile dataFile = DataFile.from(data.name(), arguments);
        Reporter reporter = new Reporter(arguments, console);
        Engine engine = PrinterOptions.engine(arguments, reporter);
        Platen platen = engine.platen();
        if (platen.outputOptions().pdf().attachesJob()) {
            job.keepBytes();
            data.keepBytes();
        }

        Form form = choose(forms(platen, job, reporter), arguments.get(FORM), job);
        int maxCopies =
                (int) Math.min(Integer.MAX_VALUE, platen.settings().limits().get(Limit.REPEATED_PAGES));
        ColumnMapping mapping = ColumnMapping.from(arguments, form, maxCopies);
        try (LabelOutput labels =
                open(engine, form, target, PageSelection.from(arguments), List.of(job, data), console)) {
            Merger merger = new Merger(data.name(), mapping, maxCopies, labels, reporter);
            JobOutcome outcome = merge(data, dataFile, mapping, merger);
            labels.finish(outcome);
            reporter.report(outcome);
            reporter.summarise(merger.summary());
        }
        return reporter.status();
    }

    private static JobOutcome merge(InputFile data, DataFile dataFile, ColumnMapping mapping, Merger merger) {
        JobOutcome outcome = new JobOutcome(data.name());
        data.read(in -> dataFile.read(in, mapping.columns(), merger::add)).forEach(outcome::add);
        if (merger.rows() == 0) {
            throw FileProblem.refused(data.name(), "has no rows");
        }
        merger.finish();
        return outcome;
    }

    private static LabelOutput open(
            Engine engine,
            Form form,
            OutputTarget target,
            PageSelection selection,
            List<InputFile> inputs,
            Console console) {
        if (!PrinterJobLabels.isAskedFor(target.formatName(), form)) {
            OutputDocument document = new OutputDocument(engine, target, selection, console);
            inputs.forEach(document::addSource);
            return new RenderedLabels(form, document, console);
        } else if (!selection.equals(PageSelection.ALL)) {
            throw new UsageException(
                    "--pages and --skip-blank choose among rendered pages, and a printer job has none");
        } else if (!engine.arrangement().equals(Arrangement.NONE)) {
            throw new UsageException("--split and --sheet-layout arrange rendered pages, and a printer job has none");
        }
        OutputDocument.checkPdfOptions(engine.platen(), target.formatName());
        return new PrinterJobLabels(form, new RawOutput(target, console));
    }

    /** The forms with dynamic fields that a job defines, by name. Any pages that it prints itself are passed over. */
    private static Map<String, Form> forms(Platen platen, InputFile job, Reporter reporter) {
        Map<String, Form> forms = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        JobOutcome outcome = new JobOutcome(job.name());
        JobListener listener = new JobListener() {
            @Override
            public void page(Page page) {}

            @Override
            public void form(Form form) {
                forms.put(form.name(), form);
            }
        };
        try {
            job.read(in -> platen.read(in, listener)).diagnostics().forEach(outcome::add);
        } catch (JobRefusedException e) {
            throw FileProblem.refused(job.name(), e.diagnostic().message());
        }
        outcome.expectNoPages();
        reporter.report(outcome);
        forms.values().removeIf(form -> form.fields().isEmpty());
        return forms;
    }

    private static Form choose(Map<String, Form> forms, Optional<String> name, InputFile job) {
        if (forms.isEmpty()) {
            throw FileProblem.refused(
                    job.name(), "defines no form with dynamic fields to fill (AFn or BFn in PGL, ^FN in ZPL)");
        }
        Form form = name.isPresent() || forms.size() > 1
                ? forms.get(name.orElse(""))
                : forms.values().iterator().next();
        if (form == null) {
            throw new UsageException(
                    "choose a form with --form; " + job.name() + " defines " + String.join(", ", forms.keySet()));
        }
        return form;
    }
}
