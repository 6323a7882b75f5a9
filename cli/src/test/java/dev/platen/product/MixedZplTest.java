package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.page.Mark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ZPL in one stream with the other languages. Each part prints one page that says which part it is. */
class MixedZplTest {
    private static final String PGL =
            "~CREATE;F;72\r\nALPHA\r\n2;2;0;0;*pgl*\r\nSTOP\r\nEND\r\n~EXECUTE;F;1\r\n~NORMAL\r\n";
    private static final String ZPL = "^XA\r\n^FO9,9^FDzpl^FS\r\n^XZ\r\n";
    private static final Map<String, String> PARTS = Map.of(
            "pgl",
            PGL,
            "caret",
            PGL.replace('~', '^'),
            "zpl",
            ZPL,
            "driver",
            "CT~~CD,~CC^~CT~\r\n~SD15\r\n" + ZPL,
            "pcl",
            "\033Epcl\r\n\033E",
            "pjl",
            "\033%-12345X@PJL ENTER LANGUAGE=ZPL\r\n" + ZPL + "\033%-12345X",
            "report",
            "Send ^XA first.\r\nb\r\nc\r\nd\r\n\f");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zpl pgl zpl        | zpl:zpl pgl:pgl zpl:zpl
            caret zpl caret    | pgl:pgl zpl:zpl pgl:pgl
            zpl caret zpl      | zpl:zpl pgl:pgl zpl:zpl
            pgl driver pcl zpl | pgl:pgl zpl:zpl pcl:pcl zpl:zpl
            pcl driver pgl     | pcl:pcl zpl:zpl pgl:pgl
            pjl pcl            | zpl:zpl pcl:pcl
            report zpl         | pcl:Send^XAfirst.bcd zpl:zpl
            """)
    void eachPartIsReadInItsOwnLanguage(String parts, String expected) throws IOException {
        StringBuilder job = new StringBuilder();
        List.of(parts.split(" ", -1)).forEach(part -> job.append(PARTS.get(part)));
        List<String> pages = new ArrayList<>();

        JobResult result = Platen.create()
                .read(
                        new ByteArrayInputStream(job.toString().getBytes(StandardCharsets.ISO_8859_1)),
                        page -> pages.add(page.dialect() + ":"
                                + page.find(Mark.Text.class).stream()
                                        .map(text -> text.text().replace(" ", ""))
                                        .collect(Collectors.joining())));

        assertEquals(expected, String.join(" ", pages));
        assertEquals(
                List.of(),
                result.diagnostics().stream()
                        .filter(found -> found.severity() != Severity.NOTE)
                        .map(Diagnostic::message)
                        .toList());
    }
}
