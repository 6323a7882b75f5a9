package dev.platen.zpl.internal.memory;

import dev.platen.Limit;

/** A format, graphic or font in the printer's memory. Immutable. */
public interface StoredObject {
    /** The sorts of object, each with the word that lists of the printer's memory use, and its limit. */
    enum Kind {
        FORMAT("form", Limit.FORM_MEMORY),
        GRAPHIC("logo", Limit.LOGO_MEMORY),
        FONT("font", Limit.FONT_MEMORY);

        final String word;
        final Limit limit;

        Kind(String word, Limit limit) {
            this.word = word;
            this.limit = limit;
        }
    }

    Kind kind();

    /** Roughly the memory that it holds. */
    long heapBytes();

    /** ZPL in the default syntax that stores it under a name and prints nothing, with one byte to a character. */
    String definition(ObjectName name);
}
