package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.DOT;
import static dev.platen.pcl.internal.PclJob.assertRefused;
import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.lines;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Platen;
import dev.platen.PrinterMemory;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.pcl.internal.PclJob.Point;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MacroTest {
    private static String macro(int id, String body) {
        return "<ESC>&f" + id + "y0X" + body + "<ESC>&f1X";
    }

    private static Mark overlayOf(Page page) {
        return page.marks().get(page.marks().size() - 1);
    }

    private static Settings holding(PrinterMemory memory) {
        return Settings.builder().memory(memory).build();
    }

    @Test
    void aDefinitionPrintsNothingUntilItIsRun() {
        assertEquals(
                List.of("75,187.5 BAA"), print(macro(1, "A") + "B<ESC>&f2x2X").lines());
    }

    @Test
    void executeKeepsChangesToTheEnvironmentAndCallUndoesThem() {
        String wide = macro(1, "<ESC>(s5H<ESC>&l2D");

        assertEquals(new Point(165, 337.5), cursorAfter(wide + " <ESC>&f2X \n"));
        assertEquals(new Point(135, 237.5), cursorAfter(wide + " <ESC>&f3X \n"));
    }

    @Test
    void aCallLeavesTheCursorWhereTheMacroPutIt() {
        assertEquals(new Point(575, 650), cursorAfter(macro(1, "<ESC>*p500x500Y<ESC>&a90P") + "<ESC>&f3X"));
    }

    @Test
    void aStopInsideBinaryDataDoesNotEndTheDefinition() {
        PclJob job = print(macro(1, "<ESC>*b5W<ESC>&f1X<ESC>*rB") + "<ESC>&f2X");

        assertEquals(40, job.only(Mark.Image.class).raster().width());
    }

    @Test
    void aDefinitionCanStartAndStopInsideCombinedSequences() {
        PclJob job = print("<ESC>&f1y0x0S<ESC>*p900XA<ESC>&f1s1x2XB");

        assertEquals(List.of("975,187.5 A", "75,187.5 B"), job.lines());
        assertEquals(List.of(), job.codes());
    }

    @Test
    void aResetInsideADefinitionIsLeftOut() {
        PclJob job = print(macro(1, "<ESC>EA<ESC>E") + "B<ESC>&f2X");

        assertEquals(List.of("75,187.5 BA"), job.lines());
        assertEquals(List.of("pcl.invalid-parameter", "pcl.invalid-parameter"), job.codes());
    }

    @Test
    void aResetDeletesTemporaryMacrosOnly() {
        PclJob job = print(macro(1, "A") + macro(2, "B") + "<ESC>&f10X<ESC>E<ESC>&f1y2x2y2X");

        assertEquals(List.of("75,187.5 B"), job.lines());
        assertEquals(List.of("pcl.missing-macro"), job.codes());
        assertTrue(job.result().diagnostics().get(0).message().contains("--preload"));
    }

    @Test
    void aNumberCanStandForANamedMacro() {
        String named = "<ESC>&n5W" + data(4) + "logo<ESC>&f0XA<ESC>&f1X";

        assertEquals(
                List.of("75,187.5 A"),
                print(named + "<ESC>&f7Y<ESC>&n5W" + data(5) + "logo<ESC>&f2X").lines());
    }

    @Test
    void anOverlayRunsLastAndFromTheDefaults() {
        PclJob job = print(macro(1, "<ESC>*p300XO") + "<ESC>&f4X<ESC>&u600D<ESC>&l10E<ESC>&a10LA");

        assertEquals(List.of("375,537.5 A", "375,187.5 O"), job.lines());
    }

    @Test
    void anOverlayFollowsRegistrationAndLeavesTheEnvironmentAlone() {
        List<Page> pages = print(macro(1, "<ESC>(s5H<ESC>&a20LO") + "<ESC>&f4X<ESC>&l120U\fA \bB")
                .pages();

        assertEquals(List.of("125,187.5 A ", "155,187.5 B", "1325,187.5 O"), lines(pages.get(1)));
    }

    @Test
    void anOverlayKeepsTheCursorsColumnUnlessThatWasTheMargin() {
        String overlay = macro(1, "<ESC>*p900X") + "<ESC>&f4X";

        assertEquals(975, cursorAfter(overlay + "A\f").x());
        assertEquals(75, cursorAfter(overlay + "A\r\f").x());
    }

    @Test
    void anOverlayEndsWithDisableDeletionOrAChangeOfPaper() {
        for (String end : List.of("<ESC>&f5X", "<ESC>&f8X", "<ESC>&l2A", "<ESC>&l1o0O", "<ESC>E")) {
            PclJob job = print(macro(1, "O") + "<ESC>&f10x4X" + end + "A");

            assertEquals(List.of("75,187.5 A"), job.lines(), end);
            assertEquals(List.of(), job.codes(), end);
        }
    }

    @Test
    void aFormFeedInAnOverlayDoesNotMakeAPage() {
        assertEquals(1, print(macro(1, "O\f") + "<ESC>&f4XA").pages().size());
    }

    @Test
    void anUnchangedOverlayIsRunOnceAndSharedByItsPages() {
        PclJob job = print(macro(1, "O<ESC>*q1Q") + "<ESC>&f4XA\fB\fC");

        assertSame(overlayOf(job.pages().get(0)), overlayOf(job.pages().get(2)));
        assertEquals(List.of("pcl.unknown-command"), job.codes());
    }

    @Test
    void anOverlayThatDrawsTheSameAfterADownloadKeepsItsGroup() {
        String body = "O<ESC>*b1Wx<ESC>%0BIN;SP1;CI100;RA9,9;<ESC>%0A";
        List<Page> pages =
                print(macro(1, body) + "<ESC>&f4XA\f" + macro(2, "") + "B").pages();

        assertSame(overlayOf(pages.get(0)), overlayOf(pages.get(1)));
    }

    @Test
    void anOverlayChangesWithAMacroThatItCalls() {
        List<Page> pages = print(macro(2, "X") + macro(1, "<ESC>&f2y3X") + "<ESC>&f4X\f" + macro(2, "Y") + "\f")
                .pages();

        assertNotSame(overlayOf(pages.get(0)), overlayOf(pages.get(1)));
        assertEquals(List.of("75,187.5 Y"), lines(pages.get(1)));
    }

    @Test
    void permanentMacrosAndPatternsAreThereForTheNextJob() {
        String pattern = "<ESC>*c3g9W" + data(0, 0, 1, 0, 0, 1, 0, 8, 0xF0) + "<ESC>*c5Q";
        PrinterMemory memory = print(pattern + macro(1, "<ESC>*c3g8a8b4P") + "<ESC>&f10X" + macro(2, DOT))
                .result()
                .memory();

        assertEquals("[pcl pattern 3, pcl macro 1]", memory.items().toString());
        assertEquals(
                List.of(Box.sized(75, 187.5, 8, 8)),
                print(holding(memory), "<ESC>E<ESC>&f1y2X").boxes());
    }

    @Test
    void aPreloadKeepsTemporaryDownloadsPastItsClosingReset() throws IOException {
        String downloads = "<ESC>E<ESC>(s5H<ESC>*c9d6F<ESC>&n2W" + data(4) + "n<ESC>&f0XA<ESC>&f1X<ESC>E";
        PrinterMemory memory = Platen.create().preload(PclJob.bytes(downloads)).memory();
        PclJob job = print(holding(memory), "<ESC>E<ESC>(9X<ESC>&n2W" + data(4) + "n<ESC>&f2X");

        assertEquals(List.of("75,187.5 A"), job.lines());
        assertEquals(List.of(), job.codes());
    }

    @Test
    void runawayMacrosAreRefused() {
        assertRefused(Limit.MACRO_DEPTH, 8, macro(1, "<ESC>&f2X") + "<ESC>&f2X");
        assertRefused(Limit.MACRO_EXPANSION, 1000, macro(1, "\r".repeat(100)) + "<ESC>&f2X".repeat(10));
        assertRefused(Limit.MACRO_MEMORY, 1000, "<ESC>&f0X" + "A".repeat(1001));
        assertRefused(Limit.REPEATED_PAGES, 8, macro(1, "\f\f\f") + macro(2, "<ESC>&f1y2x2x2X") + "<ESC>&f2X");
    }

    @Test
    void expansionIsCountedPageByPage() {
        Settings tight = Settings.builder()
                .limits(Limits.DEFAULT.with(Limit.MACRO_EXPANSION, 1000))
                .build();

        assertEquals(
                20,
                print(tight, macro(1, "\r".repeat(100)) + "<ESC>&f2X\f".repeat(20))
                        .pages()
                        .size());
    }
}
