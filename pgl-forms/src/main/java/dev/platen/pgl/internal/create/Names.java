package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;

/** The names of forms and logos. Printers differ in what they allow, so any name of a sensible length is accepted. */
public final class Names {
    static final int MAX_LENGTH = 255;

    private static final int ILLEGAL_NAME = 128;

    private Names() {}

    /** Reads the name of a form or logo, whose case counts. */
    public static String read(String what, Parameters line) {
        String name = line.next();
        if (name.isEmpty() || name.length() > MAX_LENGTH) {
            throw new PglException(
                    PglCode.SYNTAX,
                    ILLEGAL_NAME,
                    "the " + what + " needs a name of 1 to " + MAX_LENGTH + " characters");
        }
        return name;
    }
}
