package dev.platen;

/**
 * A kind of diagnostic. Each part of Platen lists its own as constants.
 *
 * @param id the stable name, such as {@code pcl.unknown-command}
 */
public record DiagnosticCode(String id, Severity severity) {
    /** A code for something that changes nothing on the page. */
    public static DiagnosticCode note(String id) {
        return new DiagnosticCode(id, Severity.NOTE);
    }

    /** A code for content that is printed, but may differ from a printer's. */
    public static DiagnosticCode warning(String id) {
        return new DiagnosticCode(id, Severity.WARNING);
    }

    /** A code for content that is missing from the pages. */
    public static DiagnosticCode error(String id) {
        return new DiagnosticCode(id, Severity.ERROR);
    }

    /** A diagnostic of this kind about a job as a whole. */
    public Diagnostic with(String message) {
        return at(0, 0, message);
    }

    /** A diagnostic of this kind outside any dialect, at a byte and a line; the line is 0 where there is none. */
    public Diagnostic at(long offset, long line, String message) {
        return new Diagnostic(severity, id, "job", offset, line, message);
    }
}
