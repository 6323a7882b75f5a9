package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.PrinterMemory;
import dev.platen.Settings;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadedFontTest {
    private static final String FILE = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSerif-Regular.ttf";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            binary | ^A@N,50,50,E:SERIF.TTF
            binary | ^CWQ,E:SERIF.TTF^AQN,50
            hex    | ^CWA,SERIF.FNT^CFA,50
            """)
    void aDownloadedFontPrintsInThisJobAndTheNext(String form, String selection) throws IOException {
        String label = "^XA^FO9,9" + selection + "^FD0^FS^XZ";

        Printed first = Printed.job(download(form) + label);
        Printed second =
                Printed.job(label, Settings.builder().memory(first.result().memory()));

        for (Printed printed : List.of(first, second)) {
            Mark.Text text = printed.onlyPage().find(Mark.Text.class).get(0);
            assertEquals("LiberationSerif", text.font().face().name());
            // Its digits are half an em wide.
            assertEquals(25, text.glyphs().width() / Printed.DOT, 0.01);
            assertEquals(List.of(), printed.codes());
        }
    }

    @Test
    void aLetterKeepsItsFontForTheNextJob() throws IOException {
        PrinterMemory memory = Printed.job(download("binary") + "^XA^CWQ,E:SERIF.TTF^XZ")
                .result()
                .memory();

        Page page = Printed.job("^XA^AQN,50^FD0^FS^XZ", Settings.builder().memory(memory))
                .onlyPage();

        assertEquals(
                "LiberationSerif",
                page.find(Mark.Text.class).get(0).font().face().name());
    }

    @Test
    void aDamagedFontIsReportedAndTheTextStillPrints() {
        Printed printed = Printed.job("~DUR:BAD,4,00010000^XA^A@N,30,30,BAD^FDa^FS^XZ");

        assertEquals(List.of("zpl.font-substituted", "zpl.font-substituted"), printed.codes());
        assertEquals(List.of("a"), printed.texts());
    }

    private static String download(String form) throws IOException {
        try (InputStream in = Printed.class.getResourceAsStream(FILE)) {
            byte[] file = in.readAllBytes();
            return form.equals("hex")
                    ? "~DUE:SERIF.FNT," + file.length + "," + HexFormat.of().formatHex(file)
                    : "~DYE:SERIF,B,T," + file.length + ",," + new String(file, StandardCharsets.ISO_8859_1);
        }
    }
}
