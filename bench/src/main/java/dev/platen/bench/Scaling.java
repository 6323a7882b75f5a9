package dev.platen.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How the time changes with the number of cores, and with the length of a job in a small heap. */
final class Scaling {
    private static final int LONGER = 10;

    private Scaling() {}

    /** Pins the whole JVM with taskset, so that its compiler and collector threads count as well. */
    static void cores(Lab lab) throws IOException, InterruptedException {
        Lab.Timing one = lab.time(pinned(lab, "0"));
        Path first = Files.move(lab.output("job.tif"), lab.scratch("one-core.tif"));
        Lab.Timing two = lab.time(pinned(lab, "0,1"));
        Table.head("Job", "One core", "Two cores", "Speed", "Same bytes");
        Table.row(
                "report.pcl to TIFF",
                Table.seconds(one),
                Table.seconds(two),
                Table.ratio(one.seconds() / two.seconds()),
                Files.mismatch(first, lab.output("job.tif")) < 0 ? "yes" : "no");
    }

    private static ProcessBuilder pinned(Lab lab, String cores) throws IOException {
        ProcessBuilder command = lab.render(lab.job(Workload.REPORT), "job.tif");
        command.command().addAll(0, List.of("taskset", "-c", cores));
        return command;
    }

    static void length(Lab lab) throws IOException, InterruptedException {
        Table.head("Job", "Output", "Heap", "Pages", "Time", "Ten times the pages", "Growth");
        for (Workload workload : Workload.values()) {
            compareLengths(lab, workload, "job.tif", "128m");
        }
        compareLengths(lab, Workload.REPORT, "job.pdf", "512m");
        compareLengths(lab, Workload.SHIPPING, "job.pdf", "512m");
    }

    private static void compareLengths(Lab lab, Workload workload, String output, String heap)
            throws IOException, InterruptedException {
        Lab.Timing usual = lab.time(inHeap(lab.render(lab.job(workload, workload.pages()), output), heap), 1);
        Path longJob = lab.job(workload, LONGER * workload.pages());
        Lab.Timing longer = lab.time(inHeap(lab.render(longJob, output), heap), 1);
        Files.delete(longJob);
        Table.row(
                workload.fileName(),
                output.endsWith("pdf") ? "PDF" : "TIFF",
                heap,
                Table.count(workload.pages()),
                Table.seconds(usual),
                Table.seconds(longer),
                Table.ratio(longer.seconds() / usual.seconds()));
    }

    private static ProcessBuilder inHeap(ProcessBuilder command, String heap) {
        command.environment().put("JAVA_OPTS", "-Xmx" + heap);
        return command;
    }
}
