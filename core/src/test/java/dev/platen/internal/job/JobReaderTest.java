package dev.platen.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.PrinterMemory;
import dev.platen.Settings;
import dev.platen.page.Mark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobReaderTest {
    @Test
    void dialectsTakeTurnsWithoutPjl() {
        Printed job = Printed.of("one<marked>two<words>three");

        assertEquals(List.of("words:one", "marked:two", "words:three"), job.texts());
        assertEquals(List.of("words", "marked"), job.result().dialects());
    }

    @Test
    void aMarkerInsideAPayloadChangesNothing() {
        assertEquals(List.of("words:ab"), Printed.of("a#<marked>b").texts());
    }

    @Test
    void theLanguageIsDetectedAgainAfterAUniversalExit() {
        assertEquals(
                List.of("marked:one", "words:two"),
                Printed.of("<marked>one<UEL>two<UEL>\r\n\u001a").texts());
    }

    @Test
    void aChosenDialectReadsTheWholeJob() {
        assertEquals(
                List.of("marked:a<words>b"),
                Printed.of("a<words>b", Settings.builder().dialect("marked").build())
                        .texts());
    }

    @Test
    void storedThingsOutliveAChangeOfLanguageAndReachTheNextJob() {
        Printed first = Printed.of("&k<marked>x<UEL>=");
        PrinterMemory memory = first.result().memory();

        assertEquals(List.of("marked:x", "words:k"), first.texts());
        assertEquals(
                List.of("words:k!"),
                Printed.of("=!", Settings.builder().memory(memory).build()).texts());
        assertEquals(List.of("words:!"), Printed.of("=!").texts());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ) HP-PCL XL;2;0                        | PCL XL
            %!PS-Adobe-3.0                         | PostScript
            %PDF-1.7                               | PDF
            ^XA^FO50,50^FDHello^FS^XZ              | ZPL
            CT~~CD,~CC^~CT~^XA^XZ                  | ZPL
            ^PY^-<LF>^M0505000BAY^-                | Code V (VGL)
            Pick list<LF>~PY<LF>                   | Code V (VGL)
            ^M03,03,000BAY 12^-                    | Code V (VGL)
            <UEL>@PJL ENTER LANGUAGE=PCLXL<LF>xx   | PCL XL
            <UEL>@PJL ENTER LANGUAGE=ESCP<LF>xx    | ESCP
            """)
    void anotherLanguageIsRefusedByName(String job, String language) {
        Diagnostic refusal = assertThrows(JobRefusedException.class, () -> Printed.of(job.replace("<LF>", "\n")))
                .diagnostic();

        assertEquals("job.unsupported-language", refusal.code());
        assertEquals("the job is " + language + ", which Platen does not read", refusal.message());
    }

    @Test
    void anInstalledDialectIsAskedBeforeALanguageIsRefused() {
        assertEquals(List.of("marked:%!marked a"), Printed.of("%!marked a").texts());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d0cf11e0a1b11ae1       | a Windows compound file, such as Thumbs.db or an Office document
            4d5a900003000000       | a Windows program
            7f454c4602010100       | a Linux program
            4101020304050610111241 | binary data
            """)
    void aFileThatIsNoJobIsRefusedByName(String bytes, String kind) {
        Diagnostic refusal = assertThrows(
                        JobRefusedException.class,
                        () -> Printed.of(HexFormat.of().parseHex(bytes), Settings.DEFAULT))
                .diagnostic();

        assertEquals("job.not-a-print-job", refusal.code());
        assertEquals("the file is " + kind + ", not a print job", refusal.message());
    }

    @Test
    void textMayStartLikeAProgram() {
        assertEquals(List.of("words:MZ 1001"), Printed.of("MZ 1001").texts());
    }

    @Test
    void contentThatGivesNoInkIsAnErrorButStoringOrFeedingIsNot() {
        assertEquals(List.of("job.nothing-printed"), Printed.of("#12345678").codes());
        assertEquals(List.of("job.nothing-printed"), Printed.of("#12345678\f").codes());
        assertEquals(List.of("job.no-pages"), Printed.of("&k").codes());
        assertEquals(List.of(), Printed.of("\f").codes());
    }

    @Test
    void aForeignPartIsAnErrorAndTheRestPrints() {
        Printed job = Printed.of("one<UEL>%!PS\nshowpage<UEL>two");

        assertEquals(List.of("words:one", "words:two"), job.texts());
        assertEquals(List.of("job.unsupported-language"), job.codes());
        assertEquals(12, job.result().diagnostics().get(0).offset());
    }

    @Test
    void anEmptyJobIsRefused() {
        assertEquals(
                "job.empty",
                assertThrows(JobRefusedException.class, () -> Printed.of(""))
                        .diagnostic()
                        .code());
    }

    @Test
    void aRefusalNamesItsLimit() {
        Settings small = Settings.builder()
                .paper(Paper.inches(1, 1))
                .limits(Limits.DEFAULT.with(Limit.PAGE_PIXELS, 300 * 300 - 1))
                .build();

        assertTrue(assertThrows(JobRefusedException.class, () -> Printed.of("a", small))
                .getMessage()
                .contains("page-pixels"));
    }

    @Test
    void aFloodOfDiagnosticsIsCounted() {
        List<Diagnostic> diagnostics =
                Printed.of("a" + "?".repeat(130)).result().diagnostics();

        assertEquals(101, diagnostics.size());
        assertTrue(diagnostics.get(100).message().startsWith("30 more of "));
    }

    @Test
    void theOffsetSettingMovesEveryMark() {
        Mark.Text text = Printed.of("a", Settings.builder().offset(100, -50).build())
                .pages()
                .get(0)
                .find(Mark.Text.class)
                .get(0);

        assertEquals(720 + 100, text.placement().e());
        assertEquals(1200 - 50, text.placement().f());
    }

    @Test
    void aListenersExceptionComesBackUnchanged() {
        IOException full = new IOException("disk full");

        assertSame(
                full,
                assertThrows(
                        IOException.class,
                        () -> Platen.create().read(new ByteArrayInputStream(new byte[] {'a'}), page -> {
                            throw full;
                        })));
    }
}
