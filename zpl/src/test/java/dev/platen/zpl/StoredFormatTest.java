package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.PrinterMemory;
import dev.platen.Settings;
import dev.platen.form.Field;
import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.page.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoredFormatTest {
    private static final String FORM = "^XA^DFE:BIN.ZPL^FS^CFD^FO9,9^FDBin^FS^FO9,40^FN1\"Name\"^FS"
            + "^FO9,70^FB300,2^FN2^FDnone^FS^FO9,120^SN007,1,Y^FS^XZ";

    private final Form form = Printed.job(FORM).forms().get(0);

    @Test
    void aRecalledFormatTakesDataSentBeforeOrAfterIt() {
        Printed printed = Printed.job(FORM + "^XA^FN2^FDb^FS^XFBIN^FN1^FDa^FS^XZ^XA^XFE:bin.zpl^FS^XZ");

        assertEquals(List.of("Bin", "a", "b", "007", "Bin", "none", "007"), printed.texts());
        assertEquals(List.of(), printed.codes());
        assertEquals(1, printed.forms().size());
    }

    @Test
    void oneNumberFillsSeveralFieldsOfAnOrdinaryFormat() {
        assertEquals(
                List.of("a", "a"),
                Printed.label("^FO9,9^FN1^FS^FO9,50^FN1^FDa^FS").texts());
    }

    @Test
    void dataWithNowhereToGoIsAnError() {
        assertEquals(
                List.of("zpl.unknown-field"),
                Printed.job(FORM + "^XA^XFBIN^FN9^FDa^FS^XZ").codes());
        assertEquals(
                "zpl.missing-object",
                Printed.job(FORM + "^XA^XFR:BIN^XZ").codes().get(0));
    }

    @Test
    void aFormatOutlivesItsJobWithThePrefixesItWasWrittenIn() {
        PrinterMemory memory = Printed.job("~CC//XA/DFLOGO1/FO9,9/FDa^b/FS/XZ/XA/TOR:LOGO*,B:NEW*/XZ")
                .result()
                .memory();

        assertEquals(
                List.of("R:LOGO1.ZPL", "B:NEW1.ZPL"),
                memory.items().stream().map(PrinterMemory.Item::name).toList());
        assertEquals(
                List.of("a^b"),
                Printed.job("^XA^XFNEW1^XZ", Settings.builder().memory(memory)).texts());
    }

    @Test
    void theFaultsOfAFormatAreReportedOnceWhetherOrNotItIsRecalled() {
        String faulty = "^XA^DFA^QQ^FO9,9^FN1^FS^XZ";

        assertEquals(
                List.of("zpl.unknown-command", "job.no-pages"),
                Printed.job(faulty).codes());
        assertEquals(
                List.of("zpl.unknown-command"),
                Printed.job(faulty + "^XA^XFA^FN1^FDa^FS^XZ").codes());
    }

    @Test
    void aStoredFormatIsAFormWithAFieldForEachNumber() {
        assertEquals("BIN", form.name());
        assertEquals(
                List.of("FN1", "FN2"), form.fields().stream().map(Field::name).toList());
    }

    @Test
    void nothingInAValueActsAsACommand() {
        Page page = form.fill(Map.of("FN1", "^XZ~JR_41 Ł", "FN2", "a\\&b\nc"), 3);

        assertEquals(List.of("Bin", "^XZ~JR_41 Ł", "a\\&b", "c", "010"), Printed.texts(page));
    }

    @Test
    void aRightToLeftValueThatWrapsStartsOnTheFirstLine() {
        Form block = Printed.job("^XA^DFA^FO9,9^ADN^FB70,3^FN1^FS^XZ").forms().get(0);

        assertEquals(List.of("דג בא", "חז וה"), Printed.texts(block.fill(Map.of("FN1", "אב גד הו זח"))));
    }

    @Test
    void aValueThatCannotBeUsedIsRefusedWithItsField() {
        assertEquals(
                "FN7",
                assertThrows(FieldException.class, () -> form.fill(Map.of("FN7", "a")))
                        .field());
        assertThrows(FieldException.class, () -> form.fill(Map.of("FN1", "a".repeat(3073))));
    }

    @Test
    void aValueThatPrintsBadlyIsReportedWithItsField() {
        List<String> found = new ArrayList<>();
        Form crowded = Printed.job("^XA^DFA^CFD^FO9,9^FN1^FS^FO60,13^FDBEHB^FS^FO780,50^FN2^FS^XZ")
                .forms()
                .get(0);

        crowded.fill(
                Map.of("FN1", "MMMMMMMM", "FN2", "too long"),
                0,
                each -> found.add(each.field() + " " + each.diagnostic().code()));

        assertEquals(List.of("FN2 zpl.page-too-small", "FN1 layout.overlap"), found);
    }

    @Test
    void aWrittenJobPrintsWhatFillingDoes() throws IOException {
        Map<String, String> first = Map.of("FN1", "^XZ,~_41 Ł", "FN2", "a\\&b\nc");
        Map<String, String> second = Map.of("FN2", "");
        ByteArrayOutputStream job = new ByteArrayOutputStream();
        Form.JobWriter writer = form.writeJob(job);
        writer.add(first, 2);
        writer.add(second, 1);
        writer.finish();

        Printed printed = Printed.job(job.toString(StandardCharsets.ISO_8859_1));

        assertEquals(
                Stream.of(form.fill(first, 0), form.fill(first, 1), form.fill(second, 2))
                        .map(Printed::texts)
                        .toList(),
                printed.pages().stream().map(Printed::texts).toList());
        assertEquals(List.of(), printed.codes());
    }
}
