package dev.platen.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Diagnostic;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The toy dialect prints 12-point blocks, 0.5 em by 0.7, ten to the inch, from 0.1 in across and 1/6 in down. */
class InspectorTest {
    private static final Inspector INSPECTOR = Inspector.of(Platen.create());

    private static Inspection inspect(Inspector inspector, String job) throws IOException {
        return inspector.inspect(new ByteArrayInputStream(job.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Test
    void aJobIsDescribedPageByPage() throws IOException {
        Inspection job = inspect(INSPECTOR, "\u001B%-12345X@PJL JOB NAME=\"Dock 4\"\none?\f<marked>two\f");

        assertEquals("Dock 4", job.name());
        assertEquals(List.of("words", "marked"), job.dialects());
        assertEquals(
                List.of("words", "marked"),
                job.pages().stream().map(Inspection.PageSummary::dialect).toList());
        assertEquals(1, job.diagnostics().size());
    }

    @Test
    void wordsAreOnePhraseUntilMoreThanASpaceLiesBetweenThem() throws IOException {
        List<Inspection.Text> text =
                inspect(INSPECTOR, "Ship to  AB").pages().get(0).text();

        assertEquals("Ship to", text.get(0).text());
        assertEquals(new Inspection.Text("AB", new Box(7200, 360, 8520, 1200), 0, "Blocks", 1200), text.get(1));
    }

    @Test
    void positionsAreOnThePageAsItIsRendered() throws IOException {
        Platen turning = Platen.create().with(OutputOptions.DEFAULT.withRotation(Rotation.CLOCKWISE));

        Inspection.PageSummary page =
                inspect(Inspector.of(turning), "A").pages().get(0);

        assertEquals(11 * 7200, page.width());
        assertEquals(
                new Box(79_200 - 1200, 720, 79_200 - 360, 1320),
                page.text().get(0).bounds());
        assertEquals(90, page.text().get(0).degrees());
    }

    @Test
    void pagesThatAreLeftOutAreStillCounted() throws IOException {
        Inspection job = inspect(INSPECTOR.withPages(number -> number == 2), "a\fb\fc\f");

        assertEquals(3, job.pageCount());
        assertEquals(
                List.of(2),
                job.pages().stream().map(Inspection.PageSummary::number).toList());
    }

    @Test
    void theTreeHasItsDocumentedKeysAndMeasuresInInches() throws IOException {
        assertEquals(
                "{name=, dialects=[words], pageCount=1, pages=[{number=1, dialect=words, width=8.5, height=11.0,"
                        + " rotation=0, resolution=0, copies=1, duplex=simplex, text=[{text=AB, x=0.1, y=0.05,"
                        + " width=0.183, height=0.117, rotation=0, font=Blocks, points=12.0}], barcodes=[]}], forms=[],"
                        + " annotations=[], diagnostics=[], warnings=[], commands=[]}",
                inspect(INSPECTOR, "AB").toTree().toString());
    }

    @Test
    void aDiagnosticHasTheKeysOfABatchReport() {
        assertEquals(
                Map.of(
                        "severity",
                        "error",
                        "code",
                        "pgl.x",
                        "dialect",
                        "pgl",
                        "offset",
                        120L,
                        "line",
                        7L,
                        "message",
                        "m"),
                Inspection.toTree(new Diagnostic(Severity.ERROR, "pgl.x", "pgl", 120, 7, "m")));
    }

    @Test
    void aFaultThatRecursIsReportedOnItsFirstPage() throws IOException {
        String tooLong = "x".repeat(90) + "\f";

        List<Inspection.LayoutWarning> warnings =
                inspect(INSPECTOR, "fits\f" + tooLong + tooLong).warnings();

        assertEquals(
                List.of(2),
                warnings.stream().map(Inspection.LayoutWarning::page).toList());
    }
}
