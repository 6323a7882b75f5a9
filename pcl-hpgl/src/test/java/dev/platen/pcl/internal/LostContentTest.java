package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.Paper;
import dev.platen.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever does not reach the page is reported, and what does reach it is not. */
class LostContentTest {
    private static List<String> said(String job) {
        return print("<ESC>E" + job).result().diagnostics().stream()
                .map(diagnostic -> diagnostic.severity() + " " + diagnostic.code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    <ESC>&a78CAmount                                   | WARNING pcl.text-clipped
                    <ESC>*p3400YTotal                                  | WARNING pcl.text-clipped
                    <ESC>&l-720UName<ESC>&a9RCity                      | WARNING pcl.text-clipped
                    <ESC>&l0E<ESC>*p0YHeading                          | WARNING pcl.text-clipped
                    <ESC>%0BIN;SP1;DT~;PU7900,500;LBLegend~            | WARNING pcl.text-clipped
                    <ESC>%0BIN;SP1;DT~;IW0,0,300,900;PU99,99;LBLegend~ | WARNING pcl.text-clipped
                    <ESC>%0BIN;SP1;PD20000,500;PU;PD0,20000;           | WARNING hpgl.outside-plot
                    <ESC>*p2390X<ESC>*r1A<ESC>*b4Wabcd                 | WARNING pcl.raster-clipped
                    <ESC>*p2390X<ESC>*r1A<ESC>*b1m2W9a                 | WARNING pcl.raster-clipped
                    <ESC>*p3148Y<ESC>*r1A<ESC>*b1wa1Wb                 | WARNING pcl.raster-clipped
                    <ESC>*r3U<ESC>*r1A<ESC>*b9Y<ESC>*b1Wa              | WARNING pcl.inkjet-color
                    <ESC>*r3U<ESC>*v90a88b85c0I<ESC>*b1Wa              | WARNING pcl.inkjet-color
                    A<ESC>*b1027m1Wa                                   | ERROR pcl.unsupported-data
                    A<ESC>*g2Wab                                       | ERROR pcl.unsupported-data
                    A<ESC>&y5W12345                                    | ERROR pcl.unsupported-data
                    A<ESC>&f7y3X                                       | ERROR pcl.missing-macro
                    A<ESC>*c9a9b7g4P                                   | ERROR pcl.missing-fill
                    A<ESC>&f1y0XInvoice                                | ERROR pcl.cut-short
                    A<ESC>&b99WInvoice                                 | ERROR pcl.cut-short
                    """)
    void aLossHasItsSeverity(String job, String diagnostic) {
        assertEquals(List.of(diagnostic), said("<ESC>&l2A" + job));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ESC>&a78CAmount",
                "<ESC>*p3400YTotal",
                "<ESC>&l0E<ESC>*p0YHeading<ESC>&a9RCity",
                "<ESC>*p2390X<ESC>*r1A<ESC>*b4Wabcd"
            })
    void aLossAtTheEdgeOfPaperThatTheJobDidNotChooseIsAnError(String job) {
        assertEquals(List.of("ERROR pcl.page-too-small"), said(job));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ESC>&a74CAmount      ",
                "<ESC>*p9999Y<ESC>*p-20Ygypsy",
                "<ESC>%0BIN;SP1;IW0,0,900,900;PD20000,500;",
                "<ESC>%0BIN;SP1;PU-100,-100;RA8200,10200;",
                "A<ESC>%0BIN;SP1;DT~;PU-900,-900;LB.~",
                "<ESC>*r8s1T<ESC>*r1A<ESC>*b2wab2Wab",
                "<ESC>*p2390X<ESC>*r1A<ESC>*b5Wa\0\0\0\0",
                "<ESC>*p3140Y<ESC>*r1A<ESC>*b1wa900Y",
                "<ESC>*r-3U<ESC>*r1A<ESC>*b9Y<ESC>*b1Wa",
                "<ESC>*b0X<ESC>*b1Wa"
            })
    void whatLosesNothingOrIsCroppedOnPurposePassesInSilence(String job) {
        assertEquals(List.of(), said(job));
    }

    @Test
    void theWarningAboutClippedTextNamesACureThatWorks() {
        String job = "<ESC>E<ESC>&a0C" + "x".repeat(100);
        Diagnostic warning = print(job).result().diagnostics().get(0);
        Settings ledger = Settings.builder().paper(Paper.inches(11, 17)).build();

        assertTrue(warning.message().contains("--paper"), warning.message());
        assertEquals(List.of("75,187.5 " + "x".repeat(100)), print(ledger, job).lines());
    }

    @Test
    void aCarriageReturnBeforeTheFirstResetSaysNothingAboutLineEndings() {
        assertEquals(
                List.of(),
                print("<ESC>%-12345X@PJL ENTER LANGUAGE=PCL\n\r<ESC>EMemo\f<ESC>E")
                        .codes());
    }
}
