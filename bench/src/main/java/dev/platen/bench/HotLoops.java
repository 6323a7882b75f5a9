package dev.platen.bench;

import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.page.Page;
import dev.platen.spi.PageWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time a page spends in each stage, on one thread of a warm JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(HotLoops.PAGES)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class HotLoops {
    static final int PAGES = 50;

    @Param
    public Workload workload = Workload.REPORT;

    private final Platen platen = Platen.create().with(OutputOptions.DEFAULT.withThreads(1));
    private byte[] job = new byte[0];
    private List<Page> pages = List.of();

    @Setup
    public void generate() throws IOException {
        StringWriter text = new StringWriter();
        workload.write(PAGES, text);
        job = text.toString().getBytes(StandardCharsets.ISO_8859_1);
        pages = platen.pages(new ByteArrayInputStream(job));
    }

    /** Bytes to marks. */
    @Benchmark
    public void interpret(Blackhole sink) throws IOException {
        platen.read(new ByteArrayInputStream(job), sink::consume);
    }

    /** The rasteriser and the G4 encoder. */
    @Benchmark
    public void tiff() throws IOException {
        write("tiff");
    }

    /** The rasteriser and the PNG encoder. */
    @Benchmark
    public void png() throws IOException {
        write("png");
    }

    /** Content streams and their compression. */
    @Benchmark
    public void pdf() throws IOException {
        write("pdf");
    }

    private void write(String format) throws IOException {
        try (PageWriter writer = platen.writer(format, OutputStream::nullOutputStream)) {
            for (Page page : pages) {
                writer.write(page);
            }
            writer.finish();
        }
    }
}
