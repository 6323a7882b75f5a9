package dev.platen.pdf.internal.image;

import dev.platen.pdf.internal.file.Syntax;
import java.util.Arrays;

/** The colours of a picture, while there are no more than 256. */
final class Palette {
    private static final int MAX_COLORS = 256;
    private static final int SLOT_BITS = 10;
    private static final int FREE = -1;
    /** 2^32 over the golden ratio. Multiplying by it spreads similar colours over the slots. */
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    private final int[] colors = new int[MAX_COLORS];
    private final int[] slots = new int[1 << SLOT_BITS];
    private int size;

    Palette() {
        Arrays.fill(slots, FREE);
    }

    /** The index of a colour, which is added if it is new. The result is -1 if the palette is full. */
    int indexOf(int rgb) {
        int slot = (rgb * HASH_MULTIPLIER) >>> (Integer.SIZE - SLOT_BITS);
        while (slots[slot] != FREE && colors[slots[slot]] != rgb) {
            slot = (slot + 1) % slots.length;
        }
        if (slots[slot] == FREE && size < MAX_COLORS) {
            colors[size] = rgb;
            slots[slot] = size++;
        }
        return slots[slot];
    }

    int bitsPerIndex() {
        return size <= 2 ? 1 : size <= 4 ? 2 : size <= 16 ? 4 : 8;
    }

    /** Adds the Indexed colour space (section 8.6.6.3). */
    void addTo(Syntax entries, boolean gray, boolean inverted) {
        entries.add(gray ? "[/Indexed/DeviceGray " : "[/Indexed/DeviceRGB ")
                .integer(size - 1)
                .add('<');
        for (int i = 0; i < size; i++) {
            entries.hex(inverted ? ~colors[i] : colors[i], gray ? 2 : 6);
        }
        entries.add(">]");
    }
}
