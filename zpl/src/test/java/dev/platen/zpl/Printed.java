package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Diagnostic;
import dev.platen.JobListener;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.form.Form;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A ZPL job that has been read, with what it gave. Positions are in dots of 1/203 in. */
public record Printed(List<Page> pages, List<Form> forms, JobResult result) {
    public static final double DOT = Units.dot(203);

    /** Reads one format with these commands. */
    public static Printed label(String commands) {
        return job("^XA" + commands + "^XZ");
    }

    /** Reads a job that has one byte to a character. */
    public static Printed job(String zpl) {
        return job(zpl, Settings.builder());
    }

    public static Printed job(String zpl, Settings.Builder settings) {
        List<Page> pages = new ArrayList<>();
        List<Form> forms = new ArrayList<>();
        JobListener listener = new JobListener() {
            @Override
            public void page(Page page) {
                pages.add(page);
            }

            @Override
            public void form(Form form) {
                forms.add(form);
            }
        };
        try {
            InputStream job = new ByteArrayInputStream(zpl.getBytes(StandardCharsets.ISO_8859_1));
            return new Printed(pages, forms, Platen.create(settings.build()).read(job, listener));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A box of the page in dots, to the nearest dot. */
    public static Box dots(Box box) {
        return new Box(
                (double) Math.round(box.left() / DOT),
                (double) Math.round(box.top() / DOT),
                (double) Math.round(box.right() / DOT),
                (double) Math.round(box.bottom() / DOT));
    }

    /** The runs of text on a page, in the order in which they were painted. */
    public static List<String> texts(Page page) {
        return page.find(Mark.Text.class).stream().map(Mark.Text::text).toList();
    }

    public Page onlyPage() {
        assertEquals(1, pages.size(), "pages");
        return pages.get(0);
    }

    /** The runs of text on all pages. */
    public List<String> texts() {
        return pages.stream().flatMap(page -> texts(page).stream()).toList();
    }

    /** Where each run of text on the only page starts its baseline, as "x,y". */
    public List<String> baselines() {
        return onlyPage().find(Mark.Text.class).stream()
                .map(text -> Math.round(text.placement().e() / DOT) + ","
                        + Math.round(text.placement().f() / DOT))
                .toList();
    }

    /** The box round all marks of the only page. */
    public Box ink() {
        return dots(Marks.bounds(onlyPage().marks()));
    }

    /** The codes of the diagnostics, in order. */
    public List<String> codes() {
        return result.diagnostics().stream().map(Diagnostic::code).toList();
    }
}
