package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.server.ServerOptions.ForwardFormat;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ForwardTest extends ServerFixture {
    private static final Duration NEVER = Duration.ofHours(1);

    /** With its copies, this is far more than the buffers of a connection hold. */
    private static final String LARGE_JOB =
            "\033E\033&l999X" + "A line of a long report, over and over.\r\n".repeat(200);

    private ServerSocket nextPrinter;

    @BeforeEach
    void listen() throws IOException {
        nextPrinter = new ServerSocket();
        nextPrinter.setReceiveBufferSize(4096);
        nextPrinter.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        nextPrinter.setSoTimeout(120_000);
    }

    @AfterEach
    void stopListening() throws IOException {
        nextPrinter.close();
    }

    private void startForwarding(ForwardFormat format, Duration confirmTimeout) throws IOException {
        start(options ->
                options.forward("127.0.0.1", nextPrinter.getLocalPort(), format).confirmTimeout(confirmTimeout));
    }

    @Test
    void aJobGoesOnAsZpl() throws Exception {
        startForwarding(ForwardFormat.ZPL, NEVER);
        print(Jobs.label("A-07"));
        String zpl = new String(receive(), StandardCharsets.US_ASCII).strip();

        assertTrue(zpl.startsWith("^XA") && zpl.contains("^GF") && zpl.endsWith("^XZ"), zpl);
        awaitJob(1, "/forward/status", "sent");
        awaitHealth("ok");
    }

    @Test
    void aPageTooWideForTheZebraIsAWarningOfTheJob() throws Exception {
        startForwarding(ForwardFormat.ZPL, NEVER);
        print("\033Ea sheet of letter paper\f\033E");
        receive();

        assertEquals("warnings", rendered(1).get("status").asText());
        assertTrue(json(get("/api/jobs/1/report")).toString().contains("job.label-too-wide"));
    }

    @Test
    void jobsForAPrinterThatIsOffAreKeptAndSentInOrderAfterARestart() throws Exception {
        try (Socket off = switchedOffPrinter()) {
            start(options -> options.forward("127.0.0.1", off.getLocalPort(), ForwardFormat.PDF)
                    .keptJobs(1)
                    .retention(Duration.ofMillis(1)));
            print("first");
            print("second");
            print(Jobs.FORM);
            assertTrue(awaitHealth("degraded").contains("Connection refused"));
            await(() -> get("/api/jobs/3").statusCode() == 404 && jobs().size() == 2);
            assertEquals("pending", rendered(2).at("/forward/status").asText());
            stop();
        }

        startForwarding(ForwardFormat.PDF, NEVER);
        assertEquals("first", Jobs.textOf(receive()));
        assertEquals("second", Jobs.textOf(receive()));
        awaitHealth("ok");
    }

    @Test
    void aResetAfterTheWholeJobLeavesItUnconfirmedAndTheNextGoes() throws Exception {
        startForwarding(ForwardFormat.PDF, NEVER);
        print("first");
        print("second");
        receiveAndReset();

        assertEquals("second", Jobs.textOf(receive()));
        assertEquals("unconfirmed", rendered(1).at("/forward/status").asText());
        assertEquals(1, rendered(1).at("/forward/attempts").asInt());
        awaitJob(2, "/forward/status", "sent");
    }

    @Test
    void aJobThatThePrinterNeverReadsIsUnconfirmedUntilItIsSentAgain() throws Exception {
        startForwarding(ForwardFormat.PDF, Duration.ofMillis(50));
        print("first");
        awaitJob(1, "/forward/status", "unconfirmed");
        assertTrue(awaitHealth("degraded").contains("not confirmed"));
        nextPrinter.accept().close();

        startForwarding(ForwardFormat.PDF, NEVER);
        assertEquals("unconfirmed", rendered(1).at("/forward/status").asText());
        assertEquals(200, post("/api/jobs/1/send", "").statusCode());
        assertEquals("first", Jobs.textOf(receive()));
        awaitJob(1, "/forward/status", "sent");
    }

    @Test
    void aJobThatAwaitsConfirmationWhenTheServerStopsIsNotRepeated() throws Exception {
        startForwarding(ForwardFormat.PDF, NEVER);
        print("first");
        try (Socket open = nextPrinter.accept()) {
            assertEquals("first", Jobs.textOf(open.getInputStream().readAllBytes()));
            stop();
        }

        startForwarding(ForwardFormat.PDF, NEVER);
        print("second");
        assertEquals("second", Jobs.textOf(receive()));
        assertEquals("unconfirmed", rendered(1).at("/forward/status").asText());
    }

    @Test
    void aJobThatIsToBeSentAgainIsStillSoAfterARestart() throws Exception {
        startForwarding(ForwardFormat.PDF, NEVER);
        print("first");
        receive();
        awaitJob(1, "/forward/status", "sent");
        try (Socket off = switchedOffPrinter()) {
            start(options -> options.forward("127.0.0.1", off.getLocalPort(), ForwardFormat.PDF));
            assertEquals(
                    "pending",
                    json(post("/api/jobs/1/send", "")).at("/forward/status").asText());
            stop();
        }

        startForwarding(ForwardFormat.PDF, NEVER);
        assertEquals("first", Jobs.textOf(receive()));
    }

    @Test
    void aJobThatBreaksOffAgainAndAgainIsGivenUpButKept() throws Exception {
        startForwarding(ForwardFormat.PDF, NEVER);
        print(LARGE_JOB);
        print("second");
        for (int attempt = 0; attempt < 5; attempt++) {
            try (Socket socket = nextPrinter.accept()) {
                assertEquals('%', socket.getInputStream().read());
                socket.setSoLinger(true, 0);
            }
        }

        assertEquals("second", Jobs.textOf(receive()));
        assertEquals("failed", rendered(1).at("/forward/status").asText());
        start(options -> options.retention(Duration.ofMillis(1)));
        await(() -> get("/api/jobs/2").statusCode() == 404);
        assertEquals("failed", rendered(1).at("/forward/status").asText());
    }

    @Test
    void cancellingAJobOnWhichThePrinterStallsLetsTheNextGo() throws Exception {
        startForwarding(ForwardFormat.PDF, NEVER);
        print(LARGE_JOB);
        print("second");
        try (Socket stalled = nextPrinter.accept()) {
            assertEquals('%', stalled.getInputStream().read());

            assertEquals(
                    "cancelled",
                    json(post("/api/jobs/1/cancel", "")).at("/forward/status").asText());
            assertEquals("second", Jobs.textOf(receive()));
        }
    }

    @Test
    void aForwardedPdfHoldsEachCopyOfEachPage() throws Exception {
        startForwarding(ForwardFormat.PDF, NEVER);
        print("\033Eone\f\033&l3Xtwo\f\033E");

        assertEquals("one two two two", Jobs.textOf(receive()));
        assertEquals("one two", textOfJob(1));
    }

    @Test
    void copiesOfTheJobAndOfItsSenderMultiplyInZpl() throws Exception {
        startForwarding(ForwardFormat.ZPL, NEVER);
        post("/api/jobs?copies=2", "\033E\033&l3Xlabel\f\033E");

        assertTrue(new String(receiveAndReset(), StandardCharsets.US_ASCII).contains("^PQ3\n"));
        assertTrue(new String(receive(), StandardCharsets.US_ASCII).contains("^PQ3\n"));
        awaitJob(1, "/forward/status", "unconfirmed");
        assertEquals(2, rendered(1).at("/forward/attempts").asInt());
    }

    private byte[] receive() throws IOException {
        try (Socket socket = nextPrinter.accept()) {
            return socket.getInputStream().readAllBytes();
        }
    }

    private byte[] receiveAndReset() throws IOException {
        try (Socket socket = nextPrinter.accept()) {
            socket.setSoLinger(true, 0);
            return socket.getInputStream().readAllBytes();
        }
    }
}
