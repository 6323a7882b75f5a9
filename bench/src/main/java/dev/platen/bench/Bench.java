package dev.platen.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** What {@code bench/run} runs. */
public final class Bench {
    private static final List<String> PARTS = List.of("throughput", "labels", "cores", "length", "latency");
    private static final String USAGE =
            "usage: bench/run [GPCL6] [--only " + String.join(",", PARTS) + "] [--runs N] [--jobs-from DIR]";

    private Bench() {}

    public static void main(String[] args) throws InterruptedException {
        Options options = new Options()
                .addOption(null, "only", true, "")
                .addOption(null, "runs", true, "")
                .addOption(null, "jobs-from", true, "");
        try {
            run(new DefaultParser().parse(options, args));
        } catch (ParseException | NumberFormatException e) {
            System.err.println(e.getMessage() + System.lineSeparator() + USAGE);
            System.exit(2);
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private static void run(CommandLine line) throws IOException, InterruptedException, ParseException {
        List<String> parts =
                line.hasOption("only") ? List.of(line.getOptionValue("only").split(",", -1)) : PARTS;
        int runs = Integer.parseInt(line.getOptionValue("runs", "3"));
        if (!PARTS.containsAll(parts) || runs < 1) {
            throw new ParseException("--only takes the parts below, and --runs at least 1");
        }
        Path supplied = line.hasOption("jobs-from") ? Path.of(line.getOptionValue("jobs-from")) : null;
        try (Lab lab = new Lab(Path.of(System.getProperty("platen.root", ".")), supplied, runs)) {
            // The launcher's first runs build the jar and its class-data archive.
            lab.time(lab.render(lab.job(Workload.SHIPPING, 1), "first.png"), 2);
            System.out.println("Java " + Runtime.version() + ", "
                    + Runtime.getRuntime().availableProcessors() + " processors; median of " + runs + " runs");
            for (String part : parts) {
                switch (part) {
                    case "throughput" ->
                        Throughput.measure(
                                lab,
                                line.getArgList().isEmpty()
                                        ? null
                                        : line.getArgList().get(0));
                    case "labels" -> Throughput.labels(lab);
                    case "cores" -> Scaling.cores(lab);
                    case "length" -> Scaling.length(lab);
                    default -> Latency.measure(lab);
                }
            }
        }
    }
}
