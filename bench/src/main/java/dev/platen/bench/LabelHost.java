package dev.platen.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** A host that holds a raw connection open in Execute mode, and sends a range of numbered labels in bursts. */
final class LabelHost implements AutoCloseable {
    /** A label's number as it is printed, and, if its last field is whole, as it is sent. */
    static final Pattern NUMBER = Pattern.compile("LOT(\\d{9})X");

    static final Pattern SENT = Pattern.compile(NUMBER + "\\*");

    private static final int MAX_BURST = 100;

    /** On both sides of the server's default silence. */
    private static final int MAX_PAUSE_MILLIS = 400;

    private static final String OPENING = """
            !PTX_SETUP
            ENGINE-WIDTH;4000.
            PTX_END
            ~CREATE;LOT;144
            BOX
            2;1;1;11;38
            STOP
            BARCODE
            C128B;H7;BF1;9;5;4
            STOP
            ALPHA
            AF1;13;3;4;2;2
            STOP
            END
            ~EXECUTE;LOT
            """;

    private final Socket socket;
    private final Thread thread;

    /** Starts sending the labels from {@code first} up to {@code end}, and counts each in {@code sent}. */
    LabelHost(int port, int first, int end, boolean pauses, Random random, AtomicInteger sent) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        thread = new Thread(() -> {
            try {
                write(OPENING);
                for (int next = first; next < end; ) {
                    int count = Math.min(end - next, 1 + random.nextInt(MAX_BURST));
                    write(labels(next, count));
                    sent.addAndGet(count);
                    next += count;
                    Thread.sleep(pauses ? random.nextInt(MAX_PAUSE_MILLIS) : 0);
                }
            } catch (IOException | InterruptedException serverKilled) {
                // The next host for this range starts where the journal ends.
            }
        });
        thread.start();
    }

    private static String labels(int first, int count) {
        StringBuilder labels = new StringBuilder();
        for (int number = first; number < first + count; number++) {
            labels.append("~BF1;*%1$09d*\n~AF1;*LOT%1$09dX*\n\f".formatted(number));
        }
        return labels.toString();
    }

    private void write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void close() throws IOException {
        socket.close();
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
