package dev.platen;

/** How much a diagnostic matters. */
public enum Severity {
    /** Worth knowing; the pages are as the job meant them. */
    NOTE,
    /** Something was skipped or substituted, and the pages may differ from a printer's. */
    WARNING,
    /** The job is faulty, and something that it asked for is missing from the pages. */
    ERROR
}
