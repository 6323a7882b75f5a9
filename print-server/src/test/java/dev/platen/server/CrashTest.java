package dev.platen.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Platen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a server in another process while it is under load. */
class CrashTest {
    private static final int CLIENTS = 20;
    private static final int JOBS_EACH = 50;
    private static final int ROUNDS = 4;
    private static final int LABELS_A_ROUND = 10;
    private static final Pattern LABEL = Pattern.compile("L\\d+-\\d+X");

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final AtomicInteger failures = new AtomicInteger();
    private volatile int rawPort;
    private volatile int lpdPort;

    /** The process that is killed. It also ends with the test that started it. */
    public static void main(String[] args) throws IOException {
        try (PrintServer server = PrintServer.start(Platen.create(), ServerFixture.onFreePorts(Path.of(args[0])))) {
            System.out.println(server.rawPort() + "\n" + server.lpdPort());
            System.in.readAllBytes();
        }
    }

    @Test
    void everyAcknowledgedJobHasItsPdf(@TempDir Path spool) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        Process server = launch(spool);
        try {
            Host.printRaw(rawPort, Jobs.FORM);
            List<Future<?>> running = new ArrayList<>();
            for (int client = 0; client < CLIENTS; client++) {
                int number = client;
                running.add(clients.submit(() -> sendJobs(number)));
            }
            ServerFixture.await(() -> acknowledged.size() >= CLIENTS * JOBS_EACH / 2);
            synchronized (this) {
                server.destroyForcibly().waitFor();
                server = launch(spool);
            }
            for (Future<?> client : running) {
                client.get();
            }
            ServerFixture.await(
                    () -> folders(spool).stream().allMatch(job -> Files.exists(job.resolve("report.json"))));
        } finally {
            clients.shutdownNow();
            server.destroyForcibly().waitFor();
        }

        Set<String> missing = new HashSet<>(acknowledged);
        for (Path job : folders(spool).stream().skip(1).toList()) {
            missing.remove(Jobs.textOf(Files.readAllBytes(job.resolve("job.pdf"))));
        }
        assertTrue(failures.get() > 0, "the kill hit no job");
        assertEquals(CLIENTS * JOBS_EACH, acknowledged.size());
        assertEquals(Set.of(), missing);
    }

    /** After each kill a host goes on at the first label that is in no job and no journal. */
    @Test
    void everyLabelOfAnOpenConnectionIsPrintedOnce(@TempDir Path spool) throws Exception {
        Random random = new Random(1);
        for (int round = 1; round <= ROUNDS; round++) {
            Set<String> taken = new HashSet<>(labelsIn(spool, ".prn"));
            Process server = launch(spool);
            List<Host> hosts = new ArrayList<>();
            try {
                // The kill comes while some connections are being cut, and some jobs rendered.
                int jobs = folders(spool).size() + 1 + random.nextInt(CLIENTS / 2);
                for (int client = 0; client < CLIENTS; client++) {
                    Host host = new Host(rawPort);
                    hosts.add(host);
                    host.send(Jobs.FORM + "~EXECUTE;BIN\n");
                    for (int label = 0; label < round * LABELS_A_ROUND; label++) {
                        String value = "L" + client + "-" + label + "X";
                        host.send(taken.contains(value) ? "" : "~AF1;*" + value + "*\n\f");
                    }
                }
                boolean isLast = round == ROUNDS;
                ServerFixture.await(
                        () -> isLast ? isAllPrinted(spool) : folders(spool).size() >= jobs);
            } finally {
                server.destroyForcibly().waitFor();
                for (Host host : hosts) {
                    host.close();
                }
            }
        }

        List<String> printed = labelsIn(spool, ".pdf");
        assertEquals(CLIENTS * ROUNDS * LABELS_A_ROUND, Set.copyOf(printed).size());
        assertEquals(CLIENTS * ROUNDS * LABELS_A_ROUND, printed.size());
    }

    private static boolean isAllPrinted(Path spool) throws IOException {
        List<Path> jobs = folders(spool);
        Set<String> labels = new HashSet<>();
        for (Path job : jobs) {
            if (!Files.exists(job.resolve("report.json"))) {
                return false;
            }
            labels.addAll(labelsIn(job, ".prn"));
        }
        return labels.size() == CLIENTS * ROUNDS * LABELS_A_ROUND;
    }

    private static List<String> labelsIn(Path folder, String extension) throws IOException {
        List<String> labels = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(f -> f.toString().endsWith(extension)).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                String text = extension.equals(".pdf") ? Jobs.textOf(bytes) : new String(bytes, UTF_8);
                LABEL.matcher(text).results().forEach(label -> labels.add(label.group()));
            }
        }
        return labels;
    }

    /** Like a host's spooler, sends each job until it is acknowledged. */
    private boolean sendJobs(int client) throws IOException {
        for (int job = 0; job < JOBS_EACH; job++) {
            String value = client + "-" + job;
            try {
                send(client, value);
            } catch (IOException killed) {
                failures.incrementAndGet();
                synchronized (this) {
                    send(client, value);
                }
            }
            acknowledged.add("BIN " + value);
        }
        return true;
    }

    private void send(int client, String value) throws IOException {
        if (client % 2 == 0) {
            Host.printRaw(rawPort, Jobs.data(value));
        } else {
            Host.printLpd(lpdPort, Jobs.data(value));
        }
    }

    private Process launch(Path spool) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CrashTest.class.getName(),
                        spool.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        rawPort = Integer.parseInt(process.inputReader(UTF_8).readLine());
        lpdPort = Integer.parseInt(process.inputReader(UTF_8).readLine());
        return process;
    }

    private static List<Path> folders(Path spool) throws IOException {
        try (Stream<Path> jobs = Files.list(spool.resolve("jobs"))) {
            return jobs.sorted().toList();
        }
    }
}
