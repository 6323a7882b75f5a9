package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpoolTest extends ServerFixture {
    private static final Duration FOR_EVER = Duration.ofDays(100_000);

    // Version 1 of the spool, spelled out. These must open in every later release.
    private static final String HEADER = """
            {"version": 1, "lastId": 6}""";
    private static final String TICKET = """
            {"received": "2026-12-20T08:00:00Z", "protocol": "lpd", "client": "127.0.0.1", "name": "Bins", "user": "wms", "copies": 1, "bytes": 33}""";
    private static final String REPORT = """
            {"input": "job.prn", "status": "ok", "pages": 0, "outputs": [], "name": "", "dialects": ["pgl"], "diagnostics": []}""";
    private static final String DELIVERY = """
            {"file": "job.zpl", "copiesLeft": 1, "attempts": 3, "error": "Connection refused"}""";
    private static final String MEMORY =
            "{\"items\": [{\"dialect\": \"pgl\", \"kind\": \"form\", \"name\": \"BIN\", \"definition\": \""
                    + Base64.getEncoder().encodeToString(Jobs.FORM.getBytes(StandardCharsets.US_ASCII)) + "\"}]}";

    @Test
    void aFormOutlivesItsJobAndARestart() throws Exception {
        start();
        print(Jobs.FORM);
        print(Jobs.data("ONE"));
        assertEquals("BIN ONE", textOfJob(2));

        start();
        print(Jobs.data("TWO"));
        assertEquals("BIN TWO", textOfJob(3));
    }

    @Test
    void aPermanentMacroOutlivesARestart() throws Exception {
        start();
        print("\033E\033&f5y0XLetterhead\033&f1X\033&f10X\033E");
        rendered(1);

        start();
        print("\033E\033&f5y2X\033E");
        assertEquals("Letterhead", textOfJob(2));
    }

    @Test
    void aPreloadIsUsedButNotStored() throws Exception {
        byte[] form = Jobs.FORM.getBytes(StandardCharsets.US_ASCII);
        platen = platen.with(platen.settings().toBuilder()
                .memory(platen.preload(new ByteArrayInputStream(form)).memory())
                .build());
        start();
        print(Jobs.data("ONE"));

        assertEquals("BIN ONE", textOfJob(1));
        assertEquals(0, json(get("/api/printer")).get("memory").size());
    }

    @Test
    void aSpoolOfVersionOneOpensWhole() throws Exception {
        write("spool.json", HEADER);
        write("memory.json", MEMORY);
        writeJob(4, Jobs.FORM);
        write("jobs/00000004/report.json", REPORT);
        write("jobs/00000004/forward.json", DELIVERY);
        writeJob(5, Jobs.data("OLD"));
        write("jobs/00000005/job.pdf.part", "%PDF-half");
        start(options -> options.retention(FOR_EVER));
        print("new");

        assertEquals("Bins", rendered(4).get("name").asText());
        assertEquals(3, rendered(4).at("/forward/attempts").asInt());
        assertEquals("BIN OLD", textOfJob(5));
        assertEquals("new", textOfJob(7));
    }

    @Test
    void memoryWaitingInAFinishedJobIsTakenOver() throws Exception {
        write("spool.json", HEADER);
        writeJob(7, Jobs.FORM);
        write("jobs/00000007/memory.json", MEMORY);
        write("jobs/00000007/report.json", REPORT);
        start();
        print(Jobs.data("KEPT"));

        assertEquals("BIN KEPT", textOfJob(8));
    }

    @Test
    void retentionRemovesOldJobsAndNeverReusesTheirNumbers() throws Exception {
        start(options -> options.keptJobs(2));
        for (int i = 1; i <= 3; i++) {
            print("job " + i);
        }
        rendered(3);
        await(() -> jobs().findValuesAsText("id").equals(List.of("3", "2")));

        start(options -> options.retention(Duration.ofMillis(1)));
        await(() -> jobs().isEmpty());
        start();
        print("later");

        assertFalse(Files.exists(spool.resolve("jobs/00000001")));
        assertEquals("later", textOfJob(4));
    }

    @Test
    void aNewerSpoolIsLeftAlone() throws IOException {
        write("spool.json", "{\"version\": 2}");

        assertTrue(assertThrows(IOException.class, this::start).getMessage().contains("version 2"));
    }

    @Test
    void aFolderOfOtherFilesIsNotTakenOver() throws IOException {
        write("incoming/letter.txt", "mine");

        assertTrue(assertThrows(IOException.class, this::start).getMessage().contains("not a spool"));
        assertEquals("mine", Files.readString(spool.resolve("incoming/letter.txt")));
    }

    @Test
    void twoServersCannotShareASpool() throws IOException {
        start();

        assertTrue(assertThrows(IOException.class, () -> PrintServer.start(platen, onFreePorts(spool)))
                .getMessage()
                .contains("another server"));
    }

    private void writeJob(int id, String data) throws IOException {
        write("jobs/0000000" + id + "/job.prn", data);
        write("jobs/0000000" + id + "/ticket.json", TICKET);
    }

    private void write(String name, String text) throws IOException {
        Path file = spool.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
