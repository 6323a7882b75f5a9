package dev.platen.zpl.internal.font;

import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredObject;

/** What {@code ^CW} has assigned to a letter. It is stored, so that it lasts from job to job as the font does. */
record FontAssignment(char letter, ObjectName file) implements StoredObject {
    /** The name under which a letter's assignment is stored, on the drive that a printer keeps for itself. */
    static ObjectName nameOf(char letter) {
        return new ObjectName("Z", String.valueOf(letter), "CW");
    }

    @Override
    public Kind kind() {
        return Kind.FONT;
    }

    @Override
    public long heapBytes() {
        return file.stem().length();
    }

    @Override
    public String definition(ObjectName name) {
        return "^XA^CW" + letter + "," + file + "^XZ";
    }
}
