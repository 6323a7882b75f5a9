package dev.platen.server;

import static dev.platen.server.Streams.UEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hosts that keep the raw port open. */
class OpenConnectionTest extends ServerFixture {
    private static final String EXECUTE = "~EXECUTE;BIN\n";

    @Test
    void eachLabelPrintsWhileExecuteModeStaysOpen() throws Exception {
        start();
        try (Host host = new Host(server.rawPort())) {
            host.send(Jobs.FORM + EXECUTE + form("A"));
            assertEquals("BIN A", textOfJob(1));
            host.send(form("B"));

            assertEquals("BIN B", textOfJob(2));
            assertEquals("ok silence", outcome(2));
            assertEquals(form("B"), Files.readString(spool.resolve("jobs/00000002/job.prn")));
        }
    }

    @Test
    void aJobFromTheMiddleOfAStreamCanBeRenderedAgainAfterARestart() throws Exception {
        eachLabelPrintsWhileExecuteModeStaysOpen();
        start();

        assertEquals(201, post("/api/jobs/2/render", "").statusCode());
        assertEquals("BIN B", textOfJob(3));
    }

    @Test
    void anOpenConnectionUsesTheFormThatAnotherHasStoredMeanwhile() throws Exception {
        start();
        try (Host host = new Host(server.rawPort())) {
            host.send(Jobs.label("A"));
            rendered(1);
            print(Jobs.FORM.replace("*BIN*", "*BOX*"));
            host.send(Jobs.data("B"));

            assertEquals("BOX B", textOfJob(3));
        }
    }

    @Test
    void silenceCutsNoLabelAndAQueryInItIsAnsweredOnce() throws Exception {
        start(options -> options.idleTimeout(Duration.ofMillis(1)));
        try (Host host = new Host(server.rawPort())) {
            host.send(UEL + "@PJL ECHO one\n" + Jobs.FORM + EXECUTE + "~AF1;*WHO");
            assertEquals("@PJL ECHO one\r\n", host.readReply());
            host.send("LE*\n\f" + UEL + "@PJL ECHO two\n");

            assertEquals("@PJL ECHO two\r\n", host.readReply());
            assertEquals("BIN WHOLE", textOfJob(1));
        }
    }

    @Test
    void aLongWaitDelaysNeitherAQueryNorAJobThatEndsItself() throws Exception {
        start(OpenConnectionTest::patient);
        try (Host host = new Host(server.rawPort())) {
            assertTrue(host.send("~HI").readLine().contains("Platen"));
            host.send(Jobs.label("A") + UEL);

            assertEquals("ok end-of-job", outcome(1));
        }
    }

    @Test
    void aLongIdleTimeoutAloneDelaysNoLabel() throws Exception {
        start(options -> options.idleTimeout(Duration.ofHours(1)));
        try (Host host = new Host(server.rawPort())) {
            host.send(Jobs.label("A"));

            assertEquals("BIN A", textOfJob(1));
        }
    }

    @Test
    void aResetCutsOffTheHalfPageAndNotTheLabelBeforeIt() throws Exception {
        start(OpenConnectionTest::patient);
        try (Host host = new Host(server.rawPort())) {
            host.send("whole\r\fhalf");
            await(() -> journalBytes() == 11);
            host.reset();
        }

        assertEquals("ok document-end", outcome(1));
        assertEquals("errors reset", outcome(2));
        assertEquals("half", textOfJob(2));
    }

    @Test
    void halfAFormDoesNotReplaceTheWholeOne() throws Exception {
        start();
        print(Jobs.FORM);
        try (Host host = new Host(server.rawPort())) {
            host.send("~CREATE;BIN;72\nALPHA\n");
            await(() -> journalBytes() > 0);
            host.reset();
        }
        rendered(2);
        print(Jobs.data("A"));

        assertEquals("BIN A", textOfJob(3));
    }

    @Test
    void aStopResetsTheHostAndTheNextStartPrintsWhatItHadSent() throws Exception {
        start(OpenConnectionTest::patient);
        try (Host host = new Host(server.rawPort())) {
            host.send(Jobs.FORM + EXECUTE + form("A") + "~AF1;*B*\n");
            await(() -> journalBytes() > 0);
            start();
            assertThrows(SocketException.class, () -> host.expect(-1));
        }

        assertEquals(List.of("BIN A", "BIN B"), List.of(textOfJob(1), textOfJob(2)));
        assertEquals(List.of("ok document-end", "errors stopped"), List.of(outcome(1), outcome(2)));
        assertEquals(0, journalBytes());
    }

