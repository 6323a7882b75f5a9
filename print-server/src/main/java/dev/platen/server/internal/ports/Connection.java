package dev.platen.server.internal.ports;

import dev.platen.server.internal.queue.Refusal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** A host's connection to a print port. */
final class Connection {
    /** Bounds a sender that trickles bytes to stay under the idle time. */
    private static final Duration LONGEST = Duration.ofMinutes(30);

    private final Socket socket;
    private final InputStream in;
    private final long deadline = System.nanoTime() + LONGEST.toNanos();

    Connection(Socket socket, Duration idle) throws IOException {
        this.socket = socket;
        socket.setSoTimeout((int) Math.min(Integer.MAX_VALUE, idle.toMillis()));
        socket.setTcpNoDelay(true);
        // A sender takes an orderly close for success. Until then any end, kill -9 included, must be a reset.
        socket.setSoLinger(true, 0);
        this.in = new BufferedInputStream(socket.getInputStream());
    }

    String client() {
        return socket.getInetAddress().getHostAddress();
    }

    /** Reads some bytes, or gives -1 when the sender has closed, broken off or gone idle. */
    int read(byte[] buffer, int most) throws IOException {
        if (System.nanoTime() - deadline > 0) {
            throw new Refusal("the connection has been open for more than " + LONGEST.toMinutes() + " minutes");
        }
        try {
            return in.read(buffer, 0, most);
        } catch (SocketTimeoutException e) {
            return -1;
        } catch (SocketException e) {
            if (socket.isClosed()) {
                throw new Refusal("the printer is shutting down");
            }
            return -1;
        }
    }

    int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    void write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Lets the connection end in an orderly close, which tells the sender that all it sent is safe. */
    void succeed() throws IOException {
        socket.setSoLinger(false, 0);
    }
}
