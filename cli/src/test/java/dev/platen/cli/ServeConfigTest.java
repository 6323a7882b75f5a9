package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeConfigTest extends CommandFixture {
    private static final int A4_POINTS = 595;
    private static final int LEGAL_POINTS = 612;
    private static final int LABEL_POINTS = 288;

    @Test
    void eachQueueHasItsOwnPortProfileAndDestination() throws Exception {
        write("etc/labels.json", "{\"paper\": \"4x6in\"}");
        write("etc/platen.json", """
                {
                  "spool": "spool", "http-port": 0, "lpd-port": 70000, "allow": ["127.0.0.1", "::1"],
                  "paper": "a4", "deliver": "out", "deliver-name": "{queue}",
                  "queues": [
                    {"name": "office", "raw-port": 0, "dpi": 150},
                    {"name": "legal", "raw-port": 0, "paper": "legal"},
                    {"name": "dock", "raw-port": 0, "profile": "labels.json", "deliver": "labels"}
                  ]
                }""");

        String log = printToEachQueue("serve --config @etc/platen.json --lpd-port 0", "office", "legal", "dock");

        assertEquals(A4_POINTS, widthOf("etc/out/office.pdf"));
        assertEquals(LEGAL_POINTS, widthOf("etc/out/legal.pdf"));
        assertEquals(LABEL_POINTS, widthOf("etc/labels/dock.pdf"));
        String time = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z";
        assertTrue(log.matches("(?s)" + time + " INFO job 1 .*"), log);
        assertTrue(log.contains("INFO job 1 from 127.0.0.1 in queue office: ok, 1 page\n"), log);
    }

    @Test
    void aQueueHasItsOwnValuesForADialectsSettings() throws Exception {
        write("etc/platen.json", """
                {
                  "spool": "spool", "http-port": 0, "lpd-port": 0, "deliver": "out", "deliver-name": "{queue}",
                  "dialect": "toy", "set": "toy.width=1in",
                  "queues": [
                    {"name": "narrow", "raw-port": 0},
                    {"name": "wide", "raw-port": 0, "set": ["toy.width=4in"], "limit": "toy.labels=9"}
                  ]
                }""");

        printToEachQueue("serve --config @etc/platen.json", "narrow", "wide");

        assertEquals(LABEL_POINTS / 4, widthOf("etc/out/narrow.pdf"));
        assertEquals(LABEL_POINTS, widthOf("etc/out/wide.pdf"));
    }

    @Test
    void aQueueHasTheServersPasswordUnlessItHasItsOwn() throws Exception {
        write("etc/all.txt", "for all");
        write("etc/own.txt", "its own");
        write("etc/server.json", "{\"password-file\": \"all.txt\"}");
        write("etc/a4.json", "{\"paper\": \"a4\"}");
        write("etc/platen.json", """
                {
                  "spool": "spool", "http-port": 0, "lpd-port": 0, "deliver": "out", "deliver-name": "{queue}",
                  "profile": "server.json",
                  "queues": [
                    {"name": "office", "raw-port": 0, "profile": "a4.json"},
                    {"name": "payroll", "raw-port": 0, "password-file": "own.txt"}
                  ]
                }""");

        printToEachQueue("serve --config @etc/platen.json", "office", "payroll");

        try (PDDocument office =
                        Loader.loadPDF(folder.resolve("etc/out/office.pdf").toFile(), "for all");
                PDDocument payroll =
                        Loader.loadPDF(folder.resolve("etc/out/payroll.pdf").toFile(), "its own")) {
            assertTrue(office.isEncrypted());
            assertTrue(payroll.isEncrypted());
        }
    }

    /** Runs the server until each queue has delivered a job, and returns its log. */
    private String printToEachQueue(String commandLine, String... queues) throws Exception {
        PipedInputStream announcements = new PipedInputStream();
        PipedOutputStream out = new PipedOutputStream(announcements);
        CompletableFuture<Run> run = new CompletableFuture<>();
        Thread server = new Thread(() -> run.complete(run(commandLine, out)));
        server.start();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(announcements, StandardCharsets.UTF_8))) {
            assertTrue(lines.readLine().startsWith("Web page"));
            for (String queue : queues) {
                String port = lines.readLine().replaceFirst("Raw port .*:(\\d+)  \\(queue " + queue + "\\)", "$1");
                try (Socket host = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(port))) {
                    host.getOutputStream().write("\033Etext\f".getBytes(StandardCharsets.US_ASCII));
                    host.shutdownOutput();
                    assertEquals(-1, host.getInputStream().read());
                }
                awaitFile(queue + ".pdf");
            }
        } finally {
            server.interrupt();
            server.join();
        }
        return run.join().err();
    }

    /** The bound only keeps a broken build from hanging. */
    private void awaitFile(String name) throws InterruptedException {
        long giveUp = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (Stream.of("etc/out", "etc/labels")
                .noneMatch(out -> Files.exists(folder.resolve(out).resolve(name)))) {
            assertTrue(System.nanoTime() - giveUp < 0, name + " was never delivered");
            Thread.sleep(10);
        }
    }

    private int widthOf(String pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(folder.resolve(pdf).toFile())) {
            return Math.round(document.getPage(0).getMediaBox().getWidth());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "rawport": 9100                                       | c.json:2: there is no option 'rawport'; did you mean raw-port?
            "raw-port": 70000                                     | c.json:2: --raw-port: 70000 is more than 65535
            "raw-port": [1, 2]                                    | c.json:2: raw-port takes text or a number
            "spool": "other"                                      | c.json:2: spool is set twice
            "watch": ""                                           | c.json:2: watch is empty
            "version": 2                                          | c.json:2: the configuration has version 2
            "config": "other.json"                                | c.json:2: there is no option 'config'
            "paper" "a4"                                          | c.json:2: the configuration is not valid JSON
            "queues": {"dock": {}}                                | c.json:2: queues is a list of objects
            "queues": [{"raw-port": 0}]                           | c.json:2: the queue needs a name
            "queues": [{"name": "../a"}]                          | c.json:2: '../a' is no name for a queue
            "queues": [{"name": "a", "lpd-port": 0}]              | c.json:2: lpd-port is an option of the whole server
            "queues": [{"name": "a", "paper": "a44"}]             | c.json:2: --paper:
            "queues": [{"name": "a", "forward-format": "zpl"}]    | c.json:2: --forward-format
            "queues": [{"name": "a"}, {"name": "A"}]              | two queues have the name a
            "watch": "in", "queues": [{"name":"a", "watch":"in"}] | two queues have the watched folder
            """)
    void aMistakeIsNamedBeforeAnythingIsOpened(String line, String message) throws IOException {
        write("c.json", "{\"spool\": \"spool\",\n" + line + "}");

        String said = run("serve --config @c.json").expect(2).err();

        assertTrue(said.contains(message), said);
        assertEquals(List.of("c.json"), files(""));
    }
}
