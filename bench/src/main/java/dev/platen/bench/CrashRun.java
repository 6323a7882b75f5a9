package dev.platen.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code bench/run crash} runs: labels over connections that stay open, to a server with a small heap that is
 * killed at random moments. After a kill each host goes on at the first label that the server had not written down, so
 * in the end every label must be printed exactly once.
 */
public final class CrashRun implements AutoCloseable {
    private static final String USAGE = "usage: bench/run crash [LABELS [KILLS [SEED]]], with at least 20 labels";
    private static final int HOSTS = 20;
    private static final Duration MAX_RUN = Duration.ofMinutes(10);
    private static final int POLL_MILLIS = 20;
    private static final int MAX_KILL_DELAY_MILLIS = 500;
    private static final Pattern RAW_PORT = Pattern.compile("Raw port .*:(\\d+)\\R");

    private final Lab lab = new Lab(Path.of(System.getProperty("platen.root", ".")), null, 1);
    private final long giveUp = System.nanoTime() + MAX_RUN.toNanos();
    private final int labels;
    private final Random random;
    private final SpoolTally tally;

    private CrashRun(int labels, long seed) throws IOException {
        this.labels = labels;
        this.random = new Random(seed);
        this.tally = new SpoolTally(lab.scratch("spool"), labels);
    }

    /** Exits with 1 if a label is missing or repeated. */
    public static void main(String[] args) throws InterruptedException {
        if (args.length > 3 || !String.join(" ", args).matches("(\\d{1,8}( |$))*")) {
            fail(USAGE, 2);
        }
        int labels = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
        int kills = args.length > 1 ? Integer.parseInt(args[1]) : 10;
        long seed = args.length > 2 ? Long.parseLong(args[2]) : 1;
        if (labels < HOSTS) {
            fail(USAGE, 2);
        }
        try (CrashRun run = new CrashRun(labels, seed)) {
            run.measure(kills);
        } catch (IOException e) {
            fail(String.valueOf(e.getMessage()), 1);
        }
    }

    private static void fail(String message, int status) {
        System.err.println(message);
        System.exit(status);
    }

    private void measure(int kills) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (int killAt : random.ints(kills, 0, labels).sorted().toArray()) {
            serve(true, sent -> sent >= killAt);
            tally.readTaken();
        }
        // Without kills the hosts do not pause either, which gives the server's own speed.
        serve(kills > 0, sent -> tally.readPrinted() && tally.missing() == 0);
        double seconds = (System.nanoTime() - start) / 1e9;
        tally.readPrinted();
        Table.head("Labels", "Kills", "Jobs", "Missing", "Repeated", "Time", "Labels a second");
        Table.row(
                Table.count(labels),
                Table.count(kills),
                Table.count(tally.jobs()),
                Table.count((double) tally.missing()),
                Table.count((double) tally.repeated()),
                String.format(Locale.ROOT, "%.1f s", seconds),
                Table.count(labels / seconds));
        if (tally.repeated() > 0) {
            throw new IOException("some labels were printed more than once");
        }
    }

    private interface Condition {
        boolean holds(int labelsSent) throws IOException;
    }

    /** Starts the server and the hosts, and kills the server soon after a condition holds. */
    private void serve(boolean pauses, Condition done) throws IOException, InterruptedException {
        Path log = lab.scratch("log");
        Process server = launch(log);
        List<LabelHost> hosts = new ArrayList<>();
        try {
            AtomicInteger sent = new AtomicInteger();
            await(server, log, unused -> RAW_PORT.matcher(Files.readString(log)).find(), sent);
            Matcher announced = RAW_PORT.matcher(Files.readString(log));
            int port = announced.find() ? Integer.parseInt(announced.group(1)) : 0;
            for (int host = 0; host < HOSTS; host++) {
                int from = (int) ((long) labels * host / HOSTS);
                int end = (int) ((long) labels * (host + 1) / HOSTS);
                int first = Math.min(end, tally.firstNotTaken(from));
                sent.addAndGet(first - from);
                hosts.add(new LabelHost(port, first, end, pauses, new Random(random.nextLong()), sent));
            }
            await(server, log, done, sent);
            Thread.sleep(pauses ? random.nextInt(MAX_KILL_DELAY_MILLIS) : 0);
        } finally {
            server.destroyForcibly().waitFor();
            for (LabelHost host : hosts) {
                host.close();
            }
        }
    }

    private Process launch(Path log) throws IOException {
        List<String> command = new ArrayList<>(List.of(lab.project("platen").toString(), "serve", "--spool"));
        command.add(lab.scratch("spool").toString());
        command.addAll(List.of("--raw-port", "0", "--lpd-port", "0", "--http-port", "0"));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JAVA_OPTS", "-Xmx256m");
        Process server = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
        return server;
    }

    private void await(Process server, Path log, Condition condition, AtomicInteger sent)
            throws IOException, InterruptedException {
        while (!condition.holds(sent.get())) {
            if (!server.isAlive()) {
                throw new IOException("the server ended by itself: " + Files.readString(log));
            } else if (System.nanoTime() - giveUp > 0) {
                throw new IOException(
                        tally.missing() + " labels are not printed after " + MAX_RUN.toMinutes() + " minutes");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    @Override
    public void close() throws IOException {
        lab.close();
    }
}
