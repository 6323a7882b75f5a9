package dev.platen;

import java.util.Locale;

/** What a job may demand at most. Every default is well above real use; {@link Limits} adjusts them. */
public enum Limit {
    /** Keeps a job from asking for a sheet so large that its picture would fill the memory. */
    PAGE_PIXELS(
            1_000_000_000L, "pixels in one page, at 300 dpi until it is rasterised, and then three to a pixel in RGB"),
    /** Stops a page that is drawn on for ever and never ejected. */
    MARKS_PER_PAGE(500_000, "marks on one page"),
    /** Stops a page whose marks are few but large, such as long outlines or many pictures. */
    PAGE_MEMORY(104L << 20, "bytes held by the marks of one page"),
    /** Bounds the time that the rasteriser spends on one page. */
    DRAWING_STEPS(2_000_000_000L, "steps to rasterise one page, or each 16 million pixels of a larger one"),
    /** Keeps one short command from printing without end. */
    REPEATED_PAGES(65_535, "pages that one count, REPEAT or copies value asks for"),
    /** Keeps a small job from printing without end through many repeats, while a long job may have any length. */
    SURPLUS_PAGES(250_000, "pages in a job beyond one for each byte read"),
    /** Bounds the horizontal and vertical duplication of one element of a PGL form. */
    DUPLICATES(65_536, "copies of one form element, HDUP times VDUP"),
    /** Stops a macro or a stored file that calls itself. */
    MACRO_DEPTH(8, "macros or stored files running inside one another"),
    /** Stops macros that multiply their work by calling one another many times. */
    MACRO_EXPANSION(32L << 20, "bytes of macros and stored files run for one page, or nested in one job"),
    /** Bounds the polygon buffer of HP-GL/2. */
    POLYGON_POINTS(1_000_000, "points in one polygon"),
    /** Stops a dash pattern or a hatching that is tiny beside the shape that it covers. */
    PATTERN_SEGMENTS(1_000_000, "dashes and hatch lines on one page"),
    /** Refuses a picture whose stated width or height is absurd. */
    IMAGE_SIDE(65_535, "pixels along one side of a raster, pattern or logo"),
    /** Stops a small compressed picture that would fill the memory when it is unpacked. */
    IMAGE_MEMORY(104L << 20, "bytes in one decoded raster, pattern or logo"),
    /** Stands for the part of a printer's memory that holds downloaded fonts and patterns. */
    FONT_MEMORY(64L << 20, "bytes of downloaded fonts and patterns"),
    /** Stands for the part of a printer's memory that holds macros and files. */
    MACRO_MEMORY(32L << 20, "bytes of stored macros and files"),
    /** Stands for the part of a printer's memory that holds forms. */
    FORM_MEMORY(32L << 20, "bytes of stored forms"),
    /** Stands for the part of a printer's memory that holds logos. */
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

    /** The most that a job may demand unless the user changes the limit. */
    public long defaultValue() {
        return defaultValue;
    }

    /** What is counted. */
    public String meaning() {
        return meaning;
    }
}
