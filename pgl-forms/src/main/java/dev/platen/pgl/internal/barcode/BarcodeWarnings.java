package dev.platen.pgl.internal.barcode;

import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;

/** Takes the faults that do not stop a barcode from printing. */
@FunctionalInterface
public interface BarcodeWarnings {
    /** The message says what was wrong, then what was done instead. */
    void warn(BarcodeCode code, String message);

    /** Passes warnings on to a reporter, with the printer's error numbers. */
    static BarcodeWarnings to(Reporter reporter, Location location) {
        return (code, message) ->
                reporter.report(code.code, location, PglException.numbered(code.printerError, message));
    }
}
