package dev.platen.cli;

import static dev.platen.cli.WorkbookBuilder.row;
import static dev.platen.cli.WorkbookBuilder.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow the number formats of ECMA-376, part 1, 18.8.31. Day 45356 is 5 March 2024. */
class MergeWorkbookTest extends CommandFixture {
    private static final String MERGE = "merge @form.pgl @data -o - -f text ";
    private static final String HEADER = row(text("AF1"), text("AF2"));

    @BeforeEach
    void writeForm() throws IOException {
        write("form.pgl", "~CREATE;TWO;144\nALPHA\nAF1;40;3;3;0;0\nAF2;40;6;3;0;0\nSTOP\nEND\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4006381333931       | id:0                                   | 4006381333931
            4006381333931       | id:49                                  | 4006381333931
            0.30000000000000004 | General                                | 0.3
            1234.56789012345    | General                                | 1234.56789
            1.2E-5              | General                                | 0.000012
            0                   | General                                | 0
            -2.5                | General" kg"                           | -2.5 kg
            123                 | 00000                                  | 00123
            2.675               | id:2                                   | 2.68
            1.005               | 0.00                                   | 1.01
            -1E-15              | 0.00                                   | 0.00
            2.5                 | id:1                                   | 3
            1234.5              | id:4                                   | 1,234.50
            0.256               | 0.0%                                   | 25.6%
            0.07                | id:9                                   | 7%
            0.285               | id:9                                   | 29%
            12                  | 0"%"                                   | 12%
            0.000123            | id:11                                  | 1.23E-04
            1.5                 | id:12                                  | 1 1/2
            1234567             | #,##0,"k"                              | 1,235k
            7                   | "No. "0                                | No. 7
            123456              | 00\\ 00\\ 00                       | 12 34 56
            123456789           | 00000\\-0000                         | 12345-6789
            5551234567          | [<=9999999]###-####;(###) ###-####     | (555) 123-4567
            -5                  | "$"#,##0.00                            | -$5.00
            -1234.5             | #,##0.00;[Red](#,##0.00)               | (1,234.50)
            1234.5              | #,##0.00 [$€-407]                      | 1,234.50 €
            1234.5              | #,##0.00 [$€-de-DE]                    | 1,234.50 €
            1234.5              | #,##0.00 €                             | 1,234.50 €
            1234.5              | [$CHF] #,##0.00                        | CHF 1,234.50
            1234.5              | id:44                                  | $ 1,234.50
            0                   | id:44                                  | $ -
            0                   | 0.00;-0.00;"free"                      | free
            45356               | yyyy-mm-dd                             | 2024-03-05
            45356               | DD.MM.YYYY;@                           | 05.03.2024
            45356               | id:15                                  | 5-Mar-24
            45356               | [$-407]d. mmmm yyyy                    | 5. März 2024
            45356               | [$-fr-FR]dddd d mmmm                   | mardi 5 mars
            45356               | "Best before "dd/mm/yy                 | Best before 05/03/24
            45356.5625          | id:18                                  | 1:30 PM
            45356.56249999      | yyyy-mm-dd hh:mm:ss                    | 2024-03-05 13:30:00
            0.0625              | hh:mm                                  | 01:30
            0.00104166666666667 | id:45                                  | 01:30
            1.5                 | [h]:mm                                 | 36:00
            """)
    void aNumberIsPrintedAsItsFormatShowsIt(String value, String format, String shown) throws IOException {
        write("data", number(value, format).build());

        assertEquals(List.of(shown), run(MERGE + "--strict").expect(0).pages());
    }

    @Test
    void anEmptySectionOfAFormatHidesTheValue() throws IOException {
        write(
                "data",
                new WorkbookBuilder()
                        .format("0;-0;;@")
                        .sheet("A", HEADER + row("<c s='1'><v>0</v></c>", text("x")))
                        .build());

        assertEquals(List.of("x"), run(MERGE + "--strict").expect(0).pages());
    }

    @Test
    void theDaysOfAMacWorkbookCountFrom1904() throws IOException {
        write("data", number("43894", "yyyy-mm-dd").from1904().build());

        assertEquals(List.of("2024-03-05"), run(MERGE).expect(0).pages());
    }

    @ParameterizedTest
    @CsvSource({
        "45356, id:14, en-US, 3/5/2024",
        "45356, id:14, en-GB, 05/03/2024",
        "45356.5, id:22, de_DE, 05.03.2024 12:00",
        "1234.5, id:4, de-DE, '1.234,50'",
        "2.5, id:0, de-DE, '2,5'"
    })
    void theRegionDecidesSeparatorsAndShortDates(String value, String format, String region, String shown)
            throws IOException {
        write("data", number(value, format).build());

        assertEquals(
                List.of(shown),
                run(MERGE + "--strict --data-locale " + region).expect(0).pages());
    }

    @ParameterizedTest
    @CsvSource({
        "45356,                 id:14,      3/5/2024,             --data-locale names a region",
        "-3,                    yyyy-mm-dd, -3,                   format cannot be applied",
        "1.2345678901234567E17, id:0,       1.23456789012346E+17, looks damaged by a spreadsheet"
    })
    void aValueThatMayLookDifferentInTheSheetGetsAWarning(String value, String format, String shown, String warning)
            throws IOException {
        write("data", number(value, format).build());

        Run run = run(MERGE + "--strict").expect(1);

        assertEquals(List.of(shown), run.pages());
        assertTrue(
                run.err().startsWith("data:2: warning: row 2, column AF1: ")
                        && run.err().contains(warning),
                run.err());
    }

    @Test
    void everyKindOfCellIsRead() throws IOException {
        String rows = row(text("Stock in May")) + "<row r='3'>" + text("AF1") + text("AF2") + "</row>"
                + row("<c t='s'><v>0</v></c><c t='b'><v>1</v></c>")
                + row("<c><f>2*3</f><v>6</v></c><c t='str' s='1'><f>B4</f><v>a_x005F_x0041_</v></c>")
                + row("<c s='1'/>")
                + "<row r='9'><c r='B9' t='d' s='1'><v>2024-03-05T00:00:00Z</v></c></row>";
        write(
                "data",
                new WorkbookBuilder()
                        .format("d/m/yy;\"Lot \"@")
                        .strings("<si><r><t>Caf</t></r><r><rPr><b/></rPr><t>é</t></r><rPh><t>kafe</t></rPh></si>")
                        .sheet("A", rows)
                        .build());

        assertEquals(
                List.of("Café TRUE", "6 Lot a_x0041_", "5/3/24"),
                run(MERGE + "--strict").expect(0).pages());
    }

    @Test
    void cellsMergedDownAColumnFillEachOfTheirRows() throws IOException {
        String rows = HEADER
                + row(text("Acme"), text("Bolt"))
                + row("<c/>", text("Nut"))
                + row("<c/><c/>")
                + row("<c/>", text("Pin"));
        write(
                "data",
                new WorkbookBuilder()
                        .sheet("A", "visible", rows, "<mergeCells><mergeCell ref='A2:A4'/></mergeCells>")
                        .build());

        assertEquals(
                List.of("Acme Bolt", "Acme Nut", "Pin"), run(MERGE).expect(0).pages());
    }

    @Test
    void aFormulaWithNoResultCostsItsRowAndAHiddenRowIsPrintedWithAWarning() throws IOException {
        String rows = HEADER + row("<c><f>1+1</f><v/></c>") + "<row hidden='1'>" + text("Pin") + "</row>";
        standardInput = new WorkbookBuilder().sheet("A", rows).build();

        Run run = run("merge @form.pgl - -o - -f text").expect(1);

        assertEquals(List.of("Pin"), run.pages());
        assertTrue(run.err().contains("row 2, column AF1: its formula has no saved result"), run.err());
        assertTrue(run.err().contains("the sheet has 1 hidden row"), run.err());
    }

    @Test
    void aZeroIsNoResultInAWorkbookThatAsksToBeCalculated() throws IOException {
        String rows = HEADER + row("<c><f>6*7</f><v>0</v></c>") + row("<c><v>0</v></c><c><f>2*3</f><v>6</v></c>");

        write("data", new WorkbookBuilder().sheet("A", rows).build());
        assertEquals(List.of("0", "0 6"), run(MERGE).expect(0).pages());

        write("data", new WorkbookBuilder().uncalculated().sheet("A", rows).build());
        assertEquals(List.of("0 6"), run(MERGE).expect(1).pages());
    }

    @Test
    void aSheetThatDoesNotMatchItsChecksumIsRefused() throws IOException {
        byte[] file =
                new WorkbookBuilder().sheet("A", HEADER + row(text("Pin"))).build();
        // The sheet is the first entry of the central directory, which has the checksum at byte 16.
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;

        assertRefused(file, "does not match its checksum");
    }

    @Test
    void theFirstVisibleSheetWithTheColumnsIsTakenUnlessAnotherIsChosen() throws IOException {
        write(
                "data",
                new WorkbookBuilder()
                        .sheet("Notes", row(text("Read me")))
                        .sheet("Old", "hidden", HEADER + row(text("old")), "")
                        .sheet("May", HEADER + row(text("may")))
                        .sheet("1", HEADER + row(text("one")))
                        .build());

        Run run = run(MERGE).expect(0);

        assertEquals(List.of("may"), run.pages());
        assertTrue(run.err().contains("the sheets May, 1 have the columns"), run.err());
        assertEquals(
                List.of("old"), run(MERGE + "--strict --sheet OLD").expect(0).pages());
        assertEquals(List.of("may"), run(MERGE + "--sheet 3").pages());
        assertEquals(List.of("one"), run(MERGE + "--sheet 1").pages());
        assertTrue(run(MERGE + "--sheet June").expect(2).err().contains("its sheets are Notes, Old, May, 1"));
        assertTrue(run(MERGE + "--sheet Notes").expect(3).err().contains("sheet Notes: error: has no column"));
    }

    @Test
    void whatIsNoSoundWorkbookIsRefusedByName() throws IOException {
        byte[] whole = number("1", "0").build();

        assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "is an old .xls workbook, or one with a password");
        assertRefused(WorkbookBuilder.zip(Map.of("content.xml", "<office/>")), "but not an .xlsx workbook");
        assertRefused(Arrays.copyOf(whole, whole.length / 2), "is a damaged or incomplete workbook");
        assertRefused(number("x", "0").build(), "a cell of row 2 cannot be read");
        assertRefused(
                new WorkbookBuilder().sheet("A", HEADER + "<row>").build(), "is a damaged or incomplete workbook");
        assertRefused(new WorkbookBuilder().sheet("A", "").build(), "is empty");
    }

    private void assertRefused(byte[] data, String message) throws IOException {
        write("data", data);

        Run run = run("merge @form.pgl @data -o @out.pdf").expect(3);

        assertTrue(run.err().contains(message), run.err());
        assertEquals(List.of("data", "form.pgl"), files(""));
    }

    private static WorkbookBuilder number(String value, String format) {
        return new WorkbookBuilder().format(format).sheet("A", HEADER + row("<c s='1'><v>" + value + "</v></c>"));
    }
}
