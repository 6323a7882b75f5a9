package dev.platen.zpl.internal.form;

import dev.platen.DiagnosticCode;
import dev.platen.Settings;
import dev.platen.device.Device;
import dev.platen.form.Form;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * The job as a stored format sees it while it is turned into a form. Nothing is traced, printed or announced.
 *
 * @param reportsFaults whether diagnostics reach the real job
 */
record TrialJob(JobContext real, boolean reportsFaults) implements JobContext {
    @Override
    public Device device() {
        return real.device();
    }

    @Override
    public Settings settings() {
        return real.settings();
    }

    @Override
    public Optional<String> pjl(String variable) {
        return real.pjl(variable);
    }

    @Override
    public Optional<Charset> textEncoding() {
        return real.textEncoding();
    }

    @Override
    public boolean shouldHandBack(JobInput input) {
        return false;
    }

    @Override
    public void report(DiagnosticCode code, long offset, long line, String message) {
        if (reportsFaults) {
            real.report(code, offset, line, message);
        }
    }

    @Override
    public boolean isTracing() {
        return false;
    }

    @Override
    public void trace(long offset, String text, String name) {}

    @Override
    public void define(Form form) {}

    @Override
    public void annotate(String kind, String detail, String data) {}
}
