package dev.platen.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * Times a server with a heap of 256 MB on a spool of 100,000 small labels: its start, the job list and searches. The first
 * labels are printed over HTTP, and the other jobs are links to their files. It needs only the JDK. From the project's
 * root: {@code java bench/src/main/java/dev/platen/bench/FullSpool.java NEW-FOLDER}.
 */
public final class FullSpool implements AutoCloseable {
    private static final int PRINTED_JOBS = 2000;
    private static final int JOBS = 100_000;
    private static final int CLIENTS = 4;
    private static final int REPEATS = 5;
    private static final int CREATED = 201;
    private static final String LABEL = """
            !PTX_SETUP
            ENGINE-WIDTH;4000.
            PTX_END
            ~CREATE;BIN;144
            ALPHA
            2;3;0;0;*NORTH WAREHOUSE, AISLE 12*
            AF1;12;4;3;0;0
            STOP
            BARCODE
            C128B;H6;BF1;12;6;3
            STOP
            END
            ~EXECUTE;BIN
            ~AF1;*LOT %1$07d*
            ~BF1;*B%1$07d*
            ~NORMAL
            """;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process server;
    private final String address;

    private FullSpool(Path spool) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                "./platen", "serve", "--spool=" + spool, "--http-port=0", "--raw-port=0", "--lpd-port=0");
        command.environment().merge("JAVA_OPTS", "-Xmx256m", (given, heap) -> given + " " + heap);
        server = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        address = server.inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("Web page"))
                .map(line -> line.substring(line.indexOf("http://")))
                .findFirst()
                .orElseThrow(() -> new IOException("platen serve did not start on " + spool));
    }

    /** Takes the spool's folder. One that is there already is only measured. */
    public static void main(String[] args) throws Exception {
        Path spool = Path.of(args[0]);
        if (Files.notExists(spool)) {
            try (FullSpool printing = new FullSpool(spool)) {
                printing.fill(PRINTED_JOBS);
            }
            linkMoreJobs(spool.resolve("jobs"));
            start("Start without an index", spool).close();
        }
        try (FullSpool full = start("Start after kill -9", spool)) {
            for (String query : List.of("limit=50", "", "status=failed", "name=label-7.", "text=LOT+0000007")) {
                full.time("api/jobs?" + query);
            }
        }
    }

    private static FullSpool start(String title, Path spool) throws IOException {
        long start = System.nanoTime();
        FullSpool started = new FullSpool(spool);
        System.out.printf("| %s | %.1f s | %s |%n", title, secondsSince(start), started.processorTime());
        return started;
    }

    private static void linkMoreJobs(Path jobs) throws IOException {
        for (int id = PRINTED_JOBS + 1; id <= JOBS; id++) {
            Path copy = Files.createDirectory(jobs.resolve("%08d".formatted(id)));
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(jobs.resolve("%08d".formatted(id % PRINTED_JOBS + 1)))) {
                for (Path file : files) {
                    Files.createLink(copy.resolve(file.getFileName()), file);
                }
            }
        }
    }

    private void fill(int jobs) throws Exception {
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> client = () -> {
            for (int job; (job = next.incrementAndGet()) <= jobs; ) {
                post(job);
            }
            return true;
        };
        long start = System.nanoTime();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (Future<Boolean> done : clients.invokeAll(Collections.nCopies(CLIENTS, client))) {
                done.get();
            }
        } finally {
            clients.shutdown();
        }
        while (!get("health").contains("\"waiting\":0")) {
            Thread.sleep(100);
        }
        System.out.printf("| %,d jobs | %.0f a second | %s |%n", jobs, jobs / secondsSince(start), processorTime());
    }

    private void post(int job) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "api/jobs?name=label-" + job + ".pgl"))
                .POST(HttpRequest.BodyPublishers.ofString(LABEL.formatted(job)))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != CREATED) {
            throw new IOException(response.body());
        }
    }

    private void time(String path) throws IOException, InterruptedException {
        double[] seconds = new double[REPEATS];
        long found = 0;
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            String list = get(path);
            seconds[i] = secondsSince(start);
            found = Pattern.compile("\"id\":").matcher(list).results().count();
        }
        Arrays.sort(seconds);
        System.out.printf("| GET /%s | %.0f ms | %,d jobs |%n", path, 1000 * seconds[REPEATS / 2], found);
    }

    private String get(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path)).build();
        return http.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }

    private String processorTime() {
        return server.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0 + " s of processor time";
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    @Override
    public void close() {
        server.destroyForcibly().onExit().join();
    }
}
