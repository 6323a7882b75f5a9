package dev.platen.inspect;

import dev.platen.DiagnosticCode;
import dev.platen.page.Box;
import dev.platen.page.Mark;

/** Takes what a layout check finds on one page. */
interface LayoutReport {
    /** A message quotes enough of a text to find it on the page, and still fits a line. */
    int MAX_QUOTE_LENGTH = 40;

    /** Reports a fault, at a box on the sheet as it is fed. */
    void warn(DiagnosticCode code, Box where, String message);

    /** A mark as a message names it. */
    static String describe(Mark mark) {
        if (mark instanceof Mark.Text text) {
            return "the text " + quote(text.text().strip());
        } else if (mark instanceof Mark.Barcode code) {
            return "the " + code.symbol().symbology().title() + " barcode "
                    + quote(code.symbol().data());
        }
        return mark instanceof Mark.Image ? "a picture" : "a line or shape";
    }

    private static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > MAX_QUOTE_LENGTH;
        return '"' + (cut ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "..." : text) + '"';
    }
}
