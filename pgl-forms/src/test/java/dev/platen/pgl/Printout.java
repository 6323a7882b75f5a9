package dev.platen.pgl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Annotation;
import dev.platen.Diagnostic;
import dev.platen.JobListener;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.Severity;
import dev.platen.form.Form;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All that a job yields. A job is written as a string with one byte to a character. */
final class Printout implements JobListener {
    /** An IGP dot row. In character scale, text stands eight of them below the top of its row. */
    static final double DOT_ROW = 1.0 / 72;

    final List<Page> pages = new ArrayList<>();
    final List<Form> forms = new ArrayList<>();
    final List<Annotation> annotations = new ArrayList<>();
    final List<String> trace = new ArrayList<>();
    final JobResult result;

    private Printout(byte[] job, Settings settings) {
        try {
            result = Platen.create(settings).read(new ByteArrayInputStream(job), this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Printout of(String job) {
        return of(job, Settings.builder());
    }

    static Printout of(String job, Settings.Builder settings) {
        return of(job.getBytes(StandardCharsets.ISO_8859_1), settings);
    }

    static Printout of(byte[] job, Settings.Builder settings) {
        return new Printout(job, settings.build());
    }

    /** Prints one copy of a form that is 6 in long and has these lines between CREATE and END. */
    static Printout ofForm(String... lines) {
        return of(form(lines) + "~EXECUTE;F;1\n");
    }

    /** The definition of a form F that is 6 in long. */
    static String form(String... lines) {
        return "~CREATE;F;432\n" + String.join("\n", lines) + "\nEND\n";
    }

    static String utf8(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Checks a box against its edges in inches. */
    static void assertInches(Box box, double left, double top, double right, double bottom) {
        assertEquals(left, box.left() / Units.INCH, 0.002, "left");
        assertEquals(top, box.top() / Units.INCH, 0.002, "top");
        assertEquals(right, box.right() / Units.INCH, 0.002, "right");
        assertEquals(bottom, box.bottom() / Units.INCH, 0.002, "bottom");
    }

    /** Checks where a text's baseline starts, in inches. */
    static void assertStartsAt(Mark.Text text, double x, double y) {
        assertEquals(x, text.placement().e() / Units.INCH, 1e-6, "x");
        assertEquals(y, text.placement().f() / Units.INCH, 1e-6, "y");
    }

    static double advanceInInches(Mark.Text text) {
        return text.glyphs().width() / Units.INCH;
    }

    static double capitalsInInches(Mark.Text text) {
        return text.font().height() * text.font().face().capHeight() / Units.INCH;
    }

    static int[] pixels(Page page) {
        BufferedImage image = Platen.create().image(page);
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    static long inkedPixels(Page page) {
        return Arrays.stream(pixels(page)).filter(rgb -> (rgb & 1) == 0).count();
    }

    /** The only page. */
    Page page() {
        assertEquals(1, pages.size(), "pages");
        return pages.get(0);
    }

    /** The only text of the only page. */
    Mark.Text text() {
        assertEquals(1, texts().size(), () -> "texts: " + words() + problems());
        return texts().get(0);
    }

    List<Mark.Text> texts() {
        return page().find(Mark.Text.class);
    }

    List<Box> fills() {
        return page().find(Mark.Fill.class).stream().map(Mark::bounds).toList();
    }

    /** For each page, its texts joined by bars. */
    List<String> words() {
        return pages.stream()
                .map(page -> String.join(
                        "|",
                        page.find(Mark.Text.class).stream().map(Mark.Text::text).toList()))
                .toList();
    }

    /** What all the barcodes hold, in order. */
    List<String> barcodes() {
        return pages.stream()
                .flatMap(page -> page.find(Mark.Barcode.class).stream())
                .map(code -> code.symbol().data())
                .toList();
    }

    /** The warnings and errors, each as its line and code. */
    List<String> problems() {
        return serious().stream().map(d -> d.line() + " " + d.code()).toList();
    }

    /** The message of the only warning or error. */
    String message() {
        assertEquals(1, serious().size(), () -> "problems: " + problems());
        return serious().get(0).message();
    }

    private List<Diagnostic> serious() {
        return result.diagnostics().stream()
                .filter(d -> d.severity() != Severity.NOTE)
                .toList();
    }

    @Override
    public void page(Page page) {
        pages.add(page);
    }

    @Override
    public void form(Form form) {
        forms.add(form);
    }

    @Override
    public void annotation(Annotation annotation) {
        annotations.add(annotation);
    }

    @Override
    public boolean tracesCommands() {
        return true;
    }

    @Override
    public void command(String dialect, long offset, String text, String name) {
        trace.add(offset + " " + text + " = " + name);
    }
}
