package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Limits;
import dev.platen.arrange.SheetLayout;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetLayoutTest extends CommandFixture {
    /** Places of 4 x 2 in, at 0.125 and 4.375 in from the left, and from 0.5 in down. */
    private static final String TEN = "letter,2x5,left=0.125in,top=0.5in,column-gap=0.25in";

    private final List<Page> sheets = new ArrayList<>();

    private static Box inches(double left, double top, double width, double height) {
        return Box.sized(left * Units.INCH, top * Units.INCH, width * Units.INCH, height * Units.INCH);
    }

    private static Page label(double width, double height, Box ink, int copies) {
        Sheet sheet =
                new Sheet(width * Units.INCH, height * Units.INCH, Rotation.NONE, 0, copies, Sheet.Duplex.SIMPLEX);
        return new Page(1, sheet, List.of(new Mark.Group(List.of(new Mark.Fill(ink, Paint.BLACK)))), "pgl", "");
    }

    /** Lays the labels out, and returns the codes of the diagnostics. */
    private List<String> layOut(String layout, List<Page> labels) throws IOException {
        PageWriter collector = new PageWriter() {
            @Override
            public void write(Page page) {
                sheets.add(page);
            }

            @Override
            public void finish() {}

            @Override
            public void close() {}
        };
        try (PageWriter writer = SheetLayout.parse(layout).writingTo(collector, Limits.DEFAULT)) {
            for (Page label : labels) {
                writer.write(label);
            }
            writer.finish();
            return writer.warnings().stream().map(warning -> warning.code()).toList();
        }
    }

    private List<Box> ink(int sheet) {
        return sheets.get(sheet).marks().stream().map(Mark::bounds).toList();
    }

    @Test
    void copiesFillTheSheetByRowsFromTheStart() throws IOException {
        assertEquals(List.of(), layOut(TEN + ",start=8", List.of(label(4, 2, inches(0, 0, 1, 1), 4))));

        assertEquals(List.of(inches(4.375, 6.5, 1, 1), inches(0.125, 8.5, 1, 1), inches(4.375, 8.5, 1, 1)), ink(0));
        assertEquals(List.of(inches(0.125, 0.5, 1, 1)), ink(1));
        assertEquals(inches(0, 0, 8.5, 11), sheets.get(1).sheet().bounds());
    }

    @Test
    void sheetsShareTheFixedPartOfAForm() throws IOException {
        layOut(TEN, Collections.nCopies(30, label(4, 2, inches(0, 0, 1, 1), 1)));

        assertEquals(3, sheets.size());
        // Groups are equal only if they are the same object.
        assertEquals(
                10,
                sheets.stream()
                        .flatMap(sheet -> sheet.marks().stream())
                        .distinct()
                        .count());
    }

    @Test
    void aLabelThatFitsOnlySidewaysIsTurned() throws IOException {
        assertEquals(List.of("sheet.label-turned"), layOut(TEN, List.of(label(2, 4, inches(0, 0, 1, 0.5), 1))));
        assertEquals(List.of(inches(3.625, 0.5, 0.5, 1)), ink(0));
    }

    @Test
    void onlyInkBeyondItsPlaceIsAnErrorAndItSparesTheNeighbour() throws IOException {
        assertEquals(List.of(), layOut(TEN, List.of(label(5, 3, inches(0, 0, 4, 2), 1))));
        assertEquals(List.of("sheet.label-cut"), layOut(TEN, List.of(label(5, 3, inches(3, 0, 2, 1), 1))));
        assertEquals(List.of(inches(3.125, 0.5, 1, 1)), ink(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A4, 3 x 7, left = 7,5 mm, top=15mm, gap=2mm",
                "3\u00d77;a4;margin=15mm;left=7.5mm;right=7.5mm;row-gap=2mm;column-gap=2mm",
                "3x7,210x297mm left=7.5mm top=15mm gap=2mm start=1,"
            })
    void aLayoutIsReadAsPeopleTypeIt(String text) {
        assertEquals(SheetLayout.parse("a4,3x7,left=7.5mm,top=15mm,gap=2mm"), SheetLayout.parse(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3x7|needs a paper",
                "a4,3x7,lfet=1mm|'left'",
                "a4,3x7,top=15|with its unit",
                "a4,3x7,gap=-1mm|negative",
                "a4,3x7,margin=11cm|no room",
                "a4,3x7,start=22|from 1 to 21",
                "a4,3x700|from 1 to 100",
                "a4,letter,3x7|both"
            })
    void aBadLayoutIsExplained(String text, String message) {
        String found = assertThrows(IllegalArgumentException.class, () -> SheetLayout.parse(text))
                .getMessage();

        assertTrue(found.contains(message), found);
    }

    @Test
    void eachDocumentOfAMergeHasItsOwnSheets() throws IOException {
        write("bin.pgl", FORM);
        write("rows.csv", "AF1,BF1\nBolt,A-01\nNut,A-02\nPin,B-01\n");
        String merge = "merge @bin.pgl @rows.csv --sheet-layout " + TEN;

        assertEquals(
                List.of("Bolt Nut Pin"), run(merge + " -o - -f text").expect(0).pages());
        run(merge + " -o @{1}.txt --split ^(.)-").expect(0);
        assertTrue(read("A.txt").matches("Bolt +Nut\n"), read("A.txt"));
        assertEquals("Pin\n", read("B.txt"));
    }

    @Test
    void aResumedBatchRemembersItsSheetsAndThatALabelWasCut() throws IOException {
        write("in/a.pgl", FORM + FILL.repeat(3));
        String batch = "batch @in -d @out -f png --dpi 20 --skip-existing --sheet-layout letter,10x10";

        assertTrue(run(batch).expect(1).err().contains("sheet.label-cut"));
        assertTrue(run(batch).expect(1).err().contains("1 skipped"));
        assertEquals(List.of("a-0001.png"), files("out"));
    }
}
