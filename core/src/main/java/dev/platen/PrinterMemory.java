package dev.platen;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What a printer keeps from job to job: forms, logos, permanent fonts, macros and patterns. Immutable.
 *
 * <p>Each item is held as the bytes that define it in its own printer language, so memory that is saved to disk does
 * not depend on Platen's internals.
 *
 * @param items in the order in which they are defined again
 */
public record PrinterMemory(List<Item> items) {
    /** The memory of a printer that has stored nothing. */
    public static final PrinterMemory EMPTY = new PrinterMemory(List.of());

    /** Copies the list. */
    public PrinterMemory {
        items = List.copyOf(items);
    }

    /** One stored thing. */
    public static final class Item {
        private final String dialect;
        private final String kind;
        private final String name;
        private final byte[] definition;

        /** Takes a copy of the commands that store the item. */
        public Item(String dialect, String kind, String name, byte[] definition) {
            this.dialect = dialect;
            this.kind = kind;
            this.name = name;
            this.definition = definition.clone();
        }

        /** The name of the dialect that reads the definition. */
        public String dialect() {
            return dialect;
        }

        /** Such as {@code form} or {@code macro}. */
        public String kind() {
            return kind;
        }

        /** The name or number by which jobs call for the item. */
        public String name() {
            return name;
        }

        /** The commands that store the item, and print nothing. */
        public byte[] definition() {
            return definition.clone();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Item item
                    && dialect.equals(item.dialect)
                    && kind.equals(item.kind)
                    && name.equals(item.name)
                    && Arrays.equals(definition, item.definition);
        }

        @Override
        public int hashCode() {
            return Objects.hash(dialect, kind, name, Arrays.hashCode(definition));
        }

        @Override
        public String toString() {
            return dialect + " " + kind + " " + name;
        }
    }
}
