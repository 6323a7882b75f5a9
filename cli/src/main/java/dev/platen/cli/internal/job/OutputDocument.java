package dev.platen.cli.internal.job;

import dev.platen.Diagnostic;
import dev.platen.FileOutput;
import dev.platen.JobListener;
import dev.platen.JobResult;
import dev.platen.PdfOptions;
import dev.platen.Platen;
import dev.platen.arrange.SheetLayout;
import dev.platen.arrange.SplitOutput;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.cli.internal.shell.Values;
import dev.platen.page.Page;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import dev.platen.spi.WritingListener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Pages on their way to a target. Whatever goes wrong in writing them is a {@link FileProblem} that names it. */
public final class OutputDocument implements AutoCloseable {
    private final OutputTarget target;
    private final PageSelection selection;
    private final PageWriter writer;
    private final Runnable discard;
    private final Supplier<List<Path>> files;
    private final @Nullable SheetLayout layout;
    private int offered;
    private int written;
    private long copies;

    /** With a split, the target's file is the pattern of the documents' names. */
    public OutputDocument(Engine engine, OutputTarget target, PageSelection selection, Console console) {
        this(engine, Path.of(""), target, selection, console);
    }

    /** The pattern of a split is resolved against {@code folder}, in whose own name braces mean nothing. */
    public OutputDocument(Engine engine, Path folder, OutputTarget target, PageSelection selection, Console console) {
        Platen platen = engine.platen();
        this.target = target;
        this.selection = selection;
        OutputFormat format = target.format();
        Path file = target.file();
        if (file == null && engine.splits()) {
            throw new UsageException("--split writes several files; give -o a name such as 'invoice-{1}.pdf'");
        } else if (file == null && isBinary(format) && console.terminal().showsOutput()) {
            throw new UsageException(format.name() + " would garble the terminal; give -o a file, or redirect it");
        }
        checkPdfOptions(platen, format.name());
        layout = engine.arrangement().layout();
        try {
            if (file == null) {
                writer = engine.arrangement()
                        .laidOut(platen.writer(format.name(), console.out()), platen.outputOptions());
                discard = () -> {};
                files = List::of;
            } else if (engine.splits()) {
                SplitOutput output = new SplitOutput(platen, engine.arrangement(), format.name(), folder, file);
                writer = output;
                discard = output::discard;
                files = output::files;
            } else {
                FileOutput output = platen.writer(format.name(), file);
                writer = engine.arrangement().laidOut(output, platen.outputOptions());
                discard = output::discard;
                files = output::files;
            }
        } catch (IOException e) {
            throw FileProblem.writing(target.name(), e);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        UnfinishedFiles.add(discard);
    }

    /** Makes sure that a file which the user takes to be protected, or fit for an archive, really is. */
    public static void checkPdfOptions(Platen platen, String format) {
        PdfOptions pdf = platen.outputOptions().pdf();
        if ((pdf.isPdfA() || pdf.password().isPresent()) && !format.equals("pdf")) {
            throw new UsageException((pdf.isPdfA() ? "PDF/A" : "a password") + " needs the format pdf, not " + format);
        }
    }

    /** Adds the pages of a job, and tells the outcome of its diagnostics as they come. */
    public JobResult add(Platen platen, InputFile job, JobOutcome outcome) {
        JobListener listener = new WritingListener(writer, job.fileName()) {
            @Override
            public void page(Page page) {
                add(page);
            }

            @Override
            public void diagnostic(Diagnostic diagnostic) {
                outcome.add(diagnostic);
            }
        };
        return job.read(in -> platen.read(in, listener));
    }

    /** Tells of an input that the pages come from, which PDF/A may attach. It is then read once more. */
    public void addSource(InputFile input) {
        writer.addSource(input.fileName(), () -> new ByteArrayInputStream(input.read(InputStream::readAllBytes)));
    }

    /** Adds a page if it is wanted. Pages are numbered through the whole document. */
    public void add(Page page) {
        Page numbered = new Page(++offered, page.sheet(), page.marks(), page.dialect(), page.jobName());
        if (selection.includes(numbered)) {
            try {
                writer.write(numbered);
            } catch (IOException e) {
                throw FileProblem.writing(target.name(), e);
            }
            written++;
            copies += Math.max(1, page.sheet().copies());
        }
    }

    /** Completes the output, and returns its files. */
    public List<Path> finish(JobOutcome outcome) {
        return finish(outcome, null);
    }

    /** As {@link #finish(JobOutcome)}, with the record that says which earlier files a split may replace. */
    public List<Path> finish(JobOutcome outcome, SplitOutput.@Nullable Owner owner) {
        try {
            if (owner != null && writer instanceof SplitOutput split) {
                split.finish(owner);
            } else {
                writer.finish();
            }
        } catch (IOException e) {
            throw FileProblem.writing(target.name(), e);
        }
        writer.warnings().forEach(outcome::add);
        long pages = layout == null ? written : layout.sheetsFor(copies);
        if (written == 0 && offered > 0) {
            outcome.add(CliCode.NOTHING_SELECTED.with(
                    "no page is selected out of " + Values.plural(offered, "page") + "; nothing is written"));
        } else if (pages > 1 && target.file() == null && target.format().isFilePerPage()) {
            outcome.add(CliCode.JOINED_FILES.with(pages + " " + target.format().name() + " files follow one another"
                    + " on standard output, and most programs read only the first; --pages chooses one"));
        }
        return files.get();
    }

    /** Prints the files of a split, whose names the user cannot know beforehand. */
    public void listFiles(Console console) {
        try {
            for (Path file : writer instanceof SplitOutput ? files.get() : List.<Path>of()) {
                console.println(file.toString());
            }
        } catch (IOException e) {
            throw FileProblem.writing(Console.OUTPUT_NAME, e);
        }
    }

    /** Whether no page has come, wanted or not. */
    public boolean isUnused() {
        return offered == 0;
    }

    /** How many pages have been written. */
    public int pages() {
        return written;
    }

    @Override
    public void close() {
        writer.close();
        UnfinishedFiles.remove(discard);
    }

    private static boolean isBinary(OutputFormat format) {
        return format.mediaType().startsWith("image/") || format.mediaType().equals("application/pdf");
    }
}
