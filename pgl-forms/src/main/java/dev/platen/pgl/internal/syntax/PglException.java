package dev.platen.pgl.internal.syntax;

import dev.platen.DiagnosticCode;

/** A fault in one line or field. Whoever catches it says what is done instead, and the job goes on. */
public final class PglException extends Exception {
    /** In place of the printer's error number, where no manual confirms one. */
    public static final int UNNUMBERED = 0;

    private static final long serialVersionUID = 1L;

    private final transient DiagnosticCode code;
    private final int printerError;
    private final String fault;

    public PglException(DiagnosticCode code, String fault) {
        this(code, UNNUMBERED, fault);
    }

    public PglException(DiagnosticCode code, int printerError, String fault) {
        super(fault, null, false, false);
        this.code = code;
        this.printerError = printerError;
        this.fault = fault;
    }

    /** A message with the printer's error number in front, if there is one. */
    public static String numbered(int printerError, String message) {
        return printerError == UNNUMBERED ? message : "PGL error " + printerError + ": " + message;
    }

    public DiagnosticCode code() {
        return code;
    }

    /** What was wrong, without the number. */
    public String fault() {
        return fault;
    }

    public void reportTo(Reporter reporter, Location location, String doneInstead) {
        reporter.report(code, location, numbered(printerError, fault + "; " + doneInstead));
    }
}
