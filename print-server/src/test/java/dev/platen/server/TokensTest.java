package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Platen;
import dev.platen.inspect.Tokenizer;
import dev.platen.spi.Token;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** How the editor's tokens split and name each language. A test shows a token as its text, kind and name. */
class TokensTest {
    @Test
    void pglNamesTheParametersOfABlockPastItsOptions() throws IOException {
        assertEquals("""
                ^CREATE COMMAND Create Form
                A VALUE Create Form: form name
                / a note COMMENT Comment
                ALPHA COMMAND Alphanumerics
                AF1 OPTION Alphanumerics: dynamic field
                9 VALUE Alphanumerics: most characters of the field (L)
                cw OPTION Alphanumerics: rotation
                2 VALUE Alphanumerics: start row (SR)
                3 VALUE Alphanumerics: start column (SC)
                STOP COMMAND Alphanumerics: the end of the block
                END COMMAND End
                ^EXECUTE COMMAND Execute Form
                A VALUE Execute Form: form name
                ^AF1 COMMAND Dynamic Alphanumeric Data
                *a;b/c* DATA Dynamic Alphanumeric Data: data between delimiters
                overlay DATA Text
                """, describe("""
                ^CREATE;A
                / a note
                  ALPHA
                  AF1;9; cw;2;3
                STOP
                END
                  ^EXECUTE;A
                ^AF1;*a;b/c*
                overlay
                """.replace("\n", "\r\n")));
    }

    @Test
    void aBarcodeHasALineForItsTypeItsDataAndItsText() throws IOException {
        assertEquals("""
                ~CREATE COMMAND Create Form
                BARCODE COMMAND Bar Code
                C3/9 OPTION Bar Code: type
                XRD2:2:6:6 OPTION Bar Code: widths of bars and spaces in printer dots
                I OPTION Bar Code: incremental field
                4 VALUE Bar Code: start row (SR)
                5.2 VALUE Bar Code: start column (SC)
                X01 VALUE Bar Code: step mask
                "A01" DATA Bar Code: data between delimiters
                PDF OPTION Bar Code: print the data as readable text
                A OPTION Bar Code: text above the bars
                """, describe("~CREATE\nBARCODE\nC3/9;XRD2:2:6:6;I;4;5.2\nX01;\"A01\"\nPDF;A\n"));
    }

    @Test
    void eachPartOfACombinedEscapeHasItsOwnNameAndDataIsNeverACommand() throws IOException {
        assertEquals("""
                <ESC>&l COMMAND Page Size
                26 VALUE Page Size: value
                a COMMAND Page Size
                1 VALUE Logical Page Orientation: value
                O COMMAND Logical Page Orientation
                Hello DATA Text
                <ESC>&p COMMAND Transparent Print Data
                2 VALUE Transparent Print Data: value
                X COMMAND Transparent Print Data
                <ESC>E DATA Transparent Print Data: data
                """, describe("\033&l26a1OHello\033&p2X\033E"));
    }

    @Test
    void hpglRepeatsItsCoordinatesInAPlotFileAndInPcl() throws IOException {
        String plot = "IN;PD1,2 -3,4;LBPA\003";
        String expected = """
                IN COMMAND Initialize
                PD COMMAND Pen Down
                1 VALUE Pen Down: X
                2 VALUE Pen Down: Y
                -3 VALUE Pen Down: X
                4 VALUE Pen Down: Y
                LB COMMAND Label
                PA\003 DATA Label: text
                """;

        assertEquals(expected, describe(plot));
        assertTrue(describe("\033E\033%0B" + plot).endsWith(expected));
    }

    @Test
    void aMacroIsNamedWhereItIsDefined() throws IOException {
        String tokens = describe("\033E\033&f1y0X\033*p10x20Y\033%0BCI5;\033%0A\033&f1X\033&f2X\033&f2X");

        assertTrue(tokens.contains("20 VALUE Vertical Cursor Position (PCL Units): value\n"), tokens);
        assertTrue(tokens.contains("5 VALUE Circle: radius\n"), tokens);
    }

    @Test
    void pjlIsNamedUpToALanguageThatIsRefused() throws IOException {
        assertEquals("""
                <ESC>%-12345X COMMAND Universal Exit Language
                @PJL JOB COMMAND PJL JOB
                NAME OPTION PJL JOB: NAME
                "a b" DATA PJL JOB: the value of NAME
                @PJL ENTER COMMAND PJL ENTER
                LANGUAGE OPTION PJL ENTER: LANGUAGE
                PCLXL VALUE PJL ENTER: the value of LANGUAGE
                """, describe("\033%-12345X@PJL JOB NAME = \"a b\"\r\n@PJL ENTER LANGUAGE=PCLXL\r\n) HP-PCL XL"));
    }

    @Test
    void aJobInAnotherEncodingHasNoTokensAtWrongOffsets() throws IOException {
        byte[] job = Jobs.label("A").getBytes(StandardCharsets.UTF_16);

        assertEquals(List.of(), Tokenizer.tokenize(Platen.create(), job));
    }

    @Test
    void tokensOfADamagedJobStayInOrderAndInsideIt() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("../examples/mixed.prn"));
        Random random = new Random(7);
        for (int round = 0; round < 40; round++) {
            byte[] job = whole.clone();
            random.ints(30, 0, job.length).forEach(at -> job[at] = (byte) random.nextInt(256));
            int end = 0;
            for (Token token : Tokenizer.tokenize(Platen.create(), job)) {
                assertTrue(end <= token.start() && token.start() < token.end(), round + ": " + token);
                end = token.end();
            }
            assertTrue(end > 0 && end <= job.length, "round " + round);
        }
    }

    private static String describe(String job) throws IOException {
        return Tokenizer.tokenize(Platen.create(), job.getBytes(StandardCharsets.ISO_8859_1)).stream()
                .map(token -> job.substring(token.start(), token.end()).replace("\033", "<ESC>") + " " + token.kind()
                        + " " + token.name() + "\n")
                .collect(Collectors.joining());
    }
}
