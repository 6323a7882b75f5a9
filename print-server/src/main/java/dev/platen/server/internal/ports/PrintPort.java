package dev.platen.server.internal.ports;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Problem;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Ending;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A listening print port, with a thread for each connection up to a bound. */
public final class PrintPort implements Closeable {
    /** Who may connect, and how many at once. */
    public record Policy(AllowedHosts allowed, int maxConnections) {}

    private static final int BACKLOG = 256;

    /** A reset can overtake unread bytes at the sender, so a refusal is given a moment to be read. */
    private static final long PAUSE_MILLIS = 50;

    /** A host that has sent something more recently than this is at work, and keeps its connection. */
    private static final Duration MIN_IDLE = Duration.ofSeconds(1);

    /** How long a new connection waits for another to become idle or to finish. */
    private static final Duration MAX_WAIT_FOR_ROOM = Duration.ofSeconds(3);

    private static final Duration MAX_WAIT_FOR_STOP = Duration.ofSeconds(10);

    private final ServerSocketChannel listener = ServerSocketChannel.open();
    private final int port;
    private final Protocol protocol;
    private final Policy policy;
    private final Log log;
    private final Set<Connection> open = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(this::newThread);
    private volatile @Nullable Throwable death;

    public PrintPort(InetSocketAddress address, Protocol protocol, Policy policy, Log log) throws IOException {
        this.protocol = protocol;
        this.policy = policy;
        this.log = log;
        try {
            listener.setOption(StandardSocketOptions.SO_REUSEADDR, true);
            listener.bind(address, BACKLOG);
        } catch (IOException e) {
            listener.close();
            throw new IOException(
                    "cannot open the " + protocol.name() + " port " + address.getPort() + " on "
                            + address.getHostString() + ": " + e.getMessage(),
                    e);
        }
        port = listener.socket().getLocalPort();
        threads.execute(this::acceptConnections);
    }

    public int port() {
        return port;
    }

    /** That a thread has died. The port may be deaf since, or a connection's journal may wait for the next start. */
    public List<Problem> problems() {
        Throwable cause = death;
        return cause == null ? List.of() : List.of(Problem.failing(hasDied() + ": " + cause + "; restart the server"));
    }

    private String hasDied() {
        return "a thread of the " + protocol.name() + " port " + port + " has died";
    }

    private Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "platen " + protocol.name() + " port");
        thread.setUncaughtExceptionHandler((dead, cause) -> {
            death = cause;
            log.error(hasDied(), cause);
        });
        return thread;
    }

    private void acceptConnections() {
        while (listener.isOpen()) {
            try {
                admit(listener.accept());
            } catch (IOException | OutOfMemoryError e) {
                if (listener.isOpen()) {
                    log.error("the " + protocol.name() + " port could not take a connection", e);
                    pause();
                }
            }
        }
    }

    private void admit(SocketChannel channel) throws IOException {
        Connection connection;
        try {
            connection = new Connection(channel);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        if (!policy.allowed().contains(channel.socket().getInetAddress())) {
            refuse(connection, "this host is not on the list of allowed hosts (--allow)");
        } else if (!makeRoom()) {
            refuse(
                    connection,
                    "the printer has " + policy.maxConnections()
                            + " busy connections already (--max-connections); try again later");
        } else if (start(connection)) {
            return;
        }
        connection.close();
    }

    private boolean start(Connection connection) {
        open.add(connection);
        try {
            threads.execute(() -> serve(connection));
            return true;
        } catch (RejectedExecutionException stopping) {
            open.remove(connection);
            return false;
        }
    }

    /** Waits for a free place, which a full port makes by ending its longest idle connection. */
    private boolean makeRoom() {
        for (long start = System.nanoTime(); open.size() >= policy.maxConnections(); pause()) {
            if (System.nanoTime() - start > MAX_WAIT_FOR_ROOM.toNanos() || !listener.isOpen()) {
                return false;
            }
            // One that is leaving may need long to make jobs of its bytes, so its place is free at once.
            if (open.size() < 2L * policy.maxConnections() && (staying() < policy.maxConnections() || displace())) {
                return true;
            }
        }
        return true;
    }

    private long staying() {
        return open.stream().filter(connection -> !connection.isLeaving()).count();
    }

    private boolean displace() {
        Connection idlest = null;
        long longest = MIN_IDLE.toNanos();
        for (Connection connection : open) {
            long idle = connection.idleNanos();
            if (idle >= longest) {
                idlest = connection;
                longest = idle;
            }
        }
        if (idlest != null) {
            log.warning("the " + protocol.name() + " port is full (--max-connections), so the connection of "
                    + idlest.client() + " is closed after " + TimeUnit.NANOSECONDS.toSeconds(longest)
                    + " s of silence; what it sent is kept");
            idlest.end(Ending.DISPLACED);
        }
        return idlest != null;
    }

    private void serve(Connection connection) {
        try (connection) {
            try {
                if (protocol.converse(connection)) {
                    connection.succeed();
                }
            } catch (Refusal e) {
                refuse(connection, String.valueOf(e.getMessage()));
            } catch (IOException e) {
                refuse(connection, "the job could not be taken: " + Log.reason(e));
            } finally {
                open.remove(connection);
            }
        } catch (IOException e) {
            log.error("the connection of " + connection.client() + " could not be closed", e);
        }
    }

    private void refuse(Connection connection, String reason) {
        log.warning("refused " + connection.client() + " on the " + protocol.name() + " port: " + reason);
        connection.write(protocol.refusal(reason));
        pause();
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Keeps what the open connections have sent, and resets them, so that their senders know of the stop. */
    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdown();
        protocol.stop();
        open.forEach(connection -> connection.end(Ending.STOPPED));
        try {
            threads.awaitTermination(MAX_WAIT_FOR_STOP.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
