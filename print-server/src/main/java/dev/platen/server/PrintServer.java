package dev.platen.server;

import dev.platen.Platen;
import dev.platen.server.internal.http.Access;
import dev.platen.server.internal.http.JobRoutes;
import dev.platen.server.internal.http.LabelaryRoutes;
import dev.platen.server.internal.http.MonitorRoutes;
import dev.platen.server.internal.http.PreviewRoutes;
import dev.platen.server.internal.http.PreviewRunner;
import dev.platen.server.internal.http.QueueRoutes;
import dev.platen.server.internal.http.Router;
import dev.platen.server.internal.http.WebPage;
import dev.platen.server.internal.http.WebServer;
import dev.platen.server.internal.journal.JournalCutter;
import dev.platen.server.internal.journal.Recovery;
import dev.platen.server.internal.monitor.Health;
import dev.platen.server.internal.monitor.Metrics;
import dev.platen.server.internal.monitor.Worker;
import dev.platen.server.internal.ports.AllowedHosts;
import dev.platen.server.internal.ports.LpdProtocol;
import dev.platen.server.internal.ports.PrintPort;
import dev.platen.server.internal.ports.Protocol;
import dev.platen.server.internal.ports.RawProtocol;
import dev.platen.server.internal.printer.JobRenderer;
import dev.platen.server.internal.printer.Watchdog;
import dev.platen.server.internal.queue.FolderWatcher;
import dev.platen.server.internal.queue.JobActions;
import dev.platen.server.internal.queue.QueueContext;
import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.spool.DiskCheck;
import dev.platen.server.internal.spool.Retention;
import dev.platen.server.internal.spool.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/**
 * A running virtual printer: queues with their print ports, and a web page with its API.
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
    private final Health health = new Health();
    private final Map<String, Integer> rawPorts = new LinkedHashMap<>();
    private int httpPort;
    private int lpdPort;

    private PrintServer() {}

    /**
     * Opens the spool and the ports, and renders whatever an earlier run had acknowledged but not finished.
     *
     * @param platen the printer's settings; its memory is what the printer holds besides what jobs download
     * @throws IllegalArgumentException if the options would expose the server without a token, or do not go together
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
        QueueSetup setup = new QueueSetup(options.queues(), options.spool);
        Spool spool = own(Spool.open(options.spool, options.log));
        Watchdog watchdog = own(new Watchdog());
        JobRenderer renderer = new JobRenderer(watchdog, options.renderTimeout);
        QueueContext context = new QueueContext(
                spool,
                renderer,
                options.log,
                new Metrics(),
                options.maxJobSize,
                options.maxQueue,
                options.renderTimeout);
        Queues queues = own(setup.makeQueues(platen, context));
        health.watch(() -> DiskCheck.problems(spool));
        health.watch(queues::problems);

        JournalCutter.Context cutting =
                new JournalCutter.Context(spool, watchdog, options.renderTimeout, options.maxJobSize);
        openPorts(options, setup.rawPorts(), queues, cutting);
        for (int port : rawPorts.values()) {
            setup.refuseLoop(address(options, port));
        }

        Router router = new Router();
        WebPage.register(router);
        PreviewRunner previews = new PreviewRunner(options.maxJobSize, watchdog, options.renderTimeout);
        new PreviewRoutes(platen, queues, previews).register(router);
        new LabelaryRoutes(platen, previews).register(router);
        new JobRoutes(spool, queues, new JobActions(queues, context)).register(router);
        new QueueRoutes(queues, new QueueRoutes.Inputs(lpdPort, rawPorts, setup.watchedFolders()), options.log)
                .register(router);
        new MonitorRoutes(health, context.metrics(), queues, spool).register(router);
        openWebPort(options, router, watchdog);

        queues.start();
        for (FolderWatcher watcher : setup.makeWatchers(queues, context)) {
            health.watch(watcher::problems);
            own(watcher).start();
        }
        Retention retention = new Retention(spool, options.retention, options.keptJobs);
        Worker remover = own(new Worker("removing old jobs", retention::removeSome, options.log));
        health.watch(() -> remover.problem().stream().toList());
        remover.start();
    }

    private void openPorts(
            ServerOptions options, Map<String, Integer> wantedRawPorts, Queues queues, JournalCutter.Context cutting)
            throws IOException {
        Recovery.run(queues, cutting, options.log);
        for (Map.Entry<String, Integer> wanted : wantedRawPorts.entrySet()) {
            JournalCutter cutter =
                    new JournalCutter(queues.named(wanted.getKey()).orElseThrow(), cutting);
            RawProtocol raw = new RawProtocol(cutter, options.idleTimeout, options.maxWait, options.log);
            rawPorts.put(wanted.getKey(), openPrintPort(options, wanted.getValue(), raw));
        }
        lpdPort = openPrintPort(options, options.lpdPort, new LpdProtocol(queues, options.log));
    }

    private int openPrintPort(ServerOptions options, int number, Protocol protocol) throws IOException {
        PrintPort.Policy policy = new PrintPort.Policy(new AllowedHosts(options.allowedHosts), options.maxConnections);
        PrintPort port = own(new PrintPort(address(options, number), protocol, policy, options.log));
        health.watch(port::problems);
        return port.port();
    }

    private void openWebPort(ServerOptions options, Router router, Watchdog watchdog) throws IOException {
        Access access = new Access(options.bind.isLoopbackAddress(), options.hostNames, options.token);
        InetSocketAddress address = address(options, options.httpPort);
        httpPort = own(new WebServer(address, access, router, options.maxConnections, watchdog, options.log))
                .port();
    }

    private static InetSocketAddress address(ServerOptions options, int port) {
        return new InetSocketAddress(options.bind, port);
    }

    private synchronized <P extends Closeable> P own(P part) {
        parts.push(part);
        return part;
    }

    /** The port of the web page and the API. */
    public int httpPort() {
        return httpPort;
    }

    /** The raw port of the first queue that has one, or -1 if none has. */
    public int rawPort() {
        return rawPorts.values().stream().findFirst().orElse(-1);
    }

    /** The raw ports by the names of their queues, in the order of the queues. */
    public Map<String, Integer> rawPorts() {
        return Collections.unmodifiableMap(rawPorts);
    }

    /** The LPD port, which all queues share. */
    public int lpdPort() {
        return lpdPort;
    }

    /** Waits until another thread closes the server. */
    public void awaitClose() throws InterruptedException {
        closed.await();
    }

    /** Stops at once. The next server on the same spool renders what this one had received but not finished. */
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
