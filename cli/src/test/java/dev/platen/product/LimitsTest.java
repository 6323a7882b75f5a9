package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each limit, lowered, to a job that is just within it and to one that asks for one thing more. */
class LimitsTest {
    private static final String FORM = "~CREATE;F;72\nHORZ\n1;1;1;2\nSTOP\nEND\n";
    private static final String PLOT = "IN;SP1;PU0,0;";
    private static final String RGB = "<ESC>*v6W\0\3\0\10\10\10";

    /** A job that grows with a number, and the greatest number that the limit's value lets pass. */
    record Demand(Limit limit, long value, String of, int most, IntFunction<String> job) {
        @Override
        public String toString() {
            return limit.id() + ": " + of;
        }
    }

    static List<Demand> demands() {
        return List.of(
                new Demand(
                        Limit.PAGE_PIXELS,
                        2551 * 3301,
                        "paper 2 is Letter and 3 Legal",
                        2,
                        n -> "<ESC>&l" + n + "AText"),
                new Demand(
                        Limit.PAGE_PIXELS,
                        2550 * 3300,
                        "red dots on Letter",
                        0,
                        n -> "<ESC>*c1a1b0P<ESC>*r3U<ESC>*v1S" + "<ESC>*c0P".repeat(n)),
                new Demand(Limit.MARKS_PER_PAGE, 3, "rules", 3, n -> "<ESC>*c9a9b0P".repeat(n)),
                new Demand(
                        Limit.PAGE_MEMORY,
                        1200,
                        "raster rows of 300 bytes",
                        3,
                        n -> "<ESC>*t300R<ESC>*r0A" + ("<ESC>*b300W" + "x".repeat(300)).repeat(n)),
                new Demand(
                        Limit.PAGE_MEMORY,
                        2000,
                        "polygons of 72 sides that are never drawn",
                        3,
                        n -> PLOT + "PD9,9;" + "PM0;CI99;PM2;".repeat(n)),
                new Demand(
                        Limit.DRAWING_STEPS,
                        5_000_000,
                        "hatched fills of a page",
                        2,
                        n -> "<ESC>*p0x0Y<ESC>*c2400a3000b1G" + "<ESC>*c3P".repeat(n)),
                new Demand(Limit.REPEATED_PAGES, 3, "copies", 3, n -> "<ESC>&l" + n + "XText"),
                new Demand(Limit.REPEATED_PAGES, 3, "a form count", 3, n -> FORM + "~EXECUTE;F;" + n + "\n"),
                new Demand(Limit.REPEATED_PAGES, 3, "form feeds in a macro", 3, n -> macro(1, "\f".repeat(n)) + run(1)),
                new Demand(
                        Limit.SURPLUS_PAGES,
                        100,
                        "counts of 60 in 14 bytes each",
                        2,
                        n -> FORM + "~EXECUTE;F;60\n".repeat(n)),
                new Demand(
                        Limit.DUPLICATES,
                        6,
                        "rows of two",
                        3,
                        n -> "~CREATE;F;72\nHDUP;2;1\nVDUP;" + n + ";1\nHORZ\n1;1;1;2\nSTOP\nEND\n"),
                new Demand(
                        Limit.MACRO_DEPTH,
                        2,
                        "macros",
                        2,
                        n -> macro(1, "A") + macro(2, run(1)) + macro(3, run(2)) + run(n)),
                new Demand(
                        Limit.MACRO_EXPANSION,
                        3500,
                        "runs of 1000 bytes",
                        3,
                        n -> macro(1, "\r".repeat(1000)) + run(1).repeat(n)),
                new Demand(
                        Limit.POLYGON_POINTS,
                        6,
                        "vertices between the start and the return to it",
                        4,
                        n -> PLOT + "PM0;PD;PR" + "9,1,".repeat(n - 1) + "0,9;PU;PM2;FP;"),
                new Demand(
                        Limit.PATTERN_SEGMENTS,
                        35,
                        "lines of ten dashes",
                        3,
                        n -> PLOT + "LT2,10,1;" + "PU0,0;PD3990,0;".repeat(n)),
                new Demand(Limit.IMAGE_SIDE, 8, "raster rows", 8, n -> "<ESC>*r8s1A" + "<ESC>*b1Wx".repeat(n)),
                new Demand(Limit.IMAGE_SIDE, 8, "the width of a logo", 8, n -> logo("L", 1, n)),
                new Demand(
                        Limit.IMAGE_MEMORY,
                        90,
                        "rows of ten pixels in RGB",
                        3,
                        n -> RGB + "<ESC>*r10s1A" + ("<ESC>*b30W" + "xyz".repeat(10)).repeat(n)),
                new Demand(
                        Limit.FONT_MEMORY,
                        5000,
                        "patterns of 1024 bytes, held twice",
                        2,
                        n -> each(n, id -> "<ESC>*c" + id + "g1032W\0\0\1\0\0\100\0\200" + "x".repeat(1024))),
                new Demand(
                        Limit.MACRO_MEMORY,
                        35_000,
                        "macros of 10,000 bytes",
                        3,
                        n -> each(n, id -> macro(id, "x".repeat(10_000)))),
                new Demand(
                        Limit.FORM_MEMORY,
                        140_000,
                        "forms of a hundred rules",
                        3,
                        n -> each(n, id -> "~CREATE;F" + id + ";72\nHORZ\n" + "1;1;1;2\n".repeat(100) + "STOP\nEND\n")),
                new Demand(
                        Limit.LOGO_MEMORY,
                        35_000,
                        "logos of 10,000 bytes",
                        3,
                        n -> each(n, id -> logo("L" + id, 100, 800))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("demands")
    void aJobWithinALimitPrintsAndOnePastItIsRefusedByName(Demand demand) {
        Limits limits = Limits.DEFAULT.with(demand.limit(), demand.value());

        assertDoesNotThrow(() -> render(demand.job().apply(demand.most()), limits), demand.toString());
        assertRefused(demand.limit(), demand.job().apply(demand.most() + 1), limits);
    }

    @Test
    void everyLimitHasADemand() {
        assertEquals(
                EnumSet.allOf(Limit.class),
                demands().stream().map(Demand::limit).collect(Collectors.toSet()));
    }

    @Test
    void formFeedsDoNotRenewWhatNestedMacrosMayRun() throws IOException {
        // Macro 3 runs some 4 MB, of which the eight bytes that ask for each page earn an eighth.
        String macros =
                macro(0, "") + macro(1, run(0).repeat(40)) + macro(2, run(1).repeat(40)) + macro(3, run(2).repeat(36));
        Limits limits = Limits.DEFAULT.with(Limit.MACRO_EXPANSION, 5_000_000);

        render(macros + (run(3) + "\f").repeat(2), limits);
        assertRefused(Limit.MACRO_EXPANSION, macros + (run(3) + "\f").repeat(30), limits);
    }

    private static void assertRefused(Limit limit, String job, Limits limits) {
        String message = assertThrows(JobRefusedException.class, () -> render(job, limits), limit.id())
                .getMessage();
        assertTrue(message.contains(limit.id()), message);
    }

    private static void render(String job, Limits limits) throws IOException {
        byte[] bytes = job.replace("<ESC>", "\033").getBytes(StandardCharsets.ISO_8859_1);
        Platen.create(Settings.builder().limits(limits).build())
                .with(OutputOptions.DEFAULT.withDpi(300).withThreads(1))
                .render(new ByteArrayInputStream(bytes), "tiff", OutputStream.nullOutputStream());
    }

    private static String macro(int id, String body) {
        return "<ESC>&f" + id + "y0X" + body + "<ESC>&f1X";
    }

    private static String run(int id) {
        return "<ESC>&f" + id + "y2X";
    }

    private static String logo(String name, int rows, int columns) {
        return "~LOGO;" + name + ";" + rows + ";" + columns + "\n" + rows + ";1\nEND\n";
    }

    private static String each(int count, IntFunction<String> item) {
        return IntStream.rangeClosed(1, count).mapToObj(item).collect(Collectors.joining());
    }
}
