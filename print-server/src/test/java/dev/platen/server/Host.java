package dev.platen.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/** A host's end of a connection to a port on this machine. */
final class Host implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 60_000;

    private final Socket socket;

    Host(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.setTcpNoDelay(true);
    }

    /** Sends a job to a raw port, and returns normally only if it is acknowledged. */
    static void printRaw(int port, String job) throws IOException {
        try (Host host = new Host(port)) {
            host.send(job).finish().expect(-1);
        }
    }

    /** Sends a job by LPD, and returns normally only if it is acknowledged. */
    static void printLpd(int port, String job) throws IOException {
        try (Host host = new Host(port)) {
            host.command("\2lp\n").controlFile("ldfA1\n").dataFile("dfA1", job);
        }
    }

    Host send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
        return this;
    }

    Host finish() throws IOException {
        socket.shutdownOutput();
        return this;
    }

    Host expect(int wanted) throws IOException {
        int answer = socket.getInputStream().read();
        if (answer != wanted) {
            throw new IOException("the printer answered " + answer + ", not " + wanted);
        }
        return this;
    }

    Host command(String text) throws IOException {
        return send(text).expect(0);
    }

    Host controlFile(String text) throws IOException {
        return command("\2" + text.length() + " cfA1\n").command(text + "\0");
    }

    Host dataFile(String name, String data) throws IOException {
        return command("\3" + data.length() + " " + name + "\n").command(data + "\0");
    }

    String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int b = socket.getInputStream().read();
                b >= 0 && b != '\n';
                b = socket.getInputStream().read()) {
            line.append((char) b);
        }
        return line.toString().strip();
    }

    /** Reads a PJL reply, up to its form feed. */
    String readReply() throws IOException {
        StringBuilder reply = new StringBuilder();
        for (int b; (b = socket.getInputStream().read()) >= 0 && b != '\f'; ) {
            reply.append((char) b);
        }
        return reply.toString();
    }

    /** Reads past any replies, and returns normally only if the printer closes in good order. */
    void awaitClose() throws IOException {
        socket.getInputStream().readAllBytes();
    }

    /** Breaks the connection off, as a host does that crashes. */
    void reset() throws IOException {
        socket.setSoLinger(true, 0);
        socket.close();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
