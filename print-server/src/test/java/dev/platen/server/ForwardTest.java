package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.server.ServerOptions.ForwardFormat;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ForwardTest extends ServerFixture {
    private ServerSocket nextPrinter;

    @BeforeEach
    void listen() throws IOException {
        nextPrinter = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
        nextPrinter.setSoTimeout(120_000);
    }

    @AfterEach
    void stopListening() throws IOException {
        nextPrinter.close();
    }

    @Test
    void aJobGoesOnAsZpl() throws Exception {
        start(options -> options.forward("127.0.0.1", nextPrinter.getLocalPort(), ForwardFormat.ZPL));
        print(Jobs.label("A-07"));
        String zpl = new String(receive(), StandardCharsets.US_ASCII).strip();

        assertTrue(zpl.startsWith("^XA") && zpl.contains("^GF") && zpl.endsWith("^XZ"), zpl);
        await(() -> rendered(1).at("/forward/status").asText().equals("sent"));
    }

    @Test
    void droppedJobsAreSentAgainInOrderAfterARestart() throws Exception {
        try (Socket off = switchedOffPrinter()) {
            start(options -> options.forward("127.0.0.1", off.getLocalPort(), ForwardFormat.PDF)
                    .keptJobs(1));
            print("first");
            print("second");
            await(() -> rendered(1).at("/forward/attempts").asInt() > 0);
            assertEquals("pending", rendered(2).at("/forward/status").asText());
            stop();
        }

        start(options -> options.forward("127.0.0.1", nextPrinter.getLocalPort(), ForwardFormat.PDF));
        assertEquals("first", Jobs.textOf(receive()));
        assertEquals("second", Jobs.textOf(receive()));
    }

    private byte[] receive() throws IOException {
        try (Socket socket = nextPrinter.accept()) {
            return socket.getInputStream().readAllBytes();
        }
    }
}
