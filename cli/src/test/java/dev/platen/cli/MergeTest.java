package dev.platen.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest extends CommandFixture {
    private static final String TO_TEXT = "merge @form.pgl @data -o - -f text";
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @BeforeEach
    void writeForm() throws IOException {
        write("form.pgl", FORM);
    }

    @Test
    void aStoredZplFormatIsFilledOrWrittenAsAJobOfItsOwnLanguage() throws IOException {
        write("form.zpl", "^XA^DFBIN^FO9,9^A0N,30^FN1^FS^XZ");
        write("data", "Part,Boxes\nZoë,2\n");
        String merge = "merge @form.zpl @data --map FN1=Part --copies Boxes -o - -f ";

        assertTrue(run(merge + "text").expect(0).out().contains("Zoë"));
        assertTrue(run(merge + "job").expect(0).out().contains("^FN1^FH^FDZo_C3_AB^FS^PQ2^XZ"));
        run(merge + "pgl").expect(2);
    }

    @Test
    void copiesOfAZplLabelAreSentOnce() throws IOException {
        write("data", "AF1,BF1\nbolt,1\n");

        String zpl = run("merge @form.pgl @data --copies 3 -o - -f zpl --zpl-encoding z64 --paper 4x6in")
                .expect(0)
                .out();

        assertEquals(0, zpl.lastIndexOf("^XA"));
        assertTrue(zpl.contains(":Z64:") && zpl.endsWith("^PQ3\n^XZ\n"), zpl);
    }

    static Stream<Arguments> savedData() {
        String csv = "AF1,BF1\r\n\"Café, Zoë\",1\r\n007,2\r\n";
        return Stream.of(
                arguments("UTF-8", csv, UTF_8),
                arguments("a byte-order mark", "\uFEFF" + csv, UTF_8),
                arguments("Windows-1252", csv, WINDOWS),
                arguments("an accent far down", csv.replaceFirst("\r\n", "\r\n".repeat(200_000)), WINDOWS),
                arguments("UTF-16 with tabs", "\uFEFFAF1\tBF1\r\nCafé, Zoë\t1\r\n007\t2\r\n", UTF_16LE),
                arguments("UTF-16 without a mark", csv, UTF_16LE),
                arguments("semicolons", "sep=;\nAF1;BF1\nCafé, Zoë;1\n007;2", UTF_8),
                arguments(
                        "a title and empty rows",
                        "Bins, May\n\n,\nbf1, af 1\n1, \"Café, Zoë\"\n,\n2, 007\n\u001a",
                        UTF_8),
                arguments("CR alone, other columns", "Id,AF1,BF1,\r9,\"Café, Zoë\",1,\r8,=\"007\",2,\r", UTF_8),
                arguments("one column", "AF1\nCafé, Zoë\n007\n", UTF_8),
                arguments("joined files", "AF1,BF1\n\"Café, Zoë\",1\n\uFEFFAF1,BF1\n007,2\n", UTF_8),
                arguments("accents apart", "AF1,BF1\n\"Cafe\u0301, Zoe\u0308\",1\n007,2\n", UTF_8),
                arguments("JSON", "[{\"AF1\": \"Café, Zoë\", \"BF1\": 1}, {\"af1\": \"007\", \"BF1\": null}]", UTF_8),
                arguments(
                        "JSON Lines", "// May\n{\"AF1\": \"Café, Zoë\", \"x\": [{}]}\n\n{\"AF1\": \"007\"}\n", UTF_8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedData")
    void dataGivesTheSameLabelsHoweverItWasSaved(String how, String text, Charset charset) throws IOException {
        write("data", text.getBytes(charset));

        assertEquals(List.of("Café, Zoë", "007"), run(TO_TEXT).expect(0).pages(), how);
    }

    @Test
    void aCodePageThatHasACloseRivalIsAWarning() throws IOException {
        write("data", "AF1,BF1\nMüller,1\n".getBytes(WINDOWS));
        assertTrue(run(TO_TEXT).expect(0).err().contains("merge.decoded"));

        write("data", "AF1,BF1\nStraße,1\n".getBytes("IBM437"));
        String said = run(TO_TEXT).err();
        assertTrue(said.contains("warning") && said.contains("could be IBM437"), said);
    }

    @Test
    void theFirstAndLastOfTenThousandLabelsScan() throws IOException, ReaderException {
        write(
                "data",
                IntStream.rangeClosed(1, 10_000)
                        .mapToObj(n -> "Part " + n + ",000" + n + "\n")
                        .collect(Collectors.joining("", "AF1,BF1\n", "")));

        run("merge @form.pgl @data -o @%d.png --pages 1,10000").expect(0);

        assertEquals("0001", scan("1.png"));
        assertEquals("00010000", scan("10000.png"));
    }

    @Test
    void mapNamesColumnsAndCopiesCountsFromOne() throws IOException {
        write("data", "Part Name,BF1,Qty\nBolt,1,2\nNut,2,0\nPin,3,1.0\n");

        Run run = run(TO_TEXT + " --map af1=part_name --copies qty").expect(0);

        assertEquals(List.of("Bolt", "Bolt", "Pin"), run.pages());
        assertEquals("3 rows, 3 labels\n", run.err());
        assertEquals(9, run(TO_TEXT + " --map AF1=PartName --copies 3").pages().size());
    }

    @Test
    void aRowThatIsLeftOutUsesUpNoSerialNumber() throws IOException {
        write("form.pgl", "~CREATE;F;144\nALPHA\nAF1;3;2;2;0;0\nI;4;2;0;0;01;*01*\nSTOP\nEND\n");
        write("data", "AF1\nNut\nWasher\nPin\n");

        assertEquals(List.of("Nut 01", "Pin 02"), run(TO_TEXT).expect(1).pages());
    }

    @Test
    void textThatOnlyARealTagCouldGiveIsReportedWithItsRow() throws IOException {
        write("form.pgl", "~CREATE;F;144\nRFRTAG;8;TID\n8;DF1;H\nSTOP\nALPHA\nDF1;2;2;0;0\nAF1;9;4;2;0;0\nSTOP\nEND\n");
        write("data", "AF1\nNut\n");

        Run run = run(TO_TEXT).expect(1);

        assertEquals(List.of("Nut"), run.pages());
        assertTrue(run.err().startsWith("data:2: error: row 2: DF1 stands for RFID data"), run.err());
    }

    @Test
    void aJsonNumberIsPrintedAsItIsWritten() throws IOException {
        write("data", "{\"AF1\": 1.50, \"BF1\": 1}");

        assertEquals(List.of("1.50"), run(TO_TEXT).expect(0).pages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abcdefghijklmnopqrstuvwxy,1,1 | row 3, column Name (AF1):
            Nut,中,1                      | row 3, column BF1:
            Nut,1,many                    | row 3, column Qty: as a count of copies, 'many' is not a whole number
            Nut,1,1.000                   | row 3, column Qty: as a count of copies, '1.000' may have a decimal point
            Nut,1,70000                   | row 3, column Qty: as a count of copies, 70000 is more than 65535
            Nut, hex,1,1                  | row 3: it has 4 cells under a header of 3
            "Big" box,1,1                 | row 3: a quote in it is not closed, or has text after it
            "Open,1,1                     | row 3: a quote in it is not closed, or has text after it
            """)
    void aBadRowIsNamedAndLeftOut(String row, String message) throws IOException {
        write("data", "Name,BF1,Qty\nBolt,1,1\n" + row + "\nPin,3,1\n");

        Run run = run(TO_TEXT + " --map AF1=Name --copies Qty").expect(1);

        assertTrue(run.err().startsWith("data:3: error: " + message), run.err());
        assertTrue(run.err().endsWith("3 rows, 2 labels; 1 row left out\n"), run.err());
        assertEquals(List.of("Bolt", "Pin"), run.pages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                       |                 | is empty
            AF1,BF1/                 |                 | has no rows
            Name,Code/a,1/           |                 | has no column named for a field (AF1, BF1), only Name, Code
            Name,BF1/a,1/            | --map AF1=Nmae  | has no column 'Nmae'; did you mean Name?
            AF1,af1/a,b/             |                 | has two columns named
            "AF1,BF1/a,1/            |                 | is not valid CSV
            [{"AF1": "a"},/{"AF1"    |                 | is not valid JSON
            {"rows": [{"AF1": "a"}]} |                 | has no column named for a field (AF1, BF1), only rows
            """)
    void unusableDataIsRefusedAndNothingIsWritten(String data, String options, String message) throws IOException {
        write("data", data.replace('/', '\n'));

        Run run = run("merge @form.pgl @data -o @out.pdf " + (options == null ? "" : options))
                .expect(3);

        assertTrue(run.err().contains("error: " + message), run.err());
        assertEquals(List.of("data", "form.pgl"), files(""));
    }

    @Test
    void aStrayQuoteCostsNoOtherRowHoweverTheyAreQuoted() throws IOException {
        String far = "Nut,1,\n".repeat(1500);
        write("data", "AF1,BF1,Note\r\n\"Open,1,\r\nPin,2,\"two\r\nlines\"\r\n\"Open,3,\n" + far + "Pipe 3\",4,");

        Run run = run(TO_TEXT).expect(1);

        assertTrue(run.err().startsWith("data:2: error: row 2: a quote"), run.err());
        assertTrue(run.err().contains("data:5: error: row 4: a quote"), run.err());
        assertTrue(run.err().endsWith("1504 rows, 1502 labels; 2 rows left out\n"), run.err());
        assertEquals(
                List.of("Pin", "Nut", "Pipe 3\""),
                run.pages().stream().distinct().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "pgl"})
    void everySpoiledLabelIsNamedByItsRowAndColumn(String format) throws IOException {
        write("form.pgl", "~CREATE;BIN;144\nALPHA\nAF1;40;3;60;0;0\nSTOP\nEND\n");
        String tooWide = "W".repeat(40) + "\n";
        write("data", "Name\nBolt\n" + tooWide + "Pin\n" + tooWide);

        Run run = run("merge @form.pgl @data -o - --paper letter --map AF1=Name --copies 2 --strict -f " + format)
                .expect(1);

        assertEquals(
                List.of("row 3, column Name (AF1)", "row 5, column Name (AF1)"),
                run.err()
                        .lines()
                        .filter(line -> line.endsWith("[pgl.page-too-small]"))
                        .map(line -> line.split(": ", -1)[2])
                        .toList());
        assertTrue(run.err().endsWith("4 rows, 8 labels; 2 rows to check\n"), run.err());
    }

    @Test
    void rowsThatAStrayQuoteAndAnInchMarkJoinGetAWarning() throws IOException {
        write("data", "AF1,BF1,Note\nPin,1,\"one\ntwo\"\nBolt,2,\"long\nNut,3,\nPipe,4,3\"\n");

        Run run = run(TO_TEXT + " --strict").expect(1);

        assertTrue(run.err().startsWith("data:4: warning: row 3: quotes join 3 lines"), run.err());
    }

    @ParameterizedTest
    @CsvSource({"GBK, 从孩脚锯从孩脚锯从", "x-windows-949, 꾕옛군 걋뿍"})
    void twoByteTextIsNotTakenForAccentsOrRules(String encoding, String value) throws IOException {
        write("data", ("AF1,BF1\n" + value + ",1\n").getBytes(Charset.forName(encoding)));

        assertTrue(run(TO_TEXT).expect(3).err().contains("give --data-encoding"));
    }

    @Test
    void anotherCodePageMustBeStated() throws IOException {
        write("data", "AF1,BF1\nМосква,1\n".getBytes(Charset.forName("windows-1251")));

        assertTrue(run(TO_TEXT).expect(3).err().contains("give --data-encoding"));
        assertEquals(
                List.of("Москва"),
                run(TO_TEXT + " --data-encoding cp1251").expect(0).pages());
    }

    @Test
    void anUnfilledFieldAndADamagedNumberAreEachWarnedOfOnce() throws IOException {
        write("data", "BF1\n4.00638E+12\n4.00639E+12\n");

        Run run = run(TO_TEXT + " --strict").expect(1);

        assertTrue(run.err().contains("no column fills AF1"), run.err());
        assertTrue(run.err().contains("'4.00638E+12' looks damaged by a spreadsheet"), run.err());
        assertEquals(3, run.err().lines().count());
    }

    @Test
    void aPaddedBarcodeAndARowOfTotalsArePrintedWithAWarning() throws IOException {
        write("data", "AF1,BF1\nBolt,1 \nTotal,\n");

        Run run = run(TO_TEXT).expect(0);

        assertTrue(run.err().contains("row 2, column BF1: '1 ' starts or ends with white space"), run.err());
        assertTrue(run.err().contains("row 3 looks like a row of totals"), run.err());
        assertEquals(List.of("Bolt", "Total"), run.pages());
    }

    @Test
    void oneOfSeveralFormsMustBeChosen() throws IOException {
        write("form.pgl", FORM + FORM.replace("BIN", "BOX"));
        write("data", "AF1,BF1\nBolt,1\n");

        assertTrue(run(TO_TEXT).expect(2).err().contains("form.pgl defines BIN, BOX"));
        assertEquals(List.of("Bolt"), run(TO_TEXT + " --form box").expect(0).pages());
    }

    @Test
    void aValueThatLooksLikeACommandIsPrintedAsText() throws IOException {
        write("data", "AF1,BF1\n~NORMAL,1\n*~EXECUTE;X,2\n");

        assertEquals(List.of("~NORMAL", "*~EXECUTE;X"), run(TO_TEXT).expect(0).pages());
    }

    @Test
    void aJobForARealPrinterGivesTheSameLabels() throws IOException {
        write("data", "AF1,BF1\n*Bolt*,*1*\nCafé; Zoë,2\n");

        run("merge @form.pgl @data -o @job.pgl --copies 2").expect(0);

        assertArrayEquals(
                run("merge @form.pgl @data -o - -f tiff --copies 2").expect(0).bytes(),
                run("render @job.pgl -o - -f tiff").expect(0).bytes());
    }

    @Test
    void noValueBecomesACommandInAJobForARealPrinter() throws IOException {
        write("data", "AF1,BF1\n\"a*\n~DELETE FORM;BIN\n\",1\nPin,2\n");

        run("merge @form.pgl @data -o @job.pgl").expect(1);

        assertEquals(
                List.of("Pin"), run("render @job.pgl -o - -f text").expect(0).pages());
    }

    private String scan(String name) throws IOException, ReaderException {
        BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        BinaryBitmap bitmap =
                new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, image.getHeight(), pixels)));
        return new Code128Reader().decode(bitmap).getText();
    }
}
