package dev.platen.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Each job to each format, beside GhostPCL if there is one. */
final class Throughput {
    private record Format(String title, String output, String device) {}

    private static final Format PNG = new Format("PNG", "%d.png", "pngmono");
    private static final List<Format> FORMATS =
            List.of(new Format("TIFF G4", "job.tif", "tiffg4"), new Format("PDF", "job.pdf", "pdfwrite"), PNG);

    private Throughput() {}

    /** The two jobs of 4 x 6 in labels, at the resolution of a thermal printer. */
    static void labels(Lab lab) throws IOException, InterruptedException {
        Table.head("Job", "PNG at 203 dpi", "Labels a second", "Speed beside shipping.pgl");
        double pglRate = 0;
        for (Workload workload : List.of(Workload.SHIPPING, Workload.CARRIER)) {
            Lab.Timing timing = lab.time(lab.render(lab.job(workload), PNG.output(), 203));
            double rate = workload.pages() / timing.seconds();
            pglRate = workload == Workload.SHIPPING ? rate : pglRate;
            Table.row(workload.fileName(), Table.seconds(timing), Table.count(rate), Table.ratio(rate / pglRate));
        }
    }

    static void measure(Lab lab, @Nullable String ghostPcl) throws IOException, InterruptedException {
        List<Double> speedUps = new ArrayList<>();
        Table.head("Job", "Format", "Platen", "Pages a second", "GhostPCL", "Speed", "Size");
        for (Format format : FORMATS) {
            for (Workload workload : Workload.values()) {
                Path job = lab.job(workload);
                Lab.Timing ours = lab.time(lab.render(job, format.output()));
                Lab.Timing theirs = ghostPcl == null || !workload.isPcl()
                        ? null
                        : lab.time(new ProcessBuilder(
                                ghostPcl,
                                "-dNOPAUSE",
                                "-r300",
                                "-sDEVICE=" + format.device(),
                                "-sOutputFile=" + lab.output(format.output()),
                                job.toString()));
                String speed = "";
                String size = "";
                if (theirs != null && theirs.finished()) {
                    speed = Table.ratio(theirs.seconds() / ours.seconds());
                    size = Table.ratio((double) ours.bytes() / theirs.bytes());
                    if (!format.equals(PNG)
                            && !(workload == Workload.PLOTS && format.title().equals("PDF"))) {
                        speedUps.add(theirs.seconds() / ours.seconds());
                    }
                }
                Table.row(
                        workload.fileName(),
                        format.title(),
                        Table.seconds(ours),
                        Table.count(workload.pages() / ours.seconds()),
                        theirs == null ? "" : Table.seconds(theirs),
                        speed,
                        size);
            }
        }
        if (!speedUps.isEmpty()) {
            double mean = Math.exp(speedUps.stream().mapToDouble(Math::log).sum() / speedUps.size());
            System.out.printf(
                    Locale.ROOT,
                    "%nGeometric mean of %d TIFF and PDF cells, without plots to PDF: %s%n",
                    speedUps.size(),
                    Table.ratio(mean));
        }
    }
}
