package dev.platen.cli.internal.shell;

/** How a run ended, from best to worst. */
public enum ExitStatus {
    /** Rendered, perhaps with warnings. */
    OK(0),
    /** Rendered, but a job has errors, or warnings under {@code --strict}. */
    ERRORS(1),
    USAGE(2),
    /** An input was refused, or an output could not be written. */
    FAILED(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public ExitStatus worse(ExitStatus other) {
        return other.code > code ? other : this;
    }
}
