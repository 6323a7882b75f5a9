package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class InspectTest extends CommandFixture {
    @Test
    void peopleSeeFieldsTextAndBarcodes() throws IOException {
        write("label.pgl", FORM + FILL);

        String out = run("inspect @label.pgl").expect(0).out().replaceAll(" +", " ");

        for (String part :
                List.of("1 page of pgl", "AF1 text up to 24 characters", "text \"Bolt\"", "\"A-01\"", "No problems")) {
            assertTrue(out.contains(part), out);
        }
    }

    @Test
    void jsonHasTheSameWithPositionsInInches() throws IOException {
        write("label.pgl", FORM + FILL);

        JsonNode job = run("inspect @label.pgl --json").expect(0).json();

        assertEquals(12, job.at("/forms/0/fields/1/length").asInt());
        assertEquals("A-01", job.at("/pages/0/barcodes/0/data").asText());
        assertEquals(0.5, job.at("/pages/0/barcodes/0/x").asDouble(), 0.01); // column 100 at 200 dpi
    }

    @Test
    void aLongJobIsShownInPartUnlessPagesAreChosen() throws IOException {
        write("long.pcl", THREE_PAGES.repeat(3));

        assertTrue(run("inspect @long.pcl").out().contains("Checked but not shown: 4 more pages"));
        assertEquals(
                List.of("Page 8: pcl, 8.50 x 11.00 in", "Page 9: pcl, 8.50 x 11.00 in"),
                run("inspect @long.pcl --pages 8-")
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("Page"))
                        .toList());
    }

    @Test
    void aSpoiledLabelFailsAStrictRun() throws IOException {
        write("label.pgl", FORM.replace("100;60", "200;100") + FILL);

        assertTrue(run("inspect @label.pgl").expect(0).out().contains("[layout.overlap]"));
        run("inspect @label.pgl --strict").expect(1);
    }

    @Test
    void aTraceGivesOffsetsAndNames() throws IOException {
        write("job.pcl", "<ESC>E<ESC>&l1Ox\f");

        String out = run("inspect @job.pcl --trace").expect(0).out();

        assertTrue(out.lines().anyMatch(line -> line.matches(" +2  pcl +ESC ?&l1O +.*Orientation.*")), out);
        assertTrue(out.contains("end of page 1"), out);
    }

    @Test
    void aRefusedJobPrintsNoJson() throws IOException {
        write("page.ps", POSTSCRIPT);

        assertEquals("", run("inspect @page.ps --json").expect(3).out());
    }
}
