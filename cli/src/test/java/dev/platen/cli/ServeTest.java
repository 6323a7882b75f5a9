package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest extends CommandFixture {
    private static final String FREE_PORTS = " --http-port 0 --raw-port 0 --lpd-port 0";
    private static final String FRACTIONS = " --max-wait 1.5 --confirm-timeout 0.5 --watch-settle 0.25";

    @Test
    void itSaysWhereItListensAndSpoolsWhatArrivesThere() throws Exception {
        PipedInputStream announcements = new PipedInputStream();
        PipedOutputStream out = new PipedOutputStream(announcements);
        Thread server = new Thread(() -> run("serve --spool @spool" + FREE_PORTS + FRACTIONS, out));
        server.start();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(announcements, StandardCharsets.UTF_8))) {
            assertTrue(lines.readLine().startsWith("Web page  http://127.0.0.1:"));
            int port = Integer.parseInt(lines.readLine().replace("Raw port  127.0.0.1:", ""));
            try (Socket host = new Socket(InetAddress.getLoopbackAddress(), port)) {
                host.getOutputStream().write(FILL.getBytes(StandardCharsets.US_ASCII));
                host.shutdownOutput();
                assertEquals(-1, host.getInputStream().read());
            }
        } finally {
            server.interrupt();
            server.join();
        }

        assertEquals(FILL, read("spool/jobs/00000001/job.prn"));
    }

    @ParameterizedTest
    @CsvSource({
        "serve, --spool DIR is needed",
        "serve --spool @spool --raw-port 70000, more than 65535",
        "serve --spool @spool --token short, at least 8 characters",
        "serve --spool @spool --deliver @out --deliver-name ../{id}, must name a file inside the folder",
        "serve --spool @spool --deliver @out --deliver-name {job}, has an unknown field",
        "serve --spool @spool --watch @in --deliver @in, both watched and delivered to",
        "serve --spool @spool --watch @spool/jobs, is within the spool",
        "serve --spool @spool --watch=, the name of a folder is needed",
        "serve --spool @spool --forward 127.0.0.1:9101, go together",
        "serve --spool @spool --forward 127.0.0.1 --forward-format zpl, needs a host and a port",
        "serve --spool @spool --forward 127.0.0.1:9101 --forward-format png, 'not one of zpl, pdf'"
    })
    void aMistakeInTheOptionsIsWrongUsage(String commandLine, String message) {
        String said = run(commandLine).expect(2).err();

        assertTrue(said.contains(message), said);
    }

    @Test
    void aPortThatIsTakenGetsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String said = run("serve --spool @spool" + FREE_PORTS + " --lpd-port " + taken.getLocalPort())
                    .expect(3)
                    .err();

            assertTrue(said.contains("cannot open the lpd port " + taken.getLocalPort()), said);
            assertEquals(1, said.lines().count());
        }
    }
}
