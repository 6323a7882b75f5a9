package dev.platen.cli.internal.workbook;

/** The text of a table's cell, and why it may not be what the table's author saw. */
public record SheetCell(String text, Doubt doubt) {
    /** A cell with nothing in it. */
    public static final SheetCell EMPTY = of("");

    /** What a workbook leaves open about a cell. */
    public enum Doubt {
        NONE,
        /** A formula whose result was never saved. The text is empty. */
        NO_RESULT,
        /** A date or time in the format of whichever computer opens the workbook, and no region was given. */
        REGIONAL_DATE,
        /** A number that its format cannot show. The text is the plain number. */
        UNUSABLE_FORMAT
    }

    public static SheetCell of(String text) {
        return new SheetCell(text, Doubt.NONE);
    }
}
