package dev.platen.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What {@code bench/run archive} runs: the time and the heap of long jobs with the options for archiving. */
public final class ArchiveRun {
    private static final String HEAP = "256m";

    /** The shell's {@code times} prints its own user and system time and those of its children, as in {@code 0m1.250000s}. */
    private static final String TIMED = "\"$@\" && times > \"$0\"";

    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

    private ArchiveRun() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Lab lab = new Lab(Path.of(System.getProperty("platen.root", ".")), null, 1)) {
            lab.time(lab.render(lab.project("examples/packing-slip.pcl"), "paper.pdf"), 2);
            String paper = Files.move(lab.output("paper.pdf"), lab.scratch("paper.pdf"))
                    .toString();
            String password =
                    Files.writeString(lab.scratch("password"), "benchmark").toString();
            Table.head("Options", "Pages", "Time", "Processor time", "Heap", "Size");
            for (int pages : List.of(10_000, 100_000)) {
                Path job = lab.job(Workload.LABELS, pages);
                measure(lab, job, pages, "None");
                measure(lab, job, pages, "Stationery, PDF/A-2b", "--stationery", paper, "--pdf-a");
                measure(lab, job, pages, "Stationery, job attached", "--stationery", paper, "--attach-job");
                measure(lab, job, pages, "Stationery, password", "--stationery", paper, "--password-file", password);
            }
        }
    }

    private static void measure(Lab lab, Path job, int pages, String title, String... options)
            throws IOException, InterruptedException {
        Path times = lab.scratch("times");
        Path collections = lab.scratch("collections");
        ProcessBuilder command = lab.render(job, "job.pdf");
        command.command().addAll(List.of(options));
        command.command().addAll(0, List.of("sh", "-c", TIMED, times.toString()));
        command.environment().put("JAVA_OPTS", "-Xmx" + HEAP + " -Xlog:gc:file=" + collections + "::filecount=0");
        Lab.Timing timing = lab.time(command);
        if (!timing.finished()) {
            throw new IOException(title + " took " + Table.seconds(timing));
        }
        double processor = MINUTES_AND_SECONDS
                .matcher(Files.readString(times))
                .results()
                .mapToDouble(time -> 60 * Integer.parseInt(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
        int heap = HEAP_AFTER_COLLECTION
                .matcher(Files.readString(collections))
                .results()
                .mapToInt(after -> Integer.parseInt(after.group(1)))
                .max()
                .orElseThrow();
        Table.row(
                title,
                Table.count(pages),
                Table.seconds(timing),
                String.format(Locale.ROOT, "%.1f s", processor),
                heap + " MB",
                Table.count(timing.bytes() / 1e6) + " MB");
    }
}
