package dev.platen.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PjlTest {
    @Test
    void aLineHasACommandAModifierAndOptions() {
        assertEquals(new PjlLine("SET", Map.of("SYMSET", "PC8")), PjlLine.parse(" set LPARM : PCL symset = pc8"));
        assertEquals(
                new PjlLine("JOB", Map.of("NAME", "a = B", "START", "2")),
                PjlLine.parse(" JOB NAME=\"a = B\" START=2"));
    }

    @Test
    void enterLanguageChoosesTheDialect() {
        assertEquals(
                List.of("marked:text"),
                Printed.of("<UEL>@PJL\r\n@PJL ENTER LANGUAGE = marked\r\ntext<UEL>")
                        .texts());
    }

    @Test
    void aVariableLastsToTheUniversalExit() {
        assertEquals(
                List.of("words:A4", "words:none"),
                Printed.of("<UEL>@PJL SET PAPER=a4\n$<UEL>$").texts());
    }

    @Test
    void betweenJobAndEojAVariableOutlivesUniversalExits() {
        Printed job = Printed.of("<UEL>@PJL JOB NAME=\"Pay slips\"\n@PJL SET PAPER=A4\n$<UEL>$<UEL>@PJL EOJ\n<UEL>$");

        assertEquals(List.of("words:A4", "words:A4", "words:none"), job.texts());
        assertEquals("Pay slips", job.pages().get(0).jobName());
    }

    @Test
    void aJobNameIsReadAsUtf8OrElseAsLatin1() {
        String name = "Größe – 請求書 📦";
        String bytes = new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);

        assertEquals(name, titleOf("JOB NAME=\"" + bytes + "\""));
        assertEquals(name, titleOf("SET JOBNAME=\"" + bytes + "\""));
        assertEquals("Größe", titleOf("JOB NAME=\"Größe\""));
    }

    private static String titleOf(String line) {
        return Printed.of("<UEL>@PJL " + line + "\npage").pages().get(0).jobName();
    }

    @Test
    void aDefaultTakesEffectAtTheNextReset() {
        assertEquals(
                List.of("words:none", "words:LEGAL"),
                Printed.of("<UEL>@PJL DEFAULT PAPER=LEGAL\n$<UEL>$").texts());
    }

    @Test
    void aFileDownloadIsSkippedWithItsData() {
        Printed job = Printed.of("<UEL>@PJL FSDOWNLOAD FORMAT:BINARY SIZE=4 NAME=\"0:/x\"\r\nDATA<UEL>page");

        assertEquals(List.of("words:page"), job.texts());
        assertEquals(List.of("pjl.file-command"), job.codes());
    }

    @Test
    void aJobCutInsideALineSaysSo() {
        assertEquals(
                List.of("pjl.malformed", "job.no-pages"),
                Printed.of("<UEL>@PJL SET PAP").codes());
    }
}
