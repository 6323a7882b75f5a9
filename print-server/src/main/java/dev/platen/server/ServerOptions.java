package dev.platen.server;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link PrintServer} is to run. Each method changes one option and returns this object; a server reads them
 * once, when it starts. Port 0 takes any free port.
 */
public final class ServerOptions {
    /** What is passed on to the next printer. */
    public enum ForwardFormat {
        ZPL,
        PDF
    }

    private static final int HIGHEST_PORT = 65_535;
    private static final int SHORTEST_TOKEN = 8;

    final Path spool;
    InetAddress bind = InetAddress.getLoopbackAddress();
    int httpPort = 8080;
    int rawPort = 9100;
    int lpdPort = 5515;

    @Nullable
    String token;

    final List<String> allowedHosts = new ArrayList<>();
    final List<String> hostNames = new ArrayList<>();

    @Nullable
    InetSocketAddress forwardTo;

    ForwardFormat forwardFormat = ForwardFormat.ZPL;
    Duration retention = Duration.ofDays(30);
    int keptJobs = 100_000;
    long maxJobSize = 256L << 20;
    int maxConnections = 64;
    int maxQueue = 10_000;
    Duration idleTimeout = Duration.ofSeconds(15);
    Duration renderTimeout = Duration.ofMinutes(5);
    Consumer<String> log = line -> {};

    /** The defaults, with jobs and printer memory kept in this folder. */
    public ServerOptions(Path spool) {
        this.spool = spool;
    }

    /** The address of all three ports. Any but loopback needs a {@link #token}. */
    public ServerOptions bind(InetAddress address) {
        bind = address;
        return this;
    }

    public ServerOptions httpPort(int port) {
        httpPort = port(port);
        return this;
    }

    public ServerOptions rawPort(int port) {
        rawPort = port(port);
        return this;
    }

    public ServerOptions lpdPort(int port) {
        lpdPort = port(port);
        return this;
    }

    /** The secret that every HTTP request must then carry. */
    public ServerOptions token(String secret) {
        if (secret.length() < SHORTEST_TOKEN) {
            throw new IllegalArgumentException("the token needs at least " + SHORTEST_TOKEN + " characters");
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

    /** Passes each rendered job on to the raw port of another printer. */
    public ServerOptions forward(String host, int port, ForwardFormat format) {
        forwardTo = InetSocketAddress.createUnresolved(host, port(port));
        forwardFormat = format;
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

    public ServerOptions maxJobSize(long bytes) {
        maxJobSize = positive("largest job size", bytes);
        return this;
    }

    /** How many connections each port serves at once. */
    public ServerOptions maxConnections(int count) {
        maxConnections = (int) positive("number of connections", count);
        return this;
    }

    /** How many jobs may wait to be rendered before more are refused. */
    public ServerOptions maxQueue(int count) {
        maxQueue = (int) positive("length of the queue", count);
        return this;
    }

    /** The silence that ends a raw job. */
    public ServerOptions idleTimeout(Duration time) {
        idleTimeout = positive("idle time", time);
        return this;
    }

    /** How long one job or preview may take to render. */
    public ServerOptions renderTimeout(Duration time) {
        renderTimeout = positive("render time", time);
        return this;
    }

    /** Receives a line for each job, refusal and fault, from any thread. Lines may quote a job's control characters. */
    public ServerOptions log(Consumer<String> lines) {
        log = lines;
        return this;
    }

    private static int port(int port) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new IllegalArgumentException("a port is a number from 0 to " + HIGHEST_PORT + ", not " + port);
        }
        return port;
    }

    private static long positive(String what, long value) {
        if (value < 1) {
            throw new IllegalArgumentException("the " + what + " must be above zero");
        }
        return value;
    }

    private static Duration positive(String what, Duration time) {
        positive(what, time.toMillis());
        return time;
    }
}
