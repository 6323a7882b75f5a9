package dev.platen.server.internal.ports;

import dev.platen.server.internal.spool.Ending;
import java.io.Closeable;
import java.io.IOException;
import java.net.SocketOption;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/** A host's connection to a print port. One thread reads; any may write, or ask for the end. */
final class Connection implements Closeable {
    /** A host that has vanished is found after a minute of silence and six probes, ten seconds apart. */
    private static final Map<SocketOption<Integer>, Integer> KEEP_ALIVE = Map.of(
            ExtendedSocketOptions.TCP_KEEPIDLE, 60,
            ExtendedSocketOptions.TCP_KEEPINTERVAL, 10,
            ExtendedSocketOptions.TCP_KEEPCOUNT, 6);

    private static final int BUFFER_BYTES = 1 << 16;

    /** More than a system buffers for one connection: 6 MiB on Linux, unless it is tuned. */
    private static final long MAX_DRAINED_BYTES = 32 << 20;

    private final SocketChannel channel;
    private final Selector selector;
    private final String client;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).flip();
    private volatile @Nullable Ending requested;
    private volatile @Nullable Ending ending;
    private volatile long lastArrival = System.nanoTime();
    private volatile boolean isWaiting;

    /** What may still be read once the end is asked for: all that had arrived, but no more of a host that sends on. */
    private long drainable = MAX_DRAINED_BYTES;

    Connection(SocketChannel channel) throws IOException {
        this.channel = channel;
        this.client = channel.socket().getInetAddress().getHostAddress();
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        for (Map.Entry<SocketOption<Integer>, Integer> option : KEEP_ALIVE.entrySet()) {
            if (channel.supportedOptions().contains(option.getKey())) {
                channel.setOption(option.getKey(), option.getValue());
            }
        }
        // A sender takes an orderly close for success. Until then any end, kill -9 included, must be a reset.
        channel.setOption(StandardSocketOptions.SO_LINGER, 0);
        channel.configureBlocking(false);
        this.selector = Selector.open();
        channel.register(selector, SelectionKey.OP_READ);
    }

    String client() {
        return client;
    }

    /** Waits for some bytes however long it takes, or gives -1 when the connection has an {@link #ending()}. */
    int read(byte[] target, int most) {
        if (!await(Duration.ZERO)) {
            return -1;
        }
        int count = Math.min(most, buffer.remaining());
        buffer.get(target, 0, count);
        return count;
    }

    int read() {
        return await(Duration.ZERO) ? buffer.get() & 0xFF : -1;
    }

    /** Whether a byte arrives within some time, or with zero at all. */
    boolean await(Duration patience) {
        try {
            for (long start = System.nanoTime(); !buffer.hasRemaining() && ending == null && !fill(); ) {
                long left = patience.minusNanos(System.nanoTime() - start).toMillis();
                if (ending != null || (!patience.isZero() && left <= 0)) {
                    break;
                }
                isWaiting = true;
                selector.select(key -> {}, Math.max(0, left));
                isWaiting = false;
            }
        } catch (IOException e) {
            ending = Ending.RESET;
        }
        return buffer.hasRemaining();
    }

    private boolean fill() throws IOException {
        Ending wanted = requested;
        int count;
        try {
            count = channel.read(buffer.clear());
        } finally {
            buffer.flip();
        }
        drainable -= wanted == null ? 0 : count;
        if (count < 0) {
            // A write that met the reset has taken the error, so that reading sees only an end.
            ending = wanted == Ending.RESET ? wanted : Ending.CLOSED;
        } else if (wanted != null && (count == 0 || drainable <= 0)) {
            ending = wanted;
        }
        if (count > 0) {
            lastArrival = System.nanoTime();
        }
        return count > 0;
    }

    /** How the connection came to an end, once reading has given -1. */
    Ending ending() {
        Ending how = ending;
        if (how == null) {
            throw new IllegalStateException("the connection is still open");
        }
        return how;
    }

    /** Lets reading end as soon as it has had all that has arrived. */
    void end(Ending why) {
        if (requested == null) {
            requested = why;
        }
        selector.wakeup();
    }

    /** Whether the server has asked for the end. */
    boolean isLeaving() {
        return requested != null;
    }

    /** How long the host has kept the server waiting, in nanoseconds; 0 while the server is the one that is busy. */
    long idleNanos() {
        return isWaiting && !isLeaving() ? System.nanoTime() - lastArrival : 0;
    }

    /** Never waits: a host that does not read its answers, or has gone, loses them and holds up nothing. */
    void write(byte[] bytes) {
        try {
            channel.write(ByteBuffer.wrap(bytes));
        } catch (IOException hostGone) {
            end(Ending.RESET);
        }
    }

    void write(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Lets the connection end in an orderly close, which tells the sender that all it sent is safe. */
    void succeed() throws IOException {
        channel.setOption(StandardSocketOptions.SO_LINGER, -1);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            selector.close();
        }
    }
}
