package dev.platen.inspect;

import dev.platen.Annotation;
import dev.platen.JobListener;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.form.Form;
import dev.platen.page.Page;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Inspects jobs. Immutable and thread-safe.
 *
 * <pre>{@code
 * Inspection inspection = Inspector.of(Platen.create()).inspect(job);
 * }</pre>
 */
public final class Inspector {
    private final Platen platen;
    private final IntPredicate described;
    private final boolean tracing;

    private Inspector(Platen platen, IntPredicate described, boolean tracing) {
        this.platen = platen;
        this.described = described;
        this.tracing = tracing;
    }

    /** An inspector that reads jobs with this engine's settings, and turns pages as it would. */
    public static Inspector of(Platen platen) {
        return new Inspector(platen, number -> true, false);
    }

    /** Describes and checks only the pages whose numbers pass. An inspection is held in memory, so this bounds it. */
    public Inspector withPages(IntPredicate numbers) {
        return new Inspector(platen, numbers, tracing);
    }

    /** Whether every command is listed. */
    public Inspector withTrace(boolean trace) {
        return new Inspector(platen, described, trace);
    }

    /** Reads a job to its end, leaving the stream open. */
    public Inspection inspect(InputStream job) throws IOException {
        Findings findings = new Findings();
        JobResult result = platen.read(job, findings);
        return new Inspection(
                result.name(),
                result.dialects(),
                result.pages(),
                findings.pages,
                List.copyOf(findings.forms),
                findings.annotations,
                result.diagnostics(),
                findings.warnings.list(),
                findings.commands);
    }

    private final class Findings implements JobListener {
        final List<Inspection.PageSummary> pages = new ArrayList<>();
        final Set<Inspection.FormSummary> forms = new LinkedHashSet<>();
        final List<Annotation> annotations = new ArrayList<>();
        final LayoutChecker warnings = new LayoutChecker();
        final List<Inspection.Command> commands = new ArrayList<>();

        @Override
        public void page(Page page) {
            if (described.test(page.number())) {
                PageView view = new PageView(page, platen.outputOptions().rotationFor(page));
                pages.add(view.summary(
                        pages.isEmpty()
                                ? List.of()
                                : pages.get(pages.size() - 1).text()));
                warnings.check(view);
            }
        }

        @Override
        public void form(Form form) {
            forms.add(new Inspection.FormSummary(form.name(), form.fields()));
        }

        @Override
        public void annotation(Annotation annotation) {
            annotations.add(annotation);
        }

        @Override
        public boolean tracesCommands() {
            return tracing;
        }

        @Override
        public void command(String dialect, long offset, String text, String name) {
            commands.add(new Inspection.Command(dialect, offset, text, name));
        }
    }
}
