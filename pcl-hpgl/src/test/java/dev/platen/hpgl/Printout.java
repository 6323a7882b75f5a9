package dev.platen.hpgl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * What a job printed, told in whole plotter units with y up: from the corner of the default picture frame on Letter for
 * PCL, and from the corner of the page for a plot file. Jobs spell their control codes as in {@code <ESC>}.
 */
record Printout(List<Page> pages, JobResult result) {
    static final double PLOTTER_UNIT = Units.INCH / 1016;

    /** Runs commands after IN and SP1 in a PCL job. */
    static Printout inPcl(String commands) {
        return of("<ESC>E<ESC>%0BIN;SP1;" + commands + "<ESC>%0A<ESC>E");
    }

    static Printout of(String job) {
        return of(bytes(job), Settings.DEFAULT);
    }

    static Printout of(byte[] job, Settings settings) {
        List<Page> pages = new ArrayList<>();
        try {
            return new Printout(pages, Platen.create(settings).read(new ByteArrayInputStream(job), pages::add));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(String job) {
        return job.replace("<ESC>", "\u001b")
                .replace("<ETX>", "\u0003")
                .replace("<NUL>", "\0")
                .replace("<SO>", "\u000e")
                .replace("<SI>", "\u000f")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    Printout onPage(int index) {
        return new Printout(List.of(pages.get(index)), result);
    }

    Page page() {
        assertEquals(1, pages.size(), "pages");
        return pages.get(0);
    }

    /** The page's width and height. */
    String size() {
        return pair(page().sheet().width() / PLOTTER_UNIT, page().sheet().height() / PLOTTER_UNIT);
    }

    List<String> codes() {
        return result.diagnostics().stream().map(Diagnostic::code).toList();
    }

    <M extends Mark> List<M> marks(Class<M> type) {
        return Marks.find(page().marks(), type);
    }

    /** Each stroked subpath as its points, with a Z if it is closed. */
    List<String> lines() {
        return marks(Mark.Stroke.class).stream()
                .flatMap(stroke -> subpaths(stroke.outline()).stream())
                .toList();
    }

    /** The same for filled outlines. */
    List<String> areas() {
        return marks(Mark.Area.class).stream()
                .flatMap(area -> subpaths(area.outline()).stream())
                .toList();
    }

    /** Each run of text, and the start of its baseline. */
    List<String> labels() {
        return marks(Mark.Text.class).stream()
                .map(text -> text.text() + " at "
                        + point(text.placement().e(), text.placement().f()))
                .toList();
    }

    List<String> texts() {
        return marks(Mark.Text.class).stream().map(Mark.Text::text).toList();
    }

    /** The colour of each stroke, such as {@code ff0000}. */
    List<String> colors() {
        return marks(Mark.Stroke.class).stream()
                .map(stroke ->
                        String.format("%06x", ((Texture.Solid) stroke.paint().texture()).rgb()))
                .toList();
    }

    /** The width of each stroke. */
    List<Long> widths() {
        return marks(Mark.Stroke.class).stream()
                .map(stroke -> Math.round(stroke.pen().width() / PLOTTER_UNIT))
                .toList();
    }

    /** The lower left and upper right corners of a box on the sheet. */
    String corners(Box box) {
        return point(box.left(), box.bottom()) + " " + point(box.right(), box.top());
    }

    private String point(double sheetX, double sheetY) {
        boolean pcl = page().dialect().equals("pcl");
        Transform toUnits = Transform.translation(
                        pcl ? -Units.INCH / 4 : 0,
                        pcl ? -10.5 * Units.INCH : -page().sheet().height())
                .then(Transform.scaling(1 / PLOTTER_UNIT, -1 / PLOTTER_UNIT));
        return pair(toUnits.x(sheetX, sheetY), toUnits.y(sheetX, sheetY));
    }

    private List<String> subpaths(Outline outline) {
        List<String> subpaths = new ArrayList<>();
        for (int i = 0, at = 0;
                i < outline.segmentCount();
                at += outline.verb(i++).points()) {
            String step = outline.verb(i) == Outline.Verb.CLOSE ? "Z" : point(outline.x(at), outline.y(at));
            subpaths.add(
                    outline.verb(i) == Outline.Verb.MOVE ? step : subpaths.remove(subpaths.size() - 1) + " " + step);
        }
        return subpaths;
    }

    /** Halves go up, whichever way the arithmetic erred. */
    private static String pair(double x, double y) {
        return Math.round(x + 1e-6) + "," + Math.round(y + 1e-6);
    }
}