    @Test
    void aFullPortClosesItsLongestIdleConnectionAndKeepsWhatItSent() throws Exception {
        start(options -> options.maxConnections(2));
        try (Host idlest = new Host(server.rawPort());
                Host other = new Host(server.rawPort())) {
            idlest.send(UEL + "@PJL ECHO\nhalf").readReply();
            other.send(UEL + "@PJL ECHO\n").readReply();
            print(UEL);

            assertThrows(SocketException.class, () -> idlest.expect(-1));
            assertEquals("errors displaced", outcome(1));
            assertEquals("half", textOfJob(1));
            other.send("still open").finish().expect(-1);
        }
    }

    @Test
    void theSizeLimitHoldsForEachJobAndTheJournalStaysSmall() throws Exception {
        start(options -> options.maxJobSize(20_000));
        String label = form("A").replace("\n", " ".repeat(1000) + "\n");
        try (Host host = new Host(server.rawPort())) {
            host.send(Jobs.FORM + EXECUTE + label.repeat(300));
            await(() -> pages() == 300);

            await(() -> journalBytes() < 100_000);
        }
    }

    @Test
    void eachJobOfAStreamIsForwarded() throws Exception {
        try (ServerSocket next = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = next.getInetAddress().getHostAddress();
            start(options -> options.forward(address, next.getLocalPort(), ServerOptions.ForwardFormat.PDF));
            try (Host host = new Host(server.rawPort())) {
                host.send(Jobs.FORM + EXECUTE);
                for (String value : List.of("A", "B")) {
                    host.send(form(value));
                    try (Socket forwarded = next.accept()) {
                        assertEquals(
                                "BIN " + value,
                                Jobs.textOf(forwarded.getInputStream().readAllBytes()));
                    }
                }
            }
        }
    }

    @Test
    void aLabelThatTheSpoolCannotTakeIsKeptAndPrintedLater() throws Exception {
        start();
        Path incoming = spool.resolve("incoming");
        Files.delete(incoming);
        Files.createFile(incoming);
        try (Host host = new Host(server.rawPort())) {
            host.send(Jobs.label("A"));
            await(() -> log.toString().contains("cannot become a job yet"));
            Files.delete(incoming);
            Files.createDirectory(incoming);

            assertEquals("BIN A", textOfJob(1));
        }
    }

    /** Only a universal exit returns a printer to the state in which a new connection finds it. */
    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13})
    void howeverAStreamIsSentItsPagesAreThoseOfTheFile(long seed) throws Exception {
        start(options -> options.idleTimeout(Duration.ofMillis(5)));
        Random random = new Random(seed);
        StringBuilder stream = new StringBuilder();
        for (int connection = 0; connection < 3; connection++) {
            String bytes = String.join("", Streams.random(random, 4)) + UEL;
            stream.append(bytes);
            try (Host host = new Host(server.rawPort())) {
                for (int at = 0, next; at < bytes.length(); at = next) {
                    next = Math.min(bytes.length(), at + 1 + random.nextInt(80));
                    host.send(bytes.substring(at, next));
                    Thread.sleep(random.nextInt(3) * 10L);
                }
                host.finish().awaitClose();
            }
        }

        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        platen.render(Streams.bytes(stream.toString()), "pdf", whole);
        List<String> served = new ArrayList<>();
        for (int id = 1; id <= json(get("/api/jobs?limit=1")).at("/jobs/0/id").asInt(); id++) {
            if (rendered(id).get("pages").asInt() > 0) {
                served.addAll(Streams.pictures(get("/api/jobs/" + id + "/pdf").body()));
            }
        }
        assertEquals(Streams.pictures(whole.toByteArray()), served);
    }

    private static ServerOptions patient(ServerOptions options) {
        return options.idleTimeout(Duration.ofHours(1)).maxWait(Duration.ofHours(1));
    }

    private static String form(String value) {
        return "~AF1;*" + value + "*\n\f";
    }

    private String outcome(int id) throws Exception {
        JsonNode job = rendered(id);
        return job.get("status").asText() + " " + job.get("ended").asText();
    }

    private int pages() throws Exception {
        return jobs().findValues("pages").stream().mapToInt(JsonNode::asInt).sum();
    }

    private long journalBytes() throws IOException {
        try (Stream<Path> folders = Files.list(spool.resolve("journals"))) {
            return folders.map(folder -> folder.toFile().listFiles((unused, name) -> name.endsWith(".prn")))
                    .flatMap(files -> files == null ? Stream.empty() : Stream.of(files))
                    .mapToLong(File::length)
                    .sum();
        }
    }
}
