package dev.platen.server;

import dev.platen.Platen;
import dev.platen.server.internal.http.Access;
import dev.platen.server.internal.http.JobRoutes;
import dev.platen.server.internal.http.PreviewRoutes;
import dev.platen.server.internal.http.Router;
import dev.platen.server.internal.http.WebPage;
import dev.platen.server.internal.http.WebServer;
import dev.platen.server.internal.ports.AllowedHosts;
import dev.platen.server.internal.ports.Intake;
import dev.platen.server.internal.ports.LpdProtocol;
import dev.platen.server.internal.ports.PrintPort;
import dev.platen.server.internal.ports.RawProtocol;
import dev.platen.server.internal.printer.Forwarder;
import dev.platen.server.internal.printer.JobRenderer;
import dev.platen.server.internal.printer.Printer;
import dev.platen.server.internal.printer.Watchdog;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * A running virtual printer: a raw port, an LPD port, and a web page with its API.
 *
 * <pre>{@code
 * try (PrintServer server = PrintServer.start(Platen.create(), new ServerOptions(Path.of("spool")))) {
 *     server.awaitClose();
 * }
 * }</pre>
 */
public final class PrintServer implements AutoCloseable {
    private final Deque<Closeable> parts = new ArrayDeque<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private int httpPort;
    private int rawPort;
    private int lpdPort;

    private PrintServer() {}

    /**
     * Opens the spool and the ports, and renders whatever an earlier run had acknowledged but not finished.
     *
     * @param platen the printer's settings; its memory is what the printer holds besides what jobs download
     * @throws IllegalArgumentException if the options would expose the server without a token
     */
    public static PrintServer start(Platen platen, ServerOptions options) throws IOException {
        if (!options.bind.isLoopbackAddress() && options.token == null) {
            throw new IllegalArgumentException("on " + options.bind.getHostAddress()
                    + " other machines can reach the web page, so it needs a token (--token or PLATEN_TOKEN)");
        }
        PrintServer server = new PrintServer();
        try {
            server.assemble(platen, options);
            return server;
        } catch (IOException | RuntimeException e) {
            server.close();
            throw e;
        }
    }

    private void assemble(Platen platen, ServerOptions options) throws IOException {
        PrintPort.Policy policy = new PrintPort.Policy(
                new AllowedHosts(options.allowedHosts), options.maxConnections, options.idleTimeout);
        Spool spool = own(Spool.open(options.spool, options.log));
        Watchdog watchdog = own(new Watchdog());
        InetSocketAddress target = options.forwardTo;
        Forwarder forwarder = target == null ? null : own(new Forwarder(spool, target, watchdog, options.log));
        JobRenderer renderer = new JobRenderer(platen, forwardedFile(options), watchdog, options.renderTimeout);
        Printer printer = own(new Printer(
                spool, renderer, forwarder, new Printer.Retention(options.retention, options.keptJobs), options.log));

        Intake intake = new Intake(spool, printer, options.maxJobSize, options.maxQueue);
        rawPort = own(new PrintPort(address(options, options.rawPort), new RawProtocol(intake), policy, options.log))
                .port();
        lpdPort = own(new PrintPort(address(options, options.lpdPort), new LpdProtocol(intake), policy, options.log))
                .port();
        if (forwarder != null) {
            forwarder.refuseLoop(address(options, rawPort));
        }

        Router router = new Router();
        WebPage.register(router);
        new PreviewRoutes(platen, options.maxJobSize, watchdog, options.renderTimeout).register(router);
        new JobRoutes(spool, printer, rawPort, lpdPort).register(router);
        Access access = new Access(options.bind.isLoopbackAddress(), options.hostNames, options.token);
        httpPort = own(new WebServer(
                        address(options, options.httpPort), access, router, options.maxConnections, options.log))
                .port();

        printer.start();
    }

    private static @Nullable String forwardedFile(ServerOptions options) {
        if (options.forwardTo == null) {
            return null;
        }
        return options.forwardFormat == ServerOptions.ForwardFormat.ZPL ? SpooledJob.ZPL : SpooledJob.PDF;
    }

    private static InetSocketAddress address(ServerOptions options, int port) {
        return new InetSocketAddress(options.bind, port);
    }

    private synchronized <P extends Closeable> P own(P part) {
        parts.push(part);
        return part;
    }

    public int httpPort() {
        return httpPort;
    }

    public int rawPort() {
        return rawPort;
    }

    public int lpdPort() {
        return lpdPort;
    }

    /** Waits until another thread closes the server. */
    public void awaitClose() throws InterruptedException {
        closed.await();
    }

    /** Stops at once. A job that is being rendered is rendered again by the next server on the same spool. */
    @Override
    public synchronized void close() throws IOException {
        try {
            if (!parts.isEmpty()) {
                try {
                    parts.pop().close();
                } finally {
                    close();
                }
            }
        } finally {
            closed.countDown();
        }
    }
}
