package dev.platen.fuzz;

import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.spi.PageWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The Jazzer entry point, which {@code .ci/fuzz} runs. Any exception but a refusal that names its cause is a finding. */
public final class JobFuzzer {
    private static final int PAGES_DRAWN = 2;

    /** Low limits keep the fuzzer quick. They change when a job is refused, not which code it reaches. */
    private static final Limits LIMITS = Limits.DEFAULT
            .with(Limit.REPEATED_PAGES, 20)
            .with(Limit.DUPLICATES, 100)
            .with(Limit.MARKS_PER_PAGE, 5000)
            .with(Limit.DRAWING_STEPS, 100_000_000)
            .with(Limit.SURPLUS_PAGES, 100)
            .with(Limit.PATTERN_SEGMENTS, 5000)
            .with(Limit.MACRO_EXPANSION, 1 << 16)
            .with(Limit.IMAGE_MEMORY, 1 << 22);

    private static final Platen PLATEN = Platen.create(
                    Settings.builder().limits(LIMITS).build())
            .with(OutputOptions.DEFAULT.withDpi(30).withThreads(1));

    private JobFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        run(Target.named(System.getProperty("platen.fuzz", "job-reader")), input);
    }

    static void run(Target target, byte[] input) throws IOException {
        try (PageWriter tiff = PLATEN.writer("tiff", OutputStream.nullOutputStream());
                PageWriter pdf = PLATEN.writer("pdf", OutputStream.nullOutputStream())) {
            PLATEN.read(new ByteArrayInputStream(target.job(input)), page -> {
                if (page.number() <= PAGES_DRAWN) {
                    tiff.write(page);
                    pdf.write(page);
                }
            });
            tiff.finish();
            pdf.finish();
        } catch (JobRefusedException refusal) {
            if (refusal.diagnostic().code().equals(JobCode.INTERNAL_ERROR.id())) {
                throw refusal;
            }
        }
    }
}
