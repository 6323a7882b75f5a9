package dev.platen.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scratch folder with the jobs in it, and a stopwatch for whole processes. */
final class Lab implements AutoCloseable {
    static final int GIVE_UP_SECONDS = 100;

    /** The median time of a command, infinite if it was given up, and the size of what it wrote. */
    record Timing(double seconds, long bytes) {
        boolean finished() {
            return Double.isFinite(seconds);
        }
    }

    private final Path root;
    private final @Nullable Path suppliedJobs;
    private final int runs;
    private final Path folder = Files.createTempDirectory("platen-bench");
    private final Path outputs = folder.resolve("out");

    Lab(Path root, @Nullable Path suppliedJobs, int runs) throws IOException {
        this.root = root;
        this.suppliedJobs = suppliedJobs;
        this.runs = runs;
    }

    Path project(String name) {
        return root.resolve(name);
    }

    Path scratch(String name) {
        return folder.resolve(name);
    }

    Path output(String name) {
        return outputs.resolve(name);
    }

    Path job(Workload workload) throws IOException {
        Path supplied = suppliedJobs == null ? null : suppliedJobs.resolve(workload.fileName());
        return supplied != null && Files.exists(supplied) ? supplied : job(workload, workload.pages());
    }

    Path job(Workload workload, int pages) throws IOException {
        Path file = scratch(pages + "-" + workload.fileName());
        if (!Files.exists(file)) {
            try (Writer out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
                workload.write(pages, out);
            }
        }
        return file;
    }

    ProcessBuilder render(Path job, String output) {
        return render(job, output, 300);
    }

    ProcessBuilder render(Path job, String output, int dpi) {
        return new ProcessBuilder(
                project("platen").toString(),
                "render",
                job.toString(),
                "-o",
                output(output).toString(),
                "--dpi",
                Integer.toString(dpi));
    }

    Timing time(ProcessBuilder command) throws IOException, InterruptedException {
        return time(command, runs);
    }

    Timing time(ProcessBuilder command, int times) throws IOException, InterruptedException {
        double[] seconds = new double[times];
        for (int i = 0; i < times; i++) {
            seconds[i] = once(command);
            if (Double.isInfinite(seconds[i])) {
                return new Timing(seconds[i], 0);
            }
        }
        return new Timing(
                median(seconds),
                files(outputs).stream()
                        .filter(Files::isRegularFile)
                        .mapToLong(file -> file.toFile().length())
                        .sum());
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private double once(ProcessBuilder command) throws IOException, InterruptedException {
        delete(outputs);
        Files.createDirectories(outputs);
        Path log = scratch("log");
        long start = System.nanoTime();
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        if (!process.waitFor(GIVE_UP_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return Double.POSITIVE_INFINITY;
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command.command()) + " failed: "
                    + Files.readString(log, StandardCharsets.ISO_8859_1));
        }
        return seconds;
    }

    private static List<Path> files(Path tree) throws IOException {
        if (!Files.exists(tree)) {
            return new ArrayList<>();
        }
        try (Stream<Path> paths = Files.walk(tree)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static void delete(Path tree) throws IOException {
        for (Path path : files(tree)) {
            Files.delete(path);
        }
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }
}
