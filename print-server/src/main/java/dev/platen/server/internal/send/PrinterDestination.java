package dev.platen.server.internal.send;

import dev.platen.server.internal.log.Log;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;

/**
 * Another printer's raw port. That port has no acknowledgement, so the one sign that a printer has read a job is that it
 * closes its side in good order after we have closed ours.
 */
public final class PrinterDestination implements Destination {
    /** A busy print server accepts a connection and closes it at once. That must not pass for a confirmation. */
    private static final Duration REFUSAL_WAIT = Duration.ofMillis(25);

    /** A printer that is out of labels stops reading. It is given long, since a retry prints the start again. */
    private static final Duration MAX_STALL = Duration.ofMinutes(30);

    private static final int CHUNK_BYTES = 1 << 16;

    private final InetSocketAddress target;
    private final Duration confirmTimeout;

    /** {@code target} is unresolved, and is looked up for each job. */
    public PrinterDestination(InetSocketAddress target, Duration confirmTimeout) {
        this.target = target;
        this.confirmTimeout = confirmTimeout;
    }

    /** Refuses a target that is one of this server's own ports. */
    public void refuseLoop(InetSocketAddress own) throws IOException {
        if (target.getPort() != own.getPort()) {
            return;
        }
        InetAddress address = resolved().getAddress();
        boolean everywhere = own.getAddress().isAnyLocalAddress();
        if (address != null && (address.equals(own.getAddress()) || (everywhere && isThisMachine(address)))) {
            throw new IllegalArgumentException("forwarding to " + name() + " would send each job back to this printer");
        }
    }

    private static boolean isThisMachine(InetAddress address) throws IOException {
        return address.isLoopbackAddress() || NetworkInterface.getByInetAddress(address) != null;
    }

    @Override
    public String name() {
        return target.getHostString() + ":" + target.getPort();
    }

    @Override
    public Receipt send(Attempt attempt) throws IOException {
        InetSocketAddress address = resolved();
        if (address.isUnresolved()) {
            throw new UnknownHostException("the name is not known");
        }
        try (PrinterConnection printer = new PrinterConnection(attempt)) {
            // A refusal needs a round trip to get here, as the connection did.
            if (printer.closesWithin(printer.connect(address).plus(REFUSAL_WAIT))) {
                throw new IOException("the printer closed the connection at once; it may be busy");
            }
            write(attempt, printer);
            return awaitConfirmation(printer);
        }
    }

    private static void write(Attempt attempt, PrinterConnection printer) throws IOException {
        long left = Files.size(attempt.file());
        try (InputStream in = Files.newInputStream(attempt.file())) {
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                left -= chunk.length;
                if (left == 0) {
                    attempt.beforeLastStep();
                }
                try {
                    printer.write(ByteBuffer.wrap(chunk), MAX_STALL);
                } catch (IOException e) {
                    throw new BrokenOffException("the connection broke off within the job (" + Log.reason(e) + ")", e);
                }
            }
        }
    }

    private Receipt awaitConfirmation(PrinterConnection printer) {
        try {
            printer.endJob();
            return printer.closesWithin(confirmTimeout)
                    ? new Receipt(true, name())
                    : new Receipt(
                            false,
                            "the printer did not close the connection within " + confirmTimeout.toMillis() / 1000.0
                                    + " s (--confirm-timeout)");
        } catch (IOException e) {
            return new Receipt(false, "the connection ended with an error (" + Log.reason(e) + ")");
        }
    }

    @Override
    public Receipt resume(Attempt attempt) {
        return new Receipt(false, "the server stopped before the printer had confirmed the job");
    }

    private InetSocketAddress resolved() {
        return new InetSocketAddress(target.getHostString(), target.getPort());
    }
}
