package dev.platen.internal.job;

import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A job run through the toy dialects. {@code <UEL>} stands for the universal exit. */
record Printed(List<Page> pages, JobResult result) {
    static Printed of(String job) {
        return of(job, Settings.DEFAULT);
    }

    static Printed of(String job, Settings settings) {
        return of(job.replace("<UEL>", "\u001b%-12345X").getBytes(StandardCharsets.ISO_8859_1), settings);
    }

    static Printed of(byte[] job, Settings settings) {
        try {
            List<Page> pages = new ArrayList<>();
            return new Printed(pages, Platen.create(settings).read(new ByteArrayInputStream(job), pages::add));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each page as {@code dialect:text}. */
    List<String> texts() {
        return pages.stream()
                .map(page -> page.dialect() + ":"
                        + page.find(Mark.Text.class).stream()
                                .map(Mark.Text::text)
                                .collect(Collectors.joining()))
                .toList();
    }

    List<String> codes() {
        return result.diagnostics().stream().map(Diagnostic::code).toList();
    }
}
