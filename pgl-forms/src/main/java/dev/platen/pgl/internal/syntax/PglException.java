package dev.platen.pgl.internal.syntax;

import dev.platen.DiagnosticCode;
import dev.platen.spi.CommandException;

/**
 * A fault in one command, line or field. A command table reports it and skips the command. Code that can leave out less
 * than the whole command catches it first, and says what it does instead.
 */
public final class PglException extends CommandException {
    /** Stands for the printer's error number where no manual confirms one. */
    public static final int UNNUMBERED = 0;

    private static final long serialVersionUID = 1L;

    private final String fault;

    public PglException(DiagnosticCode code, String fault) {
        this(code, UNNUMBERED, fault);
    }

    public PglException(DiagnosticCode code, int printerError, String fault) {
        super(code, numbered(printerError, fault));
        this.fault = fault;
    }

    /** A message with the printer's error number in front, if there is one. */
    public static String numbered(int printerError, String message) {
        return printerError == UNNUMBERED ? message : "PGL error " + printerError + ": " + message;
    }

    public DiagnosticCode code() {
        return codeOr(PglCode.SYNTAX);
    }

    /** What was wrong, without the number. */
    public String fault() {
        return fault;
    }

    public void reportTo(Reporter reporter, Location location, String doneInstead) {
        reporter.report(code(), location, getMessage() + "; " + doneInstead);
    }
}
