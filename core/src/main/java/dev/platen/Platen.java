package dev.platen;

import dev.platen.form.Form;
import dev.platen.internal.job.JobReader;
import dev.platen.internal.job.Services;
import dev.platen.page.Page;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads print jobs and renders their pages. An engine is immutable and thread-safe, and never prints or exits.
 *
 * <p>Every job starts on a fresh printer with the engine's settings. Streams are left open. A job that cannot be read
 * at all ends in a {@link JobRefusedException}; any lesser trouble is a {@link Diagnostic}.
 */
public final class Platen {
    private final Settings settings;
    private final OutputOptions output;

    private Platen(Settings settings, OutputOptions output) {
        this.settings = settings;
        this.output = output.withLimits(settings.limits());
    }

    public static Platen create() {
        return create(Settings.DEFAULT);
    }

    public static Platen create(Settings settings) {
        return new Platen(settings, OutputOptions.DEFAULT);
    }

    public Platen with(Settings newSettings) {
        return new Platen(newSettings, output);
    }

    public Platen with(OutputOptions options) {
        return new Platen(settings, options);
    }

    public Settings settings() {
        return settings;
    }

    public OutputOptions outputOptions() {
        return output;
    }

    /** Reads a job, handing over each page and diagnostic as it comes. */
    public JobResult read(InputStream job, JobListener listener) throws IOException {
        return new JobReader(settings, listener).read(job, false);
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
        return new JobReader(settings, page -> {}).read(job, true);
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

    /** A page as pixels. This needs the rasteriser module. */
    public BufferedImage image(Page page) {
        return Services.imager().image(page, output);
    }

    /** Starts writing pages in a format, given by its name or extension. */
    public PageWriter writer(String format, OutputFormat.Destination destination) throws IOException {
        return format(format).open(destination, output);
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
