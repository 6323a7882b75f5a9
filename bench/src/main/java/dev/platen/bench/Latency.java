package dev.platen.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** One label: from a cold start, and as a preview from a running server. */
final class Latency {
    private static final int COLD_RUNS = 31;
    private static final int WARM_UP_REQUESTS = 200;
    private static final int REQUESTS = 201;

    private Latency() {}

    static void measure(Lab lab) throws IOException, InterruptedException {
        Path label = lab.project("examples/shipping-label.pgl");
        double hello = lab.time(
                        new ProcessBuilder(
                                "java",
                                "-cp",
                                lab.project("bench/target/classes").toString(),
                                Hello.class.getName()),
                        COLD_RUNS)
                .seconds();
        double png = lab.time(lab.render(label, "label.png"), COLD_RUNS).seconds();
        double pdf = lab.time(lab.render(label, "label.pdf"), COLD_RUNS).seconds();
        double preview = preview(lab, label);
        Table.head("One shipping label", "Time", "Compared");
        Table.row("Java hello-world", Table.milliseconds(hello), "");
        Table.row("Cold, to PNG", Table.milliseconds(png), Table.ratio(png / hello) + " hello-world");
        Table.row("Cold, to PDF", Table.milliseconds(pdf), Table.ratio(pdf / hello) + " hello-world");
        Table.row("Warm preview over HTTP, to PNG", Table.milliseconds(preview), Table.ratio(preview / png) + " cold");
    }

    private static double preview(Lab lab, Path label) throws IOException, InterruptedException {
        Process server = new ProcessBuilder(
                        lab.project("platen").toString(),
                        "serve",
                        "--spool",
                        lab.scratch("spool").toString(),
                        "--http-port",
                        "0",
                        "--raw-port",
                        "0",
                        "--lpd-port",
                        "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String announcement = server.inputReader(StandardCharsets.UTF_8).readLine();
            if (announcement == null) {
                throw new IOException("the server did not start");
            }
            URI uri = URI.create(
                    announcement.substring(announcement.indexOf("http://")) + "api/render?format=png&dpi=300");
            return medianResponse(HttpRequest.newBuilder(uri)
                    .POST(HttpRequest.BodyPublishers.ofFile(label))
                    .build());
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private static double medianResponse(HttpRequest request) throws IOException, InterruptedException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        double[] seconds = new double[REQUESTS];
        for (int i = -WARM_UP_REQUESTS; i < REQUESTS; i++) {
            long start = System.nanoTime();
            int status = client.send(request, HttpResponse.BodyHandlers.ofByteArray())
                    .statusCode();
            seconds[Math.max(0, i)] = (System.nanoTime() - start) / 1e9;
            if (status != 200) {
                throw new IOException("the preview failed with status " + status);
            }
        }
        return Lab.median(seconds);
    }
}
