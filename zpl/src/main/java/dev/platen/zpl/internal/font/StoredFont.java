package dev.platen.zpl.internal.font;

import dev.platen.font.Face;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredObject;

/**
 * A TrueType font that a job has downloaded.
 *
 * @param file the font file, with one byte to a character
 */
record StoredFont(Face face, String file) implements StoredObject {
    @Override
    public Kind kind() {
        return Kind.FONT;
    }

    @Override
    public long heapBytes() {
        // The face holds the bytes too.
        return 2L * file.length();
    }

    @Override
    public String definition(ObjectName name) {
        return "~DY" + name + ",B,T," + file.length() + ",," + file;
    }
}
