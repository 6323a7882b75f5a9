package dev.platen.cli.internal.serve;

import dev.platen.Platen;
import dev.platen.cli.internal.job.Reporter;
import dev.platen.cli.internal.settings.PrinterOptions;
import dev.platen.cli.internal.settings.RenderOptions;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Command;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.ExitStatus;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.server.PrintServer;
import dev.platen.server.ServerOptions;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;

/** Runs the virtual printer until the process is stopped. */
public final class ServeCommand implements Command {
    @Override
    public String name() {
        return "serve";
    }

    @Override
    public String summary() {
        return "Run a virtual printer with a live preview in the browser";
    }

    @Override
    public Usage usage() {
        return new Usage(
                "--spool DIR",
                "Takes jobs on a raw port and by LPD, and keeps each with its PDF and report in DIR. Like a printer, it remembers forms, logos, permanent fonts and macros. Its web page previews a job as you type.",
                List.of(
                        ServeOptions.SERVER,
                        ServeOptions.ACCESS,
                        ServeOptions.BOUNDS,
                        RenderOptions.OPTIONS,
                        PrinterOptions.OPTIONS),
                List.of(
                        "serve --spool spool",
                        "serve --spool spool --forward zebra.example:9100 --forward-format zpl --dpi 203",
                        "serve --spool spool --bind 0.0.0.0 --allow 192.0.2.0/24 --token \"$SECRET\""));
    }

    @Override
    public ExitStatus run(Arguments arguments, Console console) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "'" + arguments.operands().get(0) + "' is not an option; give the folder as --spool DIR");
        }
        ServerOptions options = ServeOptions.from(arguments).log(console::say);
        Platen platen = Platen.create(PrinterOptions.from(arguments, new Reporter(arguments, console)))
                .with(RenderOptions.from(arguments));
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
        console.println("Raw port  " + host + ":" + server.rawPort());
        console.println("LPD port  " + host + ":" + server.lpdPort());
        console.out().flush();
        if (arguments.has(ServeOptions.BIND) && !arguments.has(ServeOptions.ALLOW)) {
            console.say("platen serve", Console.Tone.NOTE, "only this machine may print; --allow names other hosts");
        }
    }
}
