package dev.platen.server.internal.send;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;

/** A connection to a printer, on which every wait has an end and can be called off. What the printer says is dropped. */
final class PrinterConnection implements Closeable {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

    /** How soon a wait notices that the job was cancelled. */
    private static final long CHECK_MILLIS = 200;

    /** The system would take megabytes, and a job would count as written while the printer has hardly any of it. */
    private static final int SEND_BUFFER_BYTES = 1 << 16;

    private final Destination.Attempt attempt;
    private final Selector selector = Selector.open();
    private final SocketChannel channel = SocketChannel.open();
    private final ByteBuffer replies = ByteBuffer.allocate(4096);
    private boolean closedByPrinter;

    PrinterConnection(Destination.Attempt attempt) throws IOException {
        this.attempt = attempt;
    }

    /** Connects, and returns how long that took. */
    Duration connect(InetSocketAddress address) throws IOException {
        channel.setOption(StandardSocketOptions.SO_SNDBUF, SEND_BUFFER_BYTES).configureBlocking(false);
        long start = System.nanoTime();
        channel.connect(address);
        while (!channel.finishConnect()) {
            if (!await(SelectionKey.OP_CONNECT, start, CONNECT_TIMEOUT)) {
                throw new IOException("the printer did not answer within " + CONNECT_TIMEOUT.toSeconds() + " s");
            }
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }

    void write(ByteBuffer bytes, Duration maxStall) throws IOException {
        long lastProgress = System.nanoTime();
        while (bytes.hasRemaining()) {
            // A printer that reports its status stops reading when nobody reads the reports.
            dropReplies();
            if (channel.write(bytes) > 0) {
                lastProgress = System.nanoTime();
                attempt.progressed();
            } else if (!await(
                    SelectionKey.OP_WRITE | (closedByPrinter ? 0 : SelectionKey.OP_READ), lastProgress, maxStall)) {
                throw new IOException("the printer read nothing for " + maxStall.toMinutes() + " minutes");
            }
        }
    }

    /** Tells the printer that the job is whole. Throws if it has closed already, which then confirms nothing. */
    void endJob() throws IOException {
        channel.shutdownOutput();
        if (closedByPrinter) {
            throw new IOException("the printer closed it before the end of the job");
        }
    }

    /** Whether the printer closes its side in good order within a time. A reset is an exception. */
    boolean closesWithin(Duration time) throws IOException {
        long start = System.nanoTime();
        do {
            dropReplies();
        } while (!closedByPrinter && await(SelectionKey.OP_READ, start, time));
        return closedByPrinter;
    }

    private void dropReplies() throws IOException {
        closedByPrinter |= channel.read(replies.clear()) < 0;
    }

    /** Waits a little for the channel, or returns false if the time since {@code start} is used up. */
    private boolean await(int operations, long start, Duration time) throws IOException {
        attempt.checkWanted();
        long leftMillis = time.minusNanos(System.nanoTime() - start).toMillis();
        if (leftMillis <= 0) {
            return false;
        }
        channel.register(selector, operations);
        selector.select(ready -> {}, Math.min(leftMillis, CHECK_MILLIS));
        return true;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            selector.close();
        }
    }
}
