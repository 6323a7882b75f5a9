package dev.platen.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchivingTest extends CommandFixture {
    private static final String EXIT = "\u001b%-12345X";
    private static final String NAMED_JOB = EXIT + "@PJL JOB NAME=\"March\"\n@PJL SET USERNAME=\"Dock 4\"\n"
            + "@PJL SET JOBATTR=\"JobAcct4=20250331143000\"\n@PJL ENTER LANGUAGE=PCL\n<ESC>Eone\f" + EXIT;

    @BeforeEach
    void writeJobsAndStationery() throws IOException {
        write("in/job.pcl", THREE_PAGES);
        write("head.pcl", "<ESC>E<ESC>&a30RHEAD\f<ESC>&a30RREST\f");
        run("render @head.pcl -o @head.pdf").expect(0);
    }

    private PDDocument open(String name) throws IOException {
        return Loader.loadPDF(Files.readAllBytes(folder.resolve(name)));
    }

    private String words(String name) throws IOException {
        try (PDDocument pdf = open(name)) {
            return new PDFTextStripper().getText(pdf).strip().replaceAll("\\s+", " ");
        }
    }

    private static Map<String, PDComplexFileSpecification> attachments(PDDocument pdf) throws IOException {
        return pdf.getDocumentCatalog().getNames().getEmbeddedFiles().getNames();
    }

    /** Runs a command in a JVM of its own, and gives what that prints. */
    private String runApart(String javaOption, Map<String, String> environment, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    @Test
    void aPlainRenderLoadsNoClassOfPdfBox() throws Exception {
        String job = folder.resolve("in/job.pcl").toString();

        String loaded = runApart("-verbose:class", Map.of(), "render", job, "-o", job + ".pdf");

        assertTrue(loaded.contains("dev.platen.pdf.internal.PdfWriter"));
        assertEquals(
                List.of(),
                loaded.lines()
                        .filter(line -> line.matches(".* org\\.apache\\.(pdf|xmp)box\\..*"))
                        .toList());
    }

    @Test
    void eachDocumentOfABatchStartsOnTheFirstPageOfAProfilesStationery() throws IOException {
        write("in/other.pcl", "four\f");
        write("printer.json", "{\"version\": 1, \"stationery\": \"head.pdf\", \"pdf-a\": true, \"title\": \"Run\"}");

        run("batch @in -d @out --profile @printer.json --title Own").expect(0);

        assertEquals("one HEAD two REST three REST", words("out/job.pdf"));
        assertEquals("four HEAD", words("out/other.pdf"));
        try (PDDocument pdf = open("out/job.pdf")) {
            assertEquals("Own", pdf.getDocumentInformation().getTitle());
            assertEquals(1, pdf.getDocumentCatalog().getOutputIntents().size());
        }
    }

    @Test
    void stationeryThatIsCutOffIsAWarning() {
        Run run = run("render @in/job.pcl -o @out.pdf --stationery @head.pdf --paper a5 --strict");

        assertTrue(run.expect(1).err().contains("the stationery is larger than a page"), run.err());
    }

    @Test
    void aPdfPartTakesItsPlaceAmongThePages() throws IOException {
        String part = Files.readString(folder.resolve("head.pdf"), ISO_8859_1);
        String job = EXIT + "one\f" + EXIT + "@PJL ENTER LANGUAGE = PDF\r\n" + part + EXIT + "two\f" + EXIT + part;
        write("mixed.prn", job.getBytes(ISO_8859_1));

        assertEquals(
                List.of("one", "HEAD", "REST", "two", "HEAD", "REST"),
                run("render @mixed.prn -o - -f text").expect(0).pages());
        run("inspect @mixed.prn --strict").expect(0);
    }

    @Test
    void pdfATakesItsDescriptionFromTheJobAndAPlainPdfNamesNoUser() throws IOException {
        write("named.pcl", NAMED_JOB);

        run("render @named.pcl -o @archive.pdf --pdf-a").expect(0);
        run("render @named.pcl -o @plain.pdf --date 2024-02-29T10:00+01:00").expect(0);

        try (PDDocument archive = open("archive.pdf");
                PDDocument plain = open("plain.pdf")) {
            PDDocumentInformation described = archive.getDocumentInformation();
            assertEquals(List.of("March", "Dock 4"), List.of(described.getTitle(), described.getAuthor()));
            assertEquals(
                    Instant.parse("2025-03-31T14:30:00Z"),
                    described.getCreationDate().toInstant());
            assertNull(plain.getDocumentInformation().getAuthor());
            assertEquals(
                    Instant.parse("2024-02-29T09:00:00Z"),
                    plain.getDocumentInformation().getModificationDate().toInstant());
        }
    }

    @Test
    void everyJobIsAttachedByteForByte() throws IOException {
        write("job.pcl", "\ufeffsaved as UTF-16\f".getBytes(UTF_16));
        standardInput = new byte[] {'A', (byte) 0xE9, '\f'};

        run("render @in/job.pcl @job.pcl - -o @out.pdf --attach-job").expect(0);

        try (PDDocument pdf = open("out.pdf")) {
            Map<String, PDComplexFileSpecification> attached = attachments(pdf);
            assertEquals(List.of("2-job.pcl", "job.pcl", "job.prn"), List.copyOf(attached.keySet()));
            assertArrayEquals(
                    Files.readAllBytes(folder.resolve("job.pcl")),
                    attached.get("2-job.pcl").getEmbeddedFile().toByteArray());
            assertArrayEquals(
                    standardInput, attached.get("job.prn").getEmbeddedFile().toByteArray());
        }
    }

    @Test
    void mergeAttachesItsFormAndItsData() throws IOException {
        write("form.pgl", FORM);
        standardInput = "AF1,BF1\nBolt,A-01\n".getBytes(ISO_8859_1);

        run("merge @form.pgl - -o @out.pdf --attach-job").expect(0);

        try (PDDocument pdf = open("out.pdf")) {
            assertArrayEquals(
                    FORM.getBytes(ISO_8859_1),
                    attachments(pdf).get("form.pgl").getEmbeddedFile().toByteArray());
            assertArrayEquals(
                    standardInput,
                    attachments(pdf).get("job.prn").getEmbeddedFile().toByteArray());
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \ufeff", "UTF-16, ''"})
    void aPasswordFromAFileEncryptsWithAes256(String encoding, String mark) throws IOException {
        write("secret.txt", (mark + "größe 42\r\n").getBytes(encoding));

        run("render @in/job.pcl -o @out.pdf --password-file @secret.txt --stationery @head.pdf --title Payroll")
                .expect(0);

        assertThrows(InvalidPasswordException.class, () -> open("out.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.pdf").toFile(), "größe 42")) {
            assertEquals(
                    List.of(6, 256),
                    List.of(
                            pdf.getEncryption().getRevision(),
                            pdf.getEncryption().getLength()));
            assertEquals("Payroll", pdf.getDocumentInformation().getTitle());
            assertTrue(new PDFTextStripper().getText(pdf).contains("REST"));
        }
    }

    @Test
    void aPasswordFromTheEnvironmentIsNeverShown() throws Exception {
        String job = folder.resolve("in/job.pcl").toString();

        String shown = runApart(
                "-Xshare:auto", Map.of("KEY", "tango9"), "render", job, "-o", job + ".pdf", "--password-env", "KEY");

        assertFalse(shown.contains("tango9"));
        try (PDDocument pdf = Loader.loadPDF(Path.of(job + ".pdf").toFile(), "tango9")) {
            assertTrue(pdf.isEncrypted());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out.pdf --password-file @secret.txt --pdf-a      | PDF/A does not allow a password
            out.pdf --password-file @secret.txt --attach-job | PDF/A does not allow a password
            out.png --password-file @secret.txt              | a password needs the format pdf
            out.tif --pdf-a                                  | PDF/A needs the format pdf
            out.pdf --password-file @empty.txt               | the password is empty
            out.pdf --password-env tango9                    | variable that is not set
            out.pdf --password tango9                        | --password
            out.pdf --date 31.03.2025                        | is not a date such as
            out.pdf --stationery @head.pcl                   | cannot be stationery
            out.pdf --stationery @named.pcl                  | cannot be stationery
            out.pdf --stationery @none.pdf                   | none.pdf
            head.pdf --stationery @head.pdf                  | would overwrite an input
            """)
    void whatCannotBeDoneIsRefusedAndNothingIsWritten(String arguments, String message) throws IOException {
        write("secret.txt", "tango9\n");
        write("empty.txt", "\n");
        write("named.pcl", NAMED_JOB);
        List<String> before = files("");

        Run run = run("render @in/job.pcl -o @" + arguments);

        assertTrue(run.status() >= 2 && run.err().contains(message), run.err());
        assertFalse(run.err().contains("tango9"), run.err());
        assertEquals(before, files(""));
    }

    @Test
    void anEmbeddedFontIsNamedForTheDesignThatItHolds() throws IOException {
        write("times.pcl", "<ESC>E<ESC>(s1p12v0s3b4101TTotal\f");

        run("render @times.pcl -o @out.pdf").expect(0);

        try (PDDocument pdf = open("out.pdf")) {
            PDResources resources = pdf.getPage(0).getResources();
            String name = resources
                    .getFont(resources.getFontNames().iterator().next())
                    .getName();
            assertEquals("+LiberationSerif-Bold", name.substring(name.indexOf('+')));
        }
    }
}
