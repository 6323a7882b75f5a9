package dev.platen;

import java.util.Locale;

/** What a job may demand at most. Every default is well above real use; {@link Limits} adjusts them. */
public enum Limit {
    PAGE_PIXELS(
            1_000_000_000L, "pixels in one page, at 300 dpi until it is rasterised, and then three to a pixel in RGB"),
    MARKS_PER_PAGE(500_000, "marks on one page"),
    PAGE_MEMORY(104L << 20, "bytes held by the marks of one page"),
    DRAWING_STEPS(2_000_000_000L, "steps to rasterise one page, or each 16 million pixels of a larger one"),
    REPEATED_PAGES(65_535, "pages that one count, REPEAT or copies value asks for"),
    SURPLUS_PAGES(250_000, "pages in a job beyond one for each byte read"),
    DUPLICATES(65_536, "copies of one form element, HDUP times VDUP"),
    MACRO_DEPTH(8, "macros or stored files running inside one another"),
    MACRO_EXPANSION(32L << 20, "bytes of macros and stored files run for one page, or nested in one job"),
    POLYGON_POINTS(1_000_000, "points in one polygon"),
    PATTERN_SEGMENTS(1_000_000, "dashes and hatch lines on one page"),
    IMAGE_SIDE(65_535, "pixels along one side of a raster, pattern or logo"),
    IMAGE_MEMORY(104L << 20, "bytes in one decoded raster, pattern or logo"),
    FONT_MEMORY(64L << 20, "bytes of downloaded fonts and patterns"),
    MACRO_MEMORY(32L << 20, "bytes of stored macros and files"),
    FORM_MEMORY(32L << 20, "bytes of stored forms"),
    LOGO_MEMORY(16L << 20, "bytes of stored logos");

    /** The dots per inch at which a page's area is counted before any resolution is chosen. */
    public static final int NOMINAL_RESOLUTION = 300;

    private final long defaultValue;
    private final String meaning;

    Limit(long defaultValue, String meaning) {
        this.defaultValue = defaultValue;
        this.meaning = meaning;
    }

    /** The name used on the command line and in profiles, such as {@code marks-per-page}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public long defaultValue() {
        return defaultValue;
    }

    /** What is counted. */
    public String meaning() {
        return meaning;
    }
}
