package dev.platen.pgl.internal.form;

import dev.platen.page.Mark;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.List;

/** Hears of what a printed copy yields beside its marks. */
public interface PrintListener extends Reporter {
    /** An element cannot print the data that was given at a location, and is left out. */
    void rejected(Element element, Location location, PglException fault);

    /** Where the faults of an element's data are reported. */
    default Reporter reporterFor(Element element) {
        return this;
    }

    /** An element whose data changes from copy to copy has put these marks on the form.  */
    default void printed(Element element, List<Mark> marks) {}

    /** Data goes to the RFID tag of the copy. */
    void writesTag(String detail, String data);
}
