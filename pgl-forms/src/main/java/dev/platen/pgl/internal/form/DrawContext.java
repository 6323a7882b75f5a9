package dev.platen.pgl.internal.form;

import dev.platen.DiagnosticCode;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Reporter;

/**
 * What a stamp draws with.
 *
 * @param printerDot in page units
 * @param location of the data that is drawn
 */
public record DrawContext(Environment environment, double printerDot, Reporter reporter, Location location) {
    void warn(DiagnosticCode code, String message) {
        reporter.report(code, location, message);
    }
}
