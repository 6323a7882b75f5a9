package dev.platen;

/** What a line feed or carriage return on its own does in running text. */
public enum LineEndings {
    /** In a job whose lines end in LF alone, or CR alone, each line starts at the margin. */
    AUTO,
    /** As a printer leaves the factory: LF only feeds and CR only returns, so LF alone prints a staircase. */
    PRINTER,
    /** LF always returns to the margin as well. */
    LF,
    /** CR always feeds a line as well. */
    CR
}
