package example;

import dev.platen.ColorMode;
import dev.platen.Diagnostic;
import dev.platen.FileOutput;
import dev.platen.JobListener;
import dev.platen.JobResult;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.OutputOptions;
import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.PrinterMemory;
import dev.platen.Settings;
import dev.platen.form.Form;
import dev.platen.inspect.Inspection;
import dev.platen.inspect.Inspector;
import dev.platen.page.Page;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Each thing that the library does, tried on one label. The arguments are the label's job and a folder to write to. */
public final class Tour {
    private Tour() {}

    public static void main(String[] args) throws IOException {
        Path job = Path.of(args[0]);
        Path folder = Files.createDirectories(Path.of(args[1]));
        Platen platen = labelPrinter();
        renderStream(job, folder.resolve("label.pdf"));
        renderFile(platen, job, folder);
        listen(platen, job);
        image(platen, job);
        fill(platen, job, folder);
        preload(platen, job);
        inspect(platen, job);
    }

    static void renderStream(Path job, Path pdf) throws IOException {
        try (InputStream in = Files.newInputStream(job);
                OutputStream out = Files.newOutputStream(pdf)) {
            Platen.create().render(in, "pdf", out);
        }
    }

    static Platen labelPrinter() {
        Settings settings = Settings.builder()
                .paper(Paper.inches(4, 2))
                .limits(Limits.DEFAULT.with(Limit.REPEATED_PAGES, 500))
                .build();
        Platen platen =
                Platen.create(settings).with(OutputOptions.DEFAULT.withDpi(200).withColor(ColorMode.MONO));
        return platen;
    }

    static void renderFile(Platen platen, Path job, Path folder) throws IOException {
        JobResult result = platen.render(job, folder.resolve("label-%d.png"));
        System.out.println("pages: " + result.pages() + ", diagnostics: " + result.diagnostics());
    }

    static void listen(Platen platen, Path job) throws IOException {
        try (InputStream in = Files.newInputStream(job)) {
            platen.read(in, new JobListener() {
                @Override
                public void page(Page page) {
                    System.out.println("page " + page.number() + " in " + page.dialect());
                }

                @Override
                public void diagnostic(Diagnostic diagnostic) {
                    System.out.println(diagnostic.code() + " at byte " + diagnostic.offset());
                }
            });
        }
    }

    static void image(Platen platen, Path job) throws IOException {
        try (InputStream in = Files.newInputStream(job)) {
            BufferedImage image = platen.image(platen.pages(in).get(0));
            System.out.println(image.getWidth() + " x " + image.getHeight() + " pixels");
        }
    }

    static void fill(Platen platen, Path job, Path folder) throws IOException {
        try (InputStream in = Files.newInputStream(job);
                FileOutput labels = platen.writer(folder.resolve("bins.pdf"))) {
            Form form = platen.form(in);
            labels.write(form.fill(Map.of("AF1", "Washer 8 mm", "BF1", "A-01-08")));
            labels.write(form.fill(Map.of("AF1", "Lock nut M8", "BF1", "A-01-09")));
            labels.finish();
        }
    }

    static void preload(Platen platen, Path job) throws IOException {
        try (InputStream in = Files.newInputStream(job)) {
            PrinterMemory memory = platen.preload(in).memory();
            Platen loaded =
                    platen.with(platen.settings().toBuilder().memory(memory).build());
            System.out.println("stored: " + loaded.settings().memory().items());
        }
    }

    static void inspect(Platen platen, Path job) throws IOException {
        try (InputStream in = Files.newInputStream(job)) {
            Inspection inspection = Inspector.of(platen).inspect(in);
            System.out.println(
                    "barcode: " + inspection.pages().get(0).barcodes().get(0).data());
        }
    }
}
