package dev.platen.cli.internal.inspect;

import dev.platen.Annotation;
import dev.platen.cli.internal.job.FoldedDiagnostic;
import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.Values;
import dev.platen.form.Field;
import dev.platen.inspect.Inspection;
import dev.platen.page.Box;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.setting.SettingValues;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** An inspection for people. The problems come last, where they stay on the screen. */
record InspectionText(Console console) {
    void print(JobOutcome outcome, Inspection job, int maxPages) throws IOException {
        String name = job.name().isEmpty() ? "" : " \"" + job.name() + "\"";
        String dialects = job.dialects().isEmpty() ? "" : " of " + String.join(", ", job.dialects());
        console.println(outcome.input() + name + ": " + Values.plural(job.pageCount(), "page") + dialects);
        for (Inspection.FormSummary form : job.forms()) {
            form(form);
        }
        for (Inspection.PageSummary page :
                job.pages().subList(0, Math.min(maxPages, job.pages().size()))) {
            page(page);
        }
        if (job.pages().size() > maxPages) {
            heading("Checked but not shown: " + Values.plural(job.pages().size() - maxPages, "more page")
                    + "; see --pages " + (maxPages + 1) + "-");
        }
        annotations(job.annotations());
        problems(outcome, job.warnings());
    }

    private void form(Inspection.FormSummary form) throws IOException {
        heading("Form " + form.name() + ": " + Values.plural(form.fields().size(), "dynamic field"));
        for (Field field : form.fields()) {
            String length = field.maxLength() > 0 ? "up to " + Values.plural(field.maxLength(), "character") : "";
            row("%-6s %-8s %-22s %s", field.name(), SettingValues.name(field.kind()), length, field.detail());
        }
    }

    private void page(Inspection.PageSummary page) throws IOException {
        Sheet sheet = page.sheet();
        heading("Page " + page.number() + ": " + page.dialect() + ", " + inches(page.width()) + " x "
                + inches(page.height()) + " in"
                + (sheet.resolution() > 0 ? ", " + sheet.resolution() + " dpi" : "")
                + turn(page.rotation().degrees())
                + (sheet.copies() > 1 ? ", " + sheet.copies() + " copies" : "")
                + (sheet.duplex() == Sheet.Duplex.SIMPLEX ? "" : ", duplex " + SettingValues.name(sheet.duplex())));
        for (Inspection.Text text : page.text()) {
            item(text.bounds(), "text", text.text(), text.degrees());
        }
        for (Inspection.Barcode barcode : page.barcodes()) {
            item(barcode.bounds(), barcode.symbology().id(), barcode.data(), barcode.degrees());
        }
    }

    private void item(Box bounds, String kind, String content, int degrees) throws IOException {
        row("%5s,%5s  %-10s \"%s\"%s", inches(bounds.left()), inches(bounds.top()), kind, content, turn(degrees));
    }

    private void annotations(List<Annotation> annotations) throws IOException {
        if (!annotations.isEmpty()) {
            heading("Data that is not printed");
        }
        for (Annotation annotation : annotations) {
            row("page %d: %s %s \"%s\"", annotation.page(), annotation.kind(), annotation.detail(), annotation.data());
        }
    }

    private void problems(JobOutcome outcome, List<Inspection.LayoutWarning> warnings) throws IOException {
        heading(outcome.diagnostics().isEmpty() && warnings.isEmpty() ? "No problems found." : "Diagnostics");
        for (FoldedDiagnostic message : FoldedDiagnostic.fold(outcome)) {
            row("%s: %s: %s", message.place(), SettingValues.name(message.severity()), message.text());
        }
        for (Inspection.LayoutWarning warning : warnings) {
            row(
                    "page %d at %s, %s: warning: %s [%s]",
                    warning.page(),
                    inches(warning.bounds().left()),
                    inches(warning.bounds().top()),
                    warning.message(),
                    warning.code().id());
        }
    }

    private void heading(String text) throws IOException {
        console.println("");
        console.println(text);
    }

    private void row(String format, Object... values) throws IOException {
        console.println("  " + String.format(Locale.ROOT, format, values).stripTrailing());
    }

    private static String turn(int degrees) {
        return degrees == 0 ? "" : ", turned " + degrees + " degrees";
    }

    private static String inches(double units) {
        return String.format(Locale.ROOT, "%.2f", units / Units.INCH);
    }
}
