package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;

/** Hears of what a printed copy yields beside its marks. */
public interface PrintListener extends Reporter {
    /** An element cannot print the data that was given at a location, and is left out. */
    void rejected(Element element, Location location, PglException fault);

    /** Data goes to the RFID tag of the copy. */
    void writesTag(String detail, String data);
}
