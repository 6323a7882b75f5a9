package dev.platen;

import dev.platen.form.Form;
import dev.platen.internal.file.BorrowedStream;
import dev.platen.internal.job.JobReader;
import dev.platen.internal.job.Services;
import dev.platen.internal.job.StreamCutter;
import dev.platen.page.Page;
import dev.platen.setting.DialectLimit;
import dev.platen.setting.DialectSetting;
import dev.platen.spi.Dialect;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import dev.platen.spi.WritingListener;
import dev.platen.stream.Arrived;
import dev.platen.stream.Cuts;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads print jobs and renders their pages. An engine is immutable and thread-safe, and never prints or exits.
 *
 * <pre>{@code
 * Platen.create().render(Path.of("invoice.pcl"), Path.of("invoice.pdf"));
 * }</pre>
 *
 * <p>Every job starts on a fresh printer with the engine's settings. Streams are left open. A job that cannot be read
 * at all ends in a {@link JobRefusedException}; any lesser trouble is a {@link Diagnostic}.
 */
public final class Platen {
    private final Settings settings;
    private final OutputOptions output;
    private final byte[] state;

    private Platen(Settings settings, OutputOptions output, byte[] state) {
        this.state = state;
        this.settings = settings;
        this.output = output.withLimits(settings.limits());
    }

    /** An engine with the default settings and output options. */
    public static Platen create() {
        return create(Settings.DEFAULT);
    }

    /** An engine with these settings and the default output options. */
    public static Platen create(Settings settings) {
        return new Platen(settings, OutputOptions.DEFAULT, new byte[0]);
    }

    /** A copy of this engine with other printer settings. */
    public Platen with(Settings newSettings) {
        return new Platen(newSettings, output, state);
    }

    /** A copy of this engine with other output options. */
    public Platen with(OutputOptions options) {
        return new Platen(settings, options, state);
    }

    /**
     * An engine whose jobs start in the state of the stream that they were {@linkplain #cut cut} from. The commands
     * print nothing, and offsets and lines stay those of the job.
     *
     * @param commands from {@link dev.platen.stream.StreamState#commands()}
     */
    public Platen resuming(byte[] commands) {
        return new Platen(settings, output, commands.clone());
    }

    /** The settings that every job starts with. */
    public Settings settings() {
        return settings;
    }

    /** How this engine turns pages into pictures and documents. */
    public OutputOptions outputOptions() {
        return output;
    }

    /**
     * Renders a job to a stream, in a format such as {@code pdf}. A job that prints no page writes nothing. In a format
     * with a file for each page, such as {@code png}, the files follow one another.
     */
    public JobResult render(InputStream job, String format, OutputStream out) throws IOException {
        try (PageWriter writer = writer(format, out)) {
            return render(job, WritingListener.UNNAMED_JOB, writer);
        }
    }

    /**
     * Renders a job to a file, in the format that its extension names. The file appears whole or not at all, and a job
     * that prints no page writes none. {@link FileOutput} says how pages are numbered.
     */
    public JobResult render(Path job, Path target) throws IOException {
        try (InputStream in = Files.newInputStream(job);
                PageWriter writer = writer(target)) {
            if (Files.isRegularFile(target) && Files.isSameFile(job, target)) {
                throw new FileSystemException(target.toString(), null, "the output would overwrite the job");
            }
            return render(in, String.valueOf(job.getFileName()), writer);
        }
    }

    private JobResult render(InputStream job, String fileName, PageWriter writer) throws IOException {
        JobResult result = read(job, new WritingListener(writer, fileName));
        writer.finish();
        return result.with(writer.warnings());
    }

    /** Reads a job, handing over each page and diagnostic as it comes. */
    public JobResult read(InputStream job, JobListener listener) throws IOException {
        JobReader reader = new JobReader(settings, state, listener);
        listener.source(reader.origin());
        return reader.read(output.pdf().attachesJob() ? reader.origin().copying(job) : job, false);
    }

    /**
     * Finds the jobs and status queries in what has arrived of an endless stream. Bytes that cannot be read become a
     * job too, which is refused when it is rendered. So does all that is left when the thread is interrupted.
     */
    public Cuts cut(Arrived arrived) throws IOException {
        return StreamCutter.cut(settings, arrived);
    }

