package dev.platen.zpl.internal.field;

/** How a field's data changes from one label of a run to the next: {@code ^SN} or {@code ^SF}. */
public interface Counter {
    /** The data after this many steps. Both have one byte to a character. */
    String advance(String start, long steps);

    /** The commands that give a field this counter, and data to start from. */
    String commands(String start);
}
