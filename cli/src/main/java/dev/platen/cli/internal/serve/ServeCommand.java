package dev.platen.cli.internal.serve;

import dev.platen.PdfOptions;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.cli.internal.job.Engine;
import dev.platen.cli.internal.job.Reporter;
import dev.platen.cli.internal.settings.DocumentOptions;
import dev.platen.cli.internal.settings.PrinterOptions;
import dev.platen.cli.internal.settings.RenderOptions;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.ExitStatus;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Subcommand;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.server.PrintServer;
import dev.platen.server.QueueOptions;
import dev.platen.server.ServerOptions;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.cli.Option;

/** Runs the virtual printer until the process is stopped. */
public final class ServeCommand implements Subcommand {
    /**
     * The JDK's HTTP server takes these only as properties of the whole JVM, so the command sets them and the library
     * does not. A value given in JAVA_OPTS stands.
     */
    private static final Map<String, String> HTTP_PROPERTIES = Map.of(
            "sun.net.httpserver.nodelay", "true",
            "sun.net.httpserver.maxReqTime", "120",
            "jdk.httpserver.maxConnections", "1024");

    @Override
    public String name() {
        return "serve";
    }

    @Override
    public Usage usage() {
        return new Usage(
                "Run a virtual printer with a live preview in the browser",
                "--spool DIR | --config FILE.json",
                "Takes jobs on a raw port, by LPD, over HTTP and from a folder. It keeps each with its PDF and report in DIR, and can send it on to a printer or a folder. Like a printer, it remembers forms, logos, permanent fonts and macros. Its web page previews a job as you type.",
                List.of(
                        ServeOptions.SERVER,
                        RouteOptions.OPTIONS,
                        ServeOptions.ACCESS,
                        ServeOptions.BOUNDS,
                        RenderOptions.OPTIONS,
                        DocumentOptions.OPTIONS,
                        PrinterOptions.OPTIONS),
                List.of(
                        "serve --spool spool",
                        "serve --spool spool --forward zebra.example:9100 --forward-format zpl --dpi 203",
                        "serve --spool spool --watch in --deliver out",
                        "serve --config platen.json",
                        "serve --spool spool --bind 0.0.0.0 --allow 192.0.2.0/24 --token \"$SECRET\""));
    }

    @Override
    public ExitStatus run(Arguments arguments, Console console) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "'" + arguments.operands().get(0) + "' is not an option; give the folder as --spool DIR");
        }
        List<Option> known = optionsOf(usage().sections()).stream()
                .filter(option -> !option.equals(ServeOptions.CONFIG))
                .toList();
        List<Option> ofQueue = optionsOf(
                List.of(RouteOptions.OPTIONS, RenderOptions.OPTIONS, DocumentOptions.OPTIONS, PrinterOptions.OPTIONS));
        ConfigFile.Config config = arguments
                .get(ServeOptions.CONFIG)
                .map(file -> ConfigFile.read(Arguments.path(file), known, ofQueue))
                .orElse(ConfigFile.Config.EMPTY);
        OptionSet given = OptionSet.of(arguments, known).over(config.server());
        Arguments merged = given.read(usage(), Function.identity());
        Reporter reporter = new Reporter(arguments, console);
        ServerOptions options = given.read(usage(), ServeOptions::from).logger(new ConsoleLogger(console));
        Engine engine = printer(given, reporter);
        for (ConfigFile.Queue queue : config.queues()) {
            options.queue(queue(queue, given, engine.platen(), reporter));
        }
        return serve(engine.platen(), options.arrange(engine.arrangement()), merged, console);
    }

    private static List<Option> optionsOf(List<Usage.Section> sections) {
        return sections.stream().flatMap(section -> section.options().stream()).toList();
    }

    private Engine printer(OptionSet given, Reporter reporter) {
        return given.read(usage(), arguments -> PrinterOptions.engine(arguments, reporter));
    }

    private QueueOptions queue(ConfigFile.Queue queue, OptionSet server, Platen serverPrinter, Reporter reporter) {
        QueueOptions options;
        try {
            options = new QueueOptions(queue.name());
        } catch (IllegalArgumentException e) {
            throw new UsageException(queue.place() + ": " + e.getMessage());
        }
        OptionSet own = queue.options();
        List<Option> printerOptions =
                optionsOf(List.of(RenderOptions.OPTIONS, DocumentOptions.OPTIONS, PrinterOptions.OPTIONS));
        if (!own.only(printerOptions).entries().isEmpty()) {
            // Options override a profile, so the server's would otherwise override the queue's own profile.
            // PDF/A that holds for the whole server must not lapse with it.
            List<Option> inherited = own.has("profile")
                    ? optionsOf(List.of(RenderOptions.OPTIONS, DocumentOptions.OPTIONS)).stream()
                            .filter(option -> !option.equals(DocumentOptions.STATIONERY))
                            .toList()
                    : printerOptions;
            List<Option> butPassword = inherited.stream()
                    .filter(option -> !(option.getLongOpt().startsWith("password-")
                            && (own.has("profile") || own.has("password-file") || own.has("password-env"))))
                    .toList();
            Engine engine = printer(own.over(server.only(butPassword)), reporter);
            options.printer(withPasswordOf(serverPrinter, engine.platen())).arrange(engine.arrangement());
        }
        return own.read(usage(), arguments -> RouteOptions.apply(arguments, options));
    }

    /** A queue that has no password of its own gets the server's, also one from the server's profile. */
    private static Platen withPasswordOf(Platen server, Platen queue) {
        PdfOptions pdf = queue.outputOptions().pdf();
        try {
            return pdf.password()
                    .or(server.outputOptions().pdf()::password)
                    .map(password -> queue.with(queue.outputOptions().withPdf(pdf.withPassword(password))))
                    .orElse(queue);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static ExitStatus serve(Platen platen, ServerOptions options, Arguments arguments, Console console) {
        HTTP_PROPERTIES.forEach(System.getProperties()::putIfAbsent);
        try (PrintServer server = PrintServer.start(platen, options)) {
            announce(server, arguments, console);
            server.awaitClose();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        } catch (FileSystemException e) {
            throw FileProblem.writing(arguments.required(ServeOptions.SPOOL), e);
        } catch (IOException e) {
            throw FileProblem.refused("platen serve", String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.OK;
    }

    private static void announce(PrintServer server, Arguments arguments, Console console) throws IOException {
        String address = arguments.get(ServeOptions.BIND).orElse("127.0.0.1");
        String host = address.contains(":") && !address.startsWith("[") ? "[" + address + "]" : address;
        console.println("Web page  http://" + host + ":" + server.httpPort() + "/");
        for (Map.Entry<String, Integer> raw : server.rawPorts().entrySet()) {
            String queue = raw.getKey().equals("default") ? "" : "  (queue " + raw.getKey() + ")";
            console.println("Raw port  " + host + ":" + raw.getValue() + queue);
        }
        console.println("LPD port  " + host + ":" + server.lpdPort());
        console.out().flush();
        if (arguments.has(ServeOptions.BIND) && !arguments.has(ServeOptions.ALLOW)) {
            console.say("platen serve", Severity.NOTE, "only this machine may print; --allow names other hosts");
        }
    }
}
