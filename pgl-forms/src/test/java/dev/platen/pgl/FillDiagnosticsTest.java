package dev.platen.pgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.form.FieldDiagnostic;
import dev.platen.form.Form;
import dev.platen.page.Mark;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillDiagnosticsTest {
    /** A label 3 in wide, on which each row has something else at column 11. */
    private final Form form = Printout.of("!PTX_SETUP\nENGINE-WIDTH;3000.\nPTX_END\n"
                    + Printout.form(
                            "ISET;'UTF8'",
                            "ALPHA",
                            "AF1;40;2;1;0;0",
                            "AF2;40;4;1;0;0",
                            "4;11;0;0;*KG*",
                            "AF3;40;6;1;0;0",
                            "AF4;40;12;1;0;0",
                            "T;AF5;4;20;1;0;0",
                            "AF6;40;22;1;0;0",
                            "AF7;40;22;11;0;0",
                            "AF8;40;99;1;0;0",
                            "R;AF9;40;24;2;0;0",
                            "24;11;0;0;*CM*",
                            "STOP",
                            "VERT",
                            "2;11.2;5;8",
                            "STOP",
                            "HORZ",
                            "1;2.8;1;30",
                            "STOP",
                            "BARCODE",
                            "C128B;BF1;9;10;11",
                            "PDF",
                            "STOP"))
            .forms
            .get(0);

    private List<FieldDiagnostic> diagnostics(Map<String, String> values) {
        List<FieldDiagnostic> found = new ArrayList<>();
        form.fill(values, 0, found::add);
        return found;
    }

    private List<String> codes(Map<String, String> values) {
        return diagnostics(values).stream()
                .map(d -> d.field() + " " + d.diagnostic().code())
                .toList();
    }

    @Test
    void valuesThatFitHaveNoDiagnostics() {
        String ten = "Mmmmmmmmgy";

        assertEquals(
                List.of(),
                codes(Map.of(
                        "AF1",
                        ten.repeat(3),
                        "AF2",
                        ten,
                        "AF3",
                        ten,
                        "AF4",
                        ten,
                        "AF5",
                        "1234  ",
                        "AF9",
                        "WHITE",
                        "BF1",
                        "A1")));
    }

    @ParameterizedTest
    @CsvSource({
        "AF1, WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW, pgl.clipped",
        // A code for private use is never taken from the fonts of the machine.
        "AF1, Bolt \uE123, pgl.missing-glyph",
        "AF2, ELEVEN WIDE, layout.overlap",
        "AF3, OUT OF THIS BOX, layout.overlap",
        "AF5, 12345, pgl.truncated",
        "AF8, LOST, pgl.off-form",
        "AF9, WHITE ON BLACK, layout.overlap"
    })
    void aSpoiledValueIsReportedWithItsField(String field, String value, String code) {
        assertEquals(List.of(field + " " + code), codes(Map.of(field, value)));
    }

    @Test
    void bothOfTwoValuesThatCollideAreNamed() {
        assertEquals(
                List.of("AF7 layout.overlap", "AF6 layout.overlap"), codes(Map.of("AF6", "ELEVEN WIDE", "AF7", "12")));
        assertEquals(
                "the text \"ON THE BARS\" overlaps the Code 128 barcode \"A1\"",
                diagnostics(Map.of("AF4", "ON THE BARS", "BF1", "A1"))
                        .get(0)
                        .diagnostic()
                        .message());
    }

    @Test
    void aScriptThatNeedsShapingGetsAWarning() {
        assertTrue(codes(Map.of("AF1", "سلام")).contains("AF1 pgl.unshaped-script"));
    }

    @Test
    void hebrewIsCutAtItsEndAndThenTurnedRoundOnThePageAndInAJob() throws IOException {
        Map<String, String> values = Map.of("AF5", "\u05d0\u05d1\u05d2\u05d3\u05d4");
        String visual = "\u05d3\u05d2\u05d1\u05d0";
        ByteArrayOutputStream job = new ByteArrayOutputStream();
        form.writeJob(job).add(values, 1);

        assertEquals(visual, form.fill(values).find(Mark.Text.class).get(2).text());
        assertTrue(job.toString(StandardCharsets.UTF_8).contains("~AF5;*" + visual + "*"));
    }
}
