package dev.platen.server.internal.printer;

import dev.platen.server.internal.spool.Delivery;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Passes rendered jobs on to another printer's raw port, in order, and tries until each is taken. A crash between
 * sending a job and noting that it was sent repeats the job, which is better than losing it.
 */
public final class Forwarder implements Closeable {
    private static final int CONNECT_MILLIS = 10_000;

    /** A printer that is out of labels stops reading. It is given long, since a retry prints the start again. */
    private static final Duration LONGEST_STALL = Duration.ofMinutes(30);

    /** Some printers never close their side. */
    private static final int CLOSE_MILLIS = 5_000;

    private final Spool spool;
    private final InetSocketAddress target;
    private final Watchdog watchdog;
    private final Consumer<String> log;
    private final Worker worker;
    private long lastDone;

    public Forwarder(Spool spool, InetSocketAddress target, Watchdog watchdog, Consumer<String> log) {
        this.spool = spool;
        this.target = target;
        this.watchdog = watchdog;
        this.log = log;
        this.worker = new Worker("platen-forwarder", this::sendNext, log);
    }

    /** Refuses a target that is this server's own raw port. */
    public void refuseLoop(InetSocketAddress own) throws IOException {
        if (target.getPort() != own.getPort()) {
            return;
        }
        InetAddress address = resolved().getAddress();
        boolean everywhere = own.getAddress().isAnyLocalAddress();
        if (address != null
                && (address.equals(own.getAddress())
                        || (everywhere
                                && (address.isLoopbackAddress()
                                        || NetworkInterface.getByInetAddress(address) != null)))) {
            throw new IllegalArgumentException("forwarding to " + name() + " would send each job back to this printer");
        }
    }

    void start() {
        worker.start();
    }

    void jobRendered() {
        worker.wake();
    }

    private boolean sendNext() throws IOException {
        for (SpooledJob job : spool.after(lastDone)) {
            if (job.outcome().isEmpty()) {
                return false;
            }
            if (job.awaitsDelivery()) {
                deliver(job, job.delivery().orElseThrow());
                return true;
            }
            lastDone = job.id();
        }
        return false;
    }

    private void deliver(SpooledJob job, Delivery delivery) throws IOException {
        Path file = job.file(delivery.file());
        if (!Files.exists(file)) {
            log.accept("job " + job.id() + " is not forwarded, since its file has been removed from the spool");
            lastDone = job.id();
            return;
        }
        try {
            send(file);
        } catch (IOException e) {
            String reason = e instanceof UnknownHostException
                    ? "the name is not known"
                    : e.getMessage() != null ? e.getMessage() : "it has stopped reading";
            if (!worker.isStopping()) {
                job.record(delivery.afterFailure(reason));
            }
            throw new IOException("job " + job.id() + " could not be forwarded to " + name() + ": " + reason, e);
        }
        job.record(delivery.afterSuccess());
        log.accept("job " + job.id() + " forwarded to " + name());
    }

    private void send(Path file) throws IOException {
        // Unlike a plain socket's, a channel's blocked write can be interrupted.
        try (Watchdog.Deadline stall = watchdog.allow(LONGEST_STALL);
                SocketChannel channel = SocketChannel.open();
                InputStream in = Files.newInputStream(file)) {
            Socket socket = channel.socket();
            socket.connect(resolved(), CONNECT_MILLIS);
            OutputStream out = socket.getOutputStream();
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                stall.renew();
            }
            socket.shutdownOutput();
            awaitClose(socket);
        }
    }

    /** A reset here means that the printer dropped the job. */
    private static void awaitClose(Socket socket) throws IOException {
        socket.setSoTimeout(CLOSE_MILLIS);
        try {
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (SocketTimeoutException stillOpen) {
            // It has taken every byte without complaint.
        }
    }

    private InetSocketAddress resolved() {
        return new InetSocketAddress(target.getHostString(), target.getPort());
    }

    private String name() {
        return target.getHostString() + ":" + target.getPort();
    }

    @Override
    public void close() {
        worker.stop();
    }
}
