package dev.platen.page;

/** Which points lie inside an outline that crosses or encloses itself. */
public enum FillRule {
    NON_ZERO,
    EVEN_ODD
}
