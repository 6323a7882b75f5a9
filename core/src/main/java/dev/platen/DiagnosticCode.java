package dev.platen;

/** A kind of diagnostic. Each part of Platen lists its own in an enum. */
public interface DiagnosticCode {
    /** The stable name, such as {@code pcl.unknown-command}. */
    String id();

    Severity severity();
}
