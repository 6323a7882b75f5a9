package dev.platen.internal.job;

import dev.platen.Annotation;
import dev.platen.Diagnostic;
import dev.platen.JobListener;
import dev.platen.form.Form;
import dev.platen.page.Page;
import java.io.IOException;
import java.util.Map;

/** A caller's listener, whose exceptions travel through the interpreter as {@link ListenerFailure}. */
record GuardedListener(JobListener listener) implements JobListener {
    @Override
    public void page(Page page) {
        try {
            listener.page(page);
        } catch (IOException | RuntimeException e) {
            throw new ListenerFailure(e);
        }
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        guard(() -> listener.diagnostic(diagnostic));
    }

    @Override
    public void form(Form form) {
        guard(() -> listener.form(form));
    }

    @Override
    public void annotation(Annotation annotation) {
        guard(() -> listener.annotation(annotation));
    }

    @Override
    public void command(String dialect, long offset, String text, String name) {
        guard(() -> listener.command(dialect, offset, text, name));
    }

    @Override
    public void filled(Form form, Map<String, String> values) {
        guard(() -> listener.filled(form, values));
    }

    private static void guard(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException e) {
            throw new ListenerFailure(e);
        }
    }
}
