package dev.platen.pcl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * What a job printed. Jobs are written with {@code <ESC>}. Positions come back in dots of 1/300 inch from the corner of
 * the sheet, where Letter's logical page starts at x = 75, its top margin is at y = 150, a column is 30 wide and a line
 * 50 high.
 */
record PclJob(List<Page> pages, JobResult result) {
    /** Fills one dot at the cursor, to show where that is. */
    static final String DOT = "<ESC>*c1a1b0P";

    record Point(double x, double y) {}

    static PclJob print(String job) {
        return print(Settings.DEFAULT, job);
    }

    static PclJob print(Settings settings, String job) {
        List<Page> pages = new ArrayList<>();
        try {
            return new PclJob(pages, Platen.create(settings).read(bytes(job), pages::add));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputStream bytes(String job) {
        return new ByteArrayInputStream(job.replace("<ESC>", "\u001b").getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Bytes of binary data, written as numbers. */
    static String data(int... values) {
        StringBuilder data = new StringBuilder();
        for (int value : values) {
            data.append((char) value);
        }
        return data.toString();
    }

    /** Where a job leaves the cursor on its last page. */
    static Point cursorAfter(String job) {
        List<Page> pages = print(job + DOT).pages();
        List<Box> boxes = boxes(pages.get(pages.size() - 1));
        Box dot = boxes.get(boxes.size() - 1);
        return new Point(dot.left(), dot.top());
    }

    static void assertRefused(Limit limit, long value, String job) {
        Settings settings =
                Settings.builder().limits(Limits.DEFAULT.with(limit, value)).build();
        String message = assertThrows(JobRefusedException.class, () -> print(settings, job))
                .diagnostic()
                .message();
        assertTrue(message.contains(limit.id()), message);
    }

    static double dots(double pageUnits) {
        return Math.round(pageUnits / 24 * 1000) / 1000.0;
    }

    static Box dots(Box box) {
        return new Box(dots(box.left()), dots(box.top()), dots(box.right()), dots(box.bottom()));
    }

    static List<Box> boxes(Page page) {
        return page.find(Mark.Fill.class).stream()
                .map(fill -> dots(fill.bounds()))
                .toList();
    }

    /** Each run of text with the start of its baseline, as in {@code 75,187.5 Hello}. */
    static List<String> lines(Page page) {
        return page.find(Mark.Text.class).stream()
                .map(text -> (dots(text.placement().e()) + ","
                                        + dots(text.placement().f()) + " ")
                                .replaceAll("\\.0\\b", "")
                        + text.text())
                .toList();
    }

    /** The rows of a raster, with # for every pixel that is not white, and without the white at their ends. */
    static List<String> picture(Raster raster) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < raster.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < raster.width(); x++) {
                row.append(raster.rgb(x, y) == 0xFFFFFF ? '.' : '#');
            }
            rows.add(row.toString().replaceAll("\\.+$", ""));
        }
        return rows;
    }

    Page page() {
        assertEquals(1, pages.size(), "pages");
        return pages.get(0);
    }

    List<Box> boxes() {
        return boxes(page());
    }

    List<String> lines() {
        return lines(page());
    }

    <M extends Mark> M only(Class<M> type) {
        List<M> marks = page().find(type);
        assertEquals(1, marks.size(), type.getSimpleName() + " marks");
        return marks.get(0);
    }

    List<String> codes() {
        return result.diagnostics().stream().map(Diagnostic::code).toList();
    }
}
