package dev.platen.server;

import static dev.platen.server.OptionValues.port;
import static dev.platen.server.OptionValues.positive;

import dev.platen.arrange.Arrangement;
import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.spool.Ticket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link PrintServer} is to run. Each method changes one option and returns this object; a server reads them
 * once, when it starts. Port 0 takes any free port.
 *
 * <p>A server has one queue, named {@code default}, unless it is given {@linkplain #queue others}. Beside those,
 * {@code default} exists only if {@link #rawPort} or {@link #watch} is called here.
 */
public final class ServerOptions {
    /** What is passed on to the next printer. */
    public enum ForwardFormat {
        /** Each page as a picture in a ZPL label, for a Zebra printer. */
        ZPL,
        /** The job as one PDF, for a printer that reads PDF. */
        PDF
    }

    private static final int DEFAULT_RAW_PORT = 9100;
    private static final int MIN_TOKEN_LENGTH = 8;

    final Path spool;
    InetAddress bind = InetAddress.getLoopbackAddress();
    int httpPort = 8080;
    int lpdPort = 5515;

    @Nullable
    String token;

    final List<String> allowedHosts = new ArrayList<>();
    final List<String> hostNames = new ArrayList<>();

    private final QueueOptions defaultQueue = new QueueOptions(Ticket.DEFAULT_QUEUE);
    private final List<QueueOptions> namedQueues = new ArrayList<>();

    Duration retention = Duration.ofDays(30);
    int keptJobs = 100_000;
    long maxJobSize = 256L << 20;
    int maxConnections = 64;
    int maxQueue = 10_000;
    Duration idleTimeout = Duration.ofMillis(250);
    Duration maxWait = Duration.ofMillis(750);
    Duration renderTimeout = Duration.ofMinutes(5);
    Log log = Log.to(System.getLogger("dev.platen.server"));

    /** The defaults, with jobs and printer memory kept in this folder. */
    public ServerOptions(Path spool) {
        this.spool = spool;
    }

    /** The address of all ports. Any but loopback needs a {@link #token}. */
    public ServerOptions bind(InetAddress address) {
        bind = address;
        return this;
    }

    /** The port of the web page and the API. */
    public ServerOptions httpPort(int port) {
        httpPort = port(port);
        return this;
    }

    /** The raw print port of the queue {@code default}. */
    public ServerOptions rawPort(int port) {
        defaultQueue.rawPort(port);
        return this;
    }

    /** The LPD port, which all queues share. */
    public ServerOptions lpdPort(int port) {
        lpdPort = port(port);
        return this;
    }

    /** The secret that every HTTP request must then carry. */
    public ServerOptions token(String secret) {
        if (secret.length() < MIN_TOKEN_LENGTH) {
            throw new IllegalArgumentException("the token needs at least " + MIN_TOKEN_LENGTH + " characters");
        }
        token = secret;
        return this;
    }

    /** Lets an address, a network such as {@code 192.0.2.0/24} or a named host print. Without any, loopback may. */
    public ServerOptions allow(String host) {
        allowedHosts.add(host);
        return this;
    }

    /** Adds a name by which browsers may call this server. */
    public ServerOptions hostName(String name) {
        hostNames.add(name);
        return this;
    }

    /** Adds a queue. */
    public ServerOptions queue(QueueOptions queue) {
        namedQueues.add(queue);
        return this;
    }

    /** Takes each file that appears in a folder as a job for the queue {@code default}, and deletes it there. */
    public ServerOptions watch(Path folder) {
        defaultQueue.watch(folder);
        return this;
    }

    /** As {@link QueueOptions#watchSettle}, for each queue that does not say. */
    public ServerOptions watchSettle(Duration time) {
        defaultQueue.watchSettle(time);
        return this;
    }

    /** Passes each rendered job on to the raw port of another printer, in each queue with no destination of its own. */
    public ServerOptions forward(String host, int port, ForwardFormat format) {
        defaultQueue.forward(host, port, format);
        return this;
    }

    /** As {@link QueueOptions#confirmTimeout}, for each queue that does not say. */
    public ServerOptions confirmTimeout(Duration time) {
        defaultQueue.confirmTimeout(time);
        return this;
    }

    /** Puts each job's PDF in a folder, in each queue with no destination of its own. */
    public ServerOptions deliver(Path folder) {
        defaultQueue.deliver(folder);
        return this;
    }

    /** As {@link QueueOptions#deliverName}, for each queue that does not say. */
    public ServerOptions deliverName(String pattern) {
        defaultQueue.deliverName(pattern);
        return this;
    }

    /** As {@link QueueOptions#arrange}, for each queue that does not say. */
    public ServerOptions arrange(Arrangement pages) {
        defaultQueue.arrange(pages);
        return this;
    }

    /** How long a finished job is kept. */
    public ServerOptions retention(Duration age) {
        retention = positive("retention", age);
        return this;
    }

    /** How many finished jobs are kept at most. */
    public ServerOptions keptJobs(int count) {
        keptJobs = (int) positive("number of jobs kept", count);
        return this;
    }

    /** The size above which a job is refused. */
    public ServerOptions maxJobSize(long bytes) {
        maxJobSize = positive("largest job size", bytes);
        return this;
    }

    /** How many connections each port serves at once. */
    public ServerOptions maxConnections(int count) {
        maxConnections = (int) positive("number of connections", count);
        return this;
    }

    /** How many jobs may wait to be rendered in each queue before more are refused. */
    public ServerOptions maxQueue(int count) {
        maxQueue = (int) positive("length of the queue", count);
        return this;
    }

    /** The silence that ends a raw job, if no page, form or command is half done. The connection stays open. */
    public ServerOptions idleTimeout(Duration time) {
        idleTimeout = positive("idle time", time);
        return this;
    }

    /**
     * How long a finished page on a raw connection waits for more pages to join its job, whatever the {@link
     * #idleTimeout}. A file that arrives at a megabyte a second or more stays in one job however long it takes.
     */
    public ServerOptions maxWait(Duration time) {
        maxWait = positive("wait", time);
        return this;
    }

    /** How long one job or preview may take to render. */
    public ServerOptions renderTimeout(Duration time) {
        renderTimeout = positive("render time", time);
        return this;
    }

    /**
     * Receives a line for each job, refusal and fault, from any thread, in place of the {@linkplain #logger logger}.
     * Lines have no time, and may quote a job's control characters.
     */
    public ServerOptions log(Consumer<String> lines) {
        log = new Log((level, line) -> lines.accept(line));
        return this;
    }

    /** Logs to this logger, in place of the one named {@code dev.platen.server}. */
    public ServerOptions logger(System.Logger logger) {
        log = Log.to(logger);
        return this;
    }

    /** The queues that the server has, each with what it takes over from these options. */
    List<QueueOptions> queues() {
        List<QueueOptions> queues = new ArrayList<>();
        QueueOptions first = defaultQueue.orElse(defaultQueue);
        if (namedQueues.isEmpty() && first.rawPort == null) {
            first.rawPort(DEFAULT_RAW_PORT);
        }
        if (first.rawPort != null || first.watch != null) {
            queues.add(first);
        }
        namedQueues.forEach(queue -> queues.add(queue.orElse(defaultQueue)));
        return queues;
    }
}
