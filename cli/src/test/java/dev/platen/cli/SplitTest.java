package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fixture parts a command line at spaces, so these patterns have {@code \s} for one. */
class SplitTest extends CommandFixture {
    private static final String BY_INVOICE = " --split Invoice\\s(\\d+)";
    private static final String RUN = "<ESC>EInvoice 17\fmore\fInvoice    17 end\r\fInvoice 18\f";
    private static final String BATCH = "batch @in -d @out -f text --report -" + BY_INVOICE;

    @BeforeEach
    void makeOutputFolder() throws IOException {
        Files.createDirectory(folder.resolve("out"));
    }

    private Run render(String job, String options) throws IOException {
        write("run.pcl", job);
        return run("render @run.pcl " + options);
    }

    /** The words of each file, with a bar between its pages. */
    private Map<String, String> documents() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (String file : files("out")) {
            texts.put(
                    file,
                    read("out/" + file).replace("\n", "").replace('\f', '|').replaceAll(" +", " "));
        }
        return texts;
    }

    @Test
    void aNewValueStartsAFileAndOtherPagesFollowThePageBefore() throws IOException {
        Run run = render(RUN, "-o @out/inv-{1}.txt" + BY_INVOICE).expect(0);

        assertEquals(Map.of("inv-17.txt", "Invoice 17|more|Invoice 17 end", "inv-18.txt", "Invoice 18"), documents());
        assertEquals("", run.err());
        assertEquals(
                List.of(
                        folder.resolve("out/inv-17.txt").toString(),
                        folder.resolve("out/inv-18.txt").toString()),
                run.out().lines().toList());
    }

    @Test
    void leadingPagesAndAValueThatComesBackGetFilesOfTheirOwn() throws IOException {
        Run run = render("<ESC>Ebanner\fInvoice 1\fInvoice 2\fInvoice 1 again\f", "-o @out/a.txt" + BY_INVOICE);

        assertEquals(
                Map.of(
                        "a-unmatched.txt",
                        "banner",
                        "a-1.txt",
                        "Invoice 1",
                        "a-2.txt",
                        "Invoice 2",
                        "a-1~2.txt",
                        "Invoice 1 again"),
                documents());
        assertTrue(run.expect(0).err().matches("(?s).*split.unmatched.*split.renamed.*"), run.err());
    }

    @Test
    void withNoGroupEveryMatchStartsADocument() throws IOException {
        render("<ESC>EPage 1\fPage 2\fPage 1\f", "-o @out/a.txt --split Page\\s1$")
                .expect(0);

        assertEquals(Map.of("a-0001.txt", "Page 1|Page 2", "a-0002.txt", "Page 1"), documents());
    }

    @Test
    void anEmptyFirstGroupIsNoMatchAndLaterGroupsOnlyName() throws IOException {
        render("<ESC>EN1 east\fN\fN1 west\fN2\f", "-o @out/{2}/{1}.txt --split N(\\d*)\\s?([a-z]*)")
                .expect(0);

        assertEquals(Map.of("east/1.txt", "N1 east|N|N1 west", "unnamed/2.txt", "N2"), documents());
    }

    @Test
    void aValueStaysInItsFolderAndReplacesNothing() throws IOException {
        write("out/up.txt", "older");
        render("<ESC>E=../up\f=/UP\f=..\f=a/b\f=a:b\f", "-o @out/{1}.txt --split =(\\S+)")
                .expect(0);

        assertEquals(
                Map.of(
                        "up.txt",
                        "older",
                        "up~2.txt",
                        "=../up",
                        "UP~3.txt",
                        "=/UP",
                        "unnamed.txt",
                        "=..",
                        "a_b.txt",
                        "=a/b",
                        "a_b~2.txt",
                        "=a:b"),
                documents());
    }

    @Test
    void ifOneFileCannotBeNamedNoneIs() throws IOException {
        write("out/17", "in the way");
        Run run = render(RUN, "-o @out/{1}/a.txt" + BY_INVOICE).expect(3);

        assertEquals(Map.of("17", "in the way"), documents());
        assertTrue(Files.notExists(folder.resolve("out/18")), run.err());
    }

    @Test
    void aPatternThatWouldNeverEndFailsAndLeavesNothing() throws IOException {
        Run run = render("<ESC>Ex\f" + "a".repeat(70) + "\f", "-o @out/{n}.txt --split (.*a){25}b|x")
                .expect(3);

        assertTrue(run.err().contains("on page 2") && run.err().contains("split.pattern-too-slow"), run.err());
        assertEquals(List.of(), files("out"));
    }

    @ParameterizedTest
    @CsvSource({
        "-o @out/a.pdf --split (, not a regular expression",
        "-o @out/{2}.pdf --split (a), has no group 2",
        "-o @out/{1}/../a.pdf --split (a), after a field",
        "-o - -f text --split (a), several files",
        "-o @out/a.pdf --split (a) --attach-job, data of all the others"
    })
    void wrongUsageIsExplained(String options, String message) throws IOException {
        String err = render(RUN, options).expect(2).err();

        assertTrue(err.contains(message), err);
    }

    @Test
    void picturesAreNumberedWithinTheirDocument() throws IOException {
        render(RUN, "-o @out/{1}.png --dpi 20" + BY_INVOICE).expect(0);

        assertEquals(List.of("17-0001.png", "17-0002.png", "17-0003.png", "18.png"), files("out"));
    }

    @Test
    void eachDocumentIsAsIfItHadBeenRenderedAlone() throws IOException {
        render("<ESC>E\n\nHEAD\f\n\nREST\f", "-o @paper.pdf").expect(0);
        String archive = " --stationery @paper.pdf --pdf-a";
        String user = "<ESC>%-12345X@PJL SET USERNAME=\"ann\"\n@PJL ENTER LANGUAGE=PCL\n";
        render(user + "<ESC>EInvoice 18\f", "-o @alone.pdf" + archive).expect(0);
        render(user + RUN, "-o @out/{1}.pdf" + BY_INVOICE + archive).expect(0);

        byte[] second = Files.readAllBytes(folder.resolve("out/18.pdf"));
        assertArrayEquals(Files.readAllBytes(folder.resolve("alone.pdf")), second);
        try (PDDocument pdf = Loader.loadPDF(second)) {
            assertEquals("ann", pdf.getDocumentInformation().getAuthor());
            assertTrue(new PDFTextStripper().getText(pdf).contains("HEAD"));
        }
    }

    @Test
    void aMergeIsSplitByItsBarcodesAsAProfileSays() throws IOException {
        write("bin.pgl", FORM);
        write("rows.csv", "AF1,BF1\nBolt,A-01\nNut,A-02\nPin,B-01\n");
        write("profile.json", "{\"split\": \"^([A-Z])-\\\\d+$\"}");
        run("merge @bin.pgl @rows.csv -o @out/{1}.txt --profile @profile.json").expect(0);

        assertEquals(Map.of("A.txt", "Bolt|Nut", "B.txt", "Pin"), documents());
        run("merge @bin.pgl @rows.csv -o - -f job --profile @profile.json").expect(2);
        run("merge @bin.pgl @rows.csv -o - -f job --profile @profile.json --split none")
                .expect(0);
    }

    @Test
    void aBatchReplacesOnlyTheDocumentsOfTheSameJob() throws IOException {
        write("in/{1}/a{1}.pcl", RUN);
        assertEquals(2, run(BATCH).expect(0).json().at("/jobs/0/outputs").size());
        run(BATCH).expect(0);
        assertEquals(List.of("{1}/a{1}-17.txt", "{1}/a{1}-18.txt"), files("out"));

        write("in/{1}/a{1}.pcl", "<ESC>EInvoice 18 anew\f");
        run(BATCH).expect(0);
        assertEquals("Invoice 18", documents().get("{1}/a{1}-18.txt"));
        assertEquals("Invoice 18 anew", documents().get("{1}/a{1}-18~2.txt"));
    }

    @ParameterizedTest
    @CsvSource({"text, inv-17.txt, 3", "png, inv-17-0002.png, 5"})
    void aBatchSkipsAJobOnlyIfAllItsDocumentsAreThere(String format, String file, int count) throws IOException {
        write("in/a.pcl", RUN.replace("<ESC>E", "<ESC>Ebanner\f"));
        String resume = BATCH + " --skip-existing --dpi 20 --split-name inv-{1} -f " + format;
        JsonNode first = run(resume).expect(0).json().at("/jobs/0");
        JsonNode again = run(resume).expect(0).json().at("/jobs/0");

        assertTrue(again.path("skipped").asBoolean());
        assertEquals("warnings", again.get("status").asText());
        assertEquals(first.get("outputs"), again.get("outputs"));
        Files.delete(folder.resolve("out").resolve(file));
        assertEquals(first, run(resume).expect(0).json().at("/jobs/0"));
        assertEquals(count, files("out").size());
    }

    @Test
    void jobsOfABatchThatShareAValueKeepAFileEach() throws IOException {
        for (int job = 0; job < 8; job++) {
            write("in/" + job + ".pcl", "<ESC>EInvoice 5 from " + job + "\f");
        }
        run(BATCH + " -j 4 --split-name all/{1}.txt").expect(0);

        assertEquals(8, documents().values().stream().distinct().count());
        run(BATCH + " --split-name ../{1}").expect(2);
    }
}
