package dev.platen.server.internal.ports;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.queue.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/** A listening print port, with a thread for each connection up to a bound. */
public final class PrintPort implements Closeable {
    /** Who may connect, how many at once, and how long one may stay silent. */
    public record Policy(AllowedHosts allowed, int maxConnections, Duration idle) {}

    private static final int BACKLOG = 256;

    /** A reset can overtake unread bytes at the sender, so a refusal is given a moment to be read. */
    private static final long REFUSAL_MILLIS = 50;

    private final ServerSocket listener = new ServerSocket();
    private final Protocol protocol;
    private final Policy policy;
    private final Log log;
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public PrintPort(InetSocketAddress address, Protocol protocol, Policy policy, Log log) throws IOException {
        this.protocol = protocol;
        this.policy = policy;
        this.log = log;
        try {
            listener.setReuseAddress(true);
            listener.bind(address, BACKLOG);
        } catch (IOException e) {
            listener.close();
            throw new IOException(
                    "cannot open the " + protocol.name() + " port " + address.getPort() + " on "
                            + address.getHostString() + ": " + e.getMessage(),
                    e);
        }
        threads.execute(this::acceptConnections);
    }

    public int port() {
        return listener.getLocalPort();
    }

    private void acceptConnections() {
        while (!listener.isClosed()) {
            try {
                admit(listener.accept());
            } catch (IOException e) {
                if (!listener.isClosed()) {
                    log.warning("the " + protocol.name() + " port could not take a connection: " + e.getMessage());
                    pause();
                }
            }
        }
    }

    private void admit(Socket socket) throws IOException {
        try {
            Connection connection = new Connection(socket, policy.idle());
            if (!policy.allowed().contains(socket.getInetAddress())) {
                refuse(connection, "this host is not on the list of allowed hosts (--allow)");
            } else if (open.size() >= policy.maxConnections()) {
                refuse(
                        connection,
                        "the printer has " + policy.maxConnections()
                                + " connections already (--max-connections); try again later");
            } else {
                open.add(socket);
                threads.execute(() -> serve(socket, connection));
                return;
            }
        } catch (IOException | RejectedExecutionException e) {
            log.warning("a " + protocol.name() + " connection ended before it began: " + e.getMessage());
        }
        socket.close();
    }

    private void serve(Socket socket, Connection connection) {
        try (socket) {
            try {
                protocol.converse(connection);
                connection.succeed();
            } catch (Refusal e) {
                refuse(connection, String.valueOf(e.getMessage()));
            } catch (IOException e) {
                refuse(connection, "the job could not be taken: " + e.getMessage());
            } finally {
                open.remove(socket);
            }
        } catch (IOException senderGone) {
            // The refusal is in the log, and nobody is left to tell.
        }
    }

    private void refuse(Connection connection, String reason) throws IOException {
        log.warning("refused " + connection.client() + " on the " + protocol.name() + " port: " + reason);
        connection.write(protocol.refusal(reason));
        pause();
    }

    private static void pause() {
        try {
            Thread.sleep(REFUSAL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Resets the connections that are open, so that their senders try again. */
    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdown();
        for (Socket socket : open) {
            socket.close();
        }
        try {
            threads.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
