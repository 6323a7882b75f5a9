package dev.platen.page;

/** Which points lie inside an outline that crosses or encloses itself. */
public enum FillRule {
    /** A point is inside if the outline winds round it more often one way than the other. */
    NON_ZERO,
    /** A point is inside if a ray from it crosses the outline an odd number of times. */
    EVEN_ODD
}