    /** All pages of a job at once. {@link #read} suits long jobs better, and gives the diagnostics. */
    public List<Page> pages(InputStream job) throws IOException {
        List<Page> pages = new ArrayList<>();
        read(job, pages::add);
        return pages;
    }

    /**
     * Reads a job for what it stores, and prints nothing. Put the result's {@linkplain JobResult#memory() memory} in
     * the settings of later jobs: it has every font, macro, form and logo, temporary ones too.
     */
    public JobResult preload(InputStream job) throws IOException {
        return new JobReader(settings, state, page -> {}).read(job, true);
    }

    /** The forms that a job defines, in order. */
    public List<Form> forms(InputStream job) throws IOException {
        List<Form> forms = new ArrayList<>();
        read(job, new JobListener() {
            @Override
            public void page(Page page) {}

            @Override
            public void form(Form form) {
                forms.add(form);
            }
        });
        return forms;
    }

    /**
     * The first form that a job defines.
     *
     * @throws IllegalArgumentException if it defines none
     */
    public Form form(InputStream job) throws IOException {
        List<Form> forms = forms(job);
        if (forms.isEmpty()) {
            throw new IllegalArgumentException("the job defines no form");
        }
        return forms.get(0);
    }

    /**
     * Reads a PDF to use as {@linkplain OutputOptions#withStationery stationery}. This needs the PDF module.
     *
     * @throws JobRefusedException if it is not a PDF, is damaged or encrypted, or passes a limit
     */
    public Stationery stationery(InputStream pdf) throws IOException {
        Settings reading = Settings.builder()
                .dialect("pdf")
                .lineEndings(LineEndings.PRINTER)
                .encoding(StandardCharsets.ISO_8859_1)
                .limits(settings.limits())
                .build();
        List<Page> pages = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Diagnostic diagnostic : create(reading).read(pdf, pages::add).diagnostics()) {
            if (diagnostic.severity() == Severity.ERROR || pages.isEmpty()) {
                throw new JobRefusedException(diagnostic);
            } else if (diagnostic.severity() == Severity.WARNING) {
                // Its offset would be taken for one in the job.
                warnings.add(new Diagnostic(
                        Severity.WARNING,
                        diagnostic.code(),
                        "job",
                        0,
                        0,
                        "in the stationery, " + diagnostic.message()));
            }
        }
        if (!pages.stream().allMatch(page -> page.dialect().equals("pdf"))) {
            throw new JobRefusedException(JobCode.UNSUPPORTED_LANGUAGE, "it is a print job, and not a PDF");
        }
        return new Stationery(pages, warnings);
    }

    /** A page as pixels. This needs the rasteriser module. */
    public BufferedImage image(Page page) {
        return Services.imager().image(page, output);
    }

    /** Starts writing pages in a format, given by its name or extension. */
    public PageWriter writer(String format, OutputFormat.Destination destination) throws IOException {
        return format(format).open(destination, output);
    }

    /** Starts writing pages to a stream, which is flushed and left open. */
    public PageWriter writer(String format, OutputStream out) throws IOException {
        return writer(format, () -> new BorrowedStream(out));
    }

    /** Starts writing pages to a file in a folder that exists. */
    public FileOutput writer(String format, Path target) throws IOException {
        return new FileOutput(format(format), output, target);
    }

    /** Starts writing pages to a file, in the format that its extension names. */
    public FileOutput writer(Path target) throws IOException {
        String name = String.valueOf(target.getFileName());
        return writer(name.substring(name.lastIndexOf('.') + 1), target);
    }

    /** The names of the installed dialects. */
    public static List<String> dialects() {
        return Services.dialects().stream().map(Dialect::name).toList();
    }

    /** The settings that the installed dialects add. */
    public static List<DialectSetting<?>> dialectSettings() {
        List<DialectSetting<?>> all = new ArrayList<>();
        for (Dialect dialect : Services.dialects()) {
            all.addAll(dialect.settings());
        }
        return all;
    }

    /** The limits that the installed dialects add. */
    public static List<DialectLimit> dialectLimits() {
        List<DialectLimit> all = new ArrayList<>();
        for (Dialect dialect : Services.dialects()) {
            all.addAll(dialect.limits());
        }
        return all;
    }

    /**
     * The installed format with a name or extension.
     *
     * @throws IllegalArgumentException listing the formats that there are
     */
    public static OutputFormat format(String nameOrExtension) {
        return Services.format(nameOrExtension);
    }
}
