package dev.platen.pgl;

import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import dev.platen.form.Field;
import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillTest {
    private static final String DEFINITION = "!PTX_SETUP\nENGINE-WIDTH;4000.\nPTX_END\n~LOGO;L;1;2\n1;2\nEND\n"
            + form(
                    "ALPHA",
                    "AF1;24;2;2;0;0",
                    "IAF2;3;3;2;0;0",
                    "STOP",
                    "BARCODE",
                    "I-2/5;BF1;6;5;5",
                    "STOP",
                    "LOGO",
                    "GF1;20;2",
                    "STOP");

    private final Form form = Printout.of(DEFINITION).forms.get(0);
    private final ByteArrayOutputStream job = new ByteArrayOutputStream();

    @Test
    void aFormListsItsFieldsInOrder() {
        assertEquals(
                List.of(
                        new Field("AF1", Field.Kind.TEXT, 24, ""),
                        new Field("IAF2", Field.Kind.TEXT, 3, ""),
                        new Field("BF1", Field.Kind.BARCODE, 6, "I-2/5"),
                        new Field("GF1", Field.Kind.LOGO, 255, "")),
                form.fields());
    }

    @Test
    void aValueStaysData() {
        Page page = form.fill(Map.of("AF1", "Łódź*\n~NORMAL", "BF1", "0042"));

        assertEquals("Łódź* ~NORMAL", page.find(Mark.Text.class).get(0).text());
        assertEquals("0042", page.find(Mark.Barcode.class).get(0).symbol().data());
    }

    @ParameterizedTest
    @CsvSource({"AF9, x", "IAF2, long", "BF1, 12x4", "BF1, Ł", "GF1, NONE"})
    void aValueThatCannotPrintNamesItsField(String field, String value) {
        assertEquals(
                field,
                assertThrows(FieldException.class, () -> form.fill(Map.of(field, value)))
                        .field());
    }

    @Test
    void theWrittenJobPrintsWhatFillingDoes() throws IOException {
        Map<String, String> values = Map.of("AF1", "é * \"a\" 'b'", "IAF2", "007", "BF1", "0042", "GF1", "L");

        Form.JobWriter writer = form.writeJob(job);
        writer.add(values, 2);
        writer.add(Map.of(), 1);
        writer.finish();

        Printout printed = Printout.of(job.toByteArray(), Settings.builder());
        assertEquals(List.of(), printed.problems());
        assertEquals(3, printed.pages.size());
        assertArrayEquals(Printout.pixels(form.fill(values)), Printout.pixels(printed.pages.get(1)));
        assertTrue(printed.pages.get(2).isBlank());
    }

    @ParameterizedTest
    @ValueSource(strings = {"~NORMAL", "a\nb", "a\fb", "!PTX_SETUP", "Łódź", "*\"'|#$&@^_`+=?:<>[]{}\\"})
    void whatPglCannotCarryIsRefusedAndNothingIsWritten(String value) throws IOException {
        Form.JobWriter writer = form.writeJob(job);
        int before = job.size();

        assertThrows(FieldException.class, () -> writer.add(Map.of("AF1", value), 1));
        assertEquals(before, job.size());
    }

    @ParameterizedTest
    @CsvSource({"ISET;'UTF8', Łódź", "ISET;1, Öl", "ISET;13, Ça"})
    void aValueIsWrittenInTheFormsCharacterSet(String iset, String value) throws IOException {
        Form.JobWriter writer = Printout.of(form(iset, "ALPHA", "AF1;4;2;2;0;0", "STOP"))
                .forms
                .get(0)
                .writeJob(job);
        writer.add(Map.of("AF1", value), 1);
        writer.finish();

        assertEquals(
                List.of(value),
                Printout.of(job.toByteArray(), Settings.builder()).words());
    }

    @Test
    void aFixedCounterCountsTheCopiesBefore() {
        Form serial = Printout.of(form("ALPHA", "I;2;2;0;0;001;RPT2;*098*", "STOP"))
                .forms
                .get(0);

        assertEquals("098", serial.fill(Map.of()).find(Mark.Text.class).get(0).text());
        assertEquals(
                "100", serial.fill(Map.of(), 5).find(Mark.Text.class).get(0).text());
    }
}
