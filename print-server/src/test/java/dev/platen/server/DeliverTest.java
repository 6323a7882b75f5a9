package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.platen.arrange.Arrangement;
import dev.platen.arrange.SplitRule;
import dev.platen.server.ServerOptions.ForwardFormat;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeliverTest extends ServerFixture {
    @TempDir
    Path work;

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.walk(work)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> work.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    private void startDelivering(String pattern) throws IOException {
        start(options -> options.deliver(work.resolve("out")).deliverName(pattern));
    }

    @Test
    void aPdfIsNamedByTimeAndNumberAndIsAsReadableAsAnyNewFile() throws Exception {
        start(options -> options.deliver(work));
        print(Jobs.FORM);
        print(Jobs.data("A-07"));
        awaitJob(2, "/deliver/status", "sent");
        String name = rendered(2).get("received").asText().replaceAll("[-:]|\\.\\d+", "") + "-2.pdf";

        assertEquals(List.of(name), files());
        assertEquals("BIN A-07", Jobs.textOf(Files.readAllBytes(work.resolve(name))));
        if (work.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertEquals(
                    Files.getPosixFilePermissions(Files.createFile(work.resolve("plain"))),
                    Files.getPosixFilePermissions(work.resolve(name)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "../../escape, escape",
        "/top/level, top_level",
        "C:\\Users\\a b.txt, C_Users_a_b.txt",
        "'..', unnamed",
        "'', unnamed",
        ".hidden, hidden",
        "{id}$1, id_1",
        "NUL, NUL_"
    })
    void aJobsNameStaysInsideTheFolder(String name, String stem) throws Exception {
        startDelivering("{queue}/{name}.pdf");
        post("/api/jobs?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), "text");
        awaitJob(1, "/deliver/status", "sent");

        assertEquals(List.of("out/default/" + stem + ".pdf"), files());
    }

    @Test
    void aLongNameIsCutAndNoFileIsReplaced() throws Exception {
        startDelivering("{name}");
        post("/api/jobs?name=" + "n".repeat(255), "first");
        post("/api/jobs?name=" + "n".repeat(254), "second");
        awaitJob(2, "/deliver/status", "sent");
        String stem = "out/" + "n".repeat(80);

        assertEquals(List.of(stem + "-2.pdf", stem + ".pdf"), files());
        assertEquals("first", Jobs.textOf(Files.readAllBytes(work.resolve(stem + ".pdf"))));
    }

    @Test
    void aFolderThatCannotBeWrittenShowsInHealthAndLosesNothing() throws Exception {
        Path obstacle = Files.createFile(work.resolve("out"));
        startDelivering("{id}");
        print("text");

        assertTrue(awaitHealth("degraded").contains("in the way"));
        assertEquals("pending", rendered(1).at("/deliver/status").asText());
        Files.delete(obstacle);
        awaitJob(1, "/deliver/status", "sent");
        assertEquals(List.of("out/1.pdf"), files());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrashOnEitherSideOfTheRenameGivesOneFile(boolean renamed) throws Exception {
        startDelivering("{id}");
        print("text");
        awaitJob(1, "/deliver/status", "sent");
        String hidden = ".platen-1-"
                + Integer.toHexString(rendered(1).get("received").asText().hashCode()) + ".part";
        stop();
        Files.delete(spool.resolve("jobs.index"));
        Files.writeString(spool.resolve("jobs/00000001/deliver.json"), """
                {"file": "job.pdf", "copiesLeft": 1, "attempts": 0, "error": "", "ending": "SENT", "handingOver": true}""");
        if (!renamed) {
            Files.move(work.resolve("out/1.pdf"), work.resolve("out").resolve(hidden));
        }

        startDelivering("{id}");
        awaitJob(1, "/deliver/status", "sent");
        assertEquals(List.of("out/1.pdf"), files());
    }

    private void startSplitting(String pattern) throws IOException {
        start(options -> options.deliver(work)
                .deliverName(pattern)
                .arrange(new Arrangement(SplitRule.parse("Invoice (\\S+)"), null)));
    }

    @Test
    void aSplitJobGivesOneFileForEachDocument() throws Exception {
        startSplitting("inv");
        print("Invoice 7\fmore\fInvoice ../8\fInvoice 7\f");
        awaitJob(1, "/deliver/status", "sent");

        assertEquals(List.of("inv-7-1.pdf", "inv-7.pdf", "inv-8.pdf"), files());
        assertTrue(Jobs.textOf(Files.readAllBytes(work.resolve("inv-7.pdf"))).matches("Invoice 7\\s+more"));
        assertEquals("Invoice ../8", Jobs.textOf(Files.readAllBytes(work.resolve("inv-8.pdf"))));
    }

    @Test
    void aFailureAndARestartAmongTheDocumentsDeliverNoneTwice() throws Exception {
        Path obstacle = Files.createFile(work.resolve("8"));
        startSplitting("{1}/{n}");
        print("Invoice 7\fInvoice 8\f");
        assertTrue(awaitHealth("degraded").contains("in the way"));
        stop();
        Files.delete(obstacle);

        startSplitting("{1}/{n}");
        awaitJob(1, "/deliver/status", "sent");
        assertEquals(List.of("7/0001.pdf", "8/0002.pdf"), files());
    }

    @Test
    void aNameNeedsTheGroupsThatItHas() {
        assertThrows(IllegalArgumentException.class, () -> startSplitting("{2}"));
        assertThrows(IllegalArgumentException.class, () -> startDelivering("{1}"));
    }

    @Test
    void sendingAgainSparesTheRouteOnWhichTheJobArrived() throws Exception {
        try (Socket off = switchedOffPrinter()) {
            start(options -> options.deliver(work)
                    .deliverName("{id}")
                    .forward("127.0.0.1", off.getLocalPort(), ForwardFormat.PDF));
            print("text");
            awaitJob(1, "/deliver/status", "sent");
            assertEquals(409, post("/api/jobs/1/send", "").statusCode());
            post("/api/jobs/1/cancel", "");

            JsonNode job = json(post("/api/jobs/1/send", ""));
            assertEquals("pending", job.at("/forward/status").asText());
            assertEquals(1, job.at("/deliver/attempts").asInt());
            post("/api/jobs/1/send?to=deliver", "");
            awaitJob(1, "/deliver/attempts", "2");
            assertEquals(List.of("1-1.pdf", "1.pdf"), files());
            stop();
        }
    }
}
