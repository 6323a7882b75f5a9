package dev.platen;

/** A job that Platen will not read further: it is empty, in another language, or past a {@link Limit}. */
public final class JobRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    /** A refusal whose place in the job is filled in by the engine. */
    public JobRefusedException(DiagnosticCode code, String message) {
        this(code.with(message));
    }

    /** A refusal for the reason and at the place that a diagnostic gives. */
    public JobRefusedException(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    /** Why the job is refused, and where in it the cause lies. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
