package check;

import dev.platen.Platen;
import dev.platen.server.PrintServer;
import dev.platen.server.ServerOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.ModuleDescriptor;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Uses what a module could hide: services, resources, fonts and reflection. Takes a folder to write to, and jobs. */
public final class ModuleCheck {
    private ModuleCheck() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        List<Path> jobs = List.of(args).stream().skip(1).map(Path::of).toList();
        checkDescriptors();
        for (Path job : jobs) {
            for (String format : List.of("pdf", "tiff")) {
                try (InputStream in = Files.newInputStream(job);
                        OutputStream out = Files.newOutputStream(folder.resolve(job.getFileName() + "." + format))) {
                    Platen.create().render(in, format, out);
                }
            }
        }
        // The second start reads the spool that the first has written.
        checkServer(folder.resolve("spool"), jobs);
        checkServer(folder.resolve("spool"), List.of());
    }

    private static void checkDescriptors() {
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.getName().startsWith("dev.platen")) {
                ModuleDescriptor descriptor = module.getDescriptor();
                require(!descriptor.isAutomatic(), module + " has no descriptor");
                for (String name : descriptor.packages()) {
                    boolean isCode =
                            module.getClassLoader().getResource(name.replace('.', '/') + "/package-info.class") != null;
                    boolean isApi = isCode && !name.contains(".internal");
                    require(module.isExported(name) == isApi, name + (isApi ? " is not exported" : " is exported"));
                }
            }
        }
    }

    private static void checkServer(Path spool, List<Path> jobs) throws IOException, InterruptedException {
        ServerOptions options = new ServerOptions(spool).httpPort(0).rawPort(0).lpdPort(0);
        try (PrintServer server = PrintServer.start(Platen.create(), options)) {
            String site = "http://127.0.0.1:" + server.httpPort();
            for (Path job : jobs) {
                try (Socket host = new Socket("127.0.0.1", server.rawPort())) {
                    Files.copy(job, host.getOutputStream());
                    host.shutdownOutput();
                    host.getInputStream().readAllBytes();
                }
                for (String route : List.of("/api/render", "/api/tokens")) {
                    send(HttpRequest.newBuilder(URI.create(site + route)).POST(HttpRequest.BodyPublishers.ofFile(job)));
                }
            }
            for (String route : List.of("/", "/api/jobs", "/api/jobs/1", "/api/printer", "/health", "/metrics")) {
                send(HttpRequest.newBuilder(URI.create(site + route)));
            }
        }
    }

    private static void send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer =
                HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
        require(answer.statusCode() == 200, answer + ": " + answer.body());
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(fault);
        }
    }
}
