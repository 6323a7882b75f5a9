package dev.platen.pgl.internal.lineprinter;

import dev.platen.pgl.internal.form.PageFormat;

/** What running text is typed on: pages of plain paper, or the copies of a form. */
public interface Surface {
    PageFormat format();

    /** The text has left this page or copy, which is finished. */
    void turnPage();
}
