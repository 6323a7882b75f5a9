package dev.platen.spi;

import dev.platen.DiagnosticCode;
import org.jspecify.annotations.Nullable;

/** A command's parameters or data are not what its manual allows. The command is skipped, and the job goes on. */
public class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable DiagnosticCode code;

    /** Takes what was wrong, which becomes the first half of a diagnostic with the table's usual code. */
    public CommandException(String fault) {
        this(null, fault);
    }

    /** Takes what was wrong, and the code to report it with in place of the table's usual one. */
    public CommandException(@Nullable DiagnosticCode code, String fault) {
        // A damaged job can have a fault in every command, and nobody reads the stack trace.
        super(fault, null, false, false);
        this.code = code;
    }

    /** The code that this fault was given, or else the usual one. */
    public DiagnosticCode codeOr(DiagnosticCode usual) {
        return code != null ? code : usual;
    }
}
