package dev.platen.pdf.internal.image;

import dev.platen.pdf.internal.file.Syntax;
import java.util.Arrays;

/** The colours of a picture, while there are no more than 256. */
final class Palette {
    private static final int MOST = 256;
    private static final int SLOT_BITS = 10;
    private static final int FREE = -1;

    private final int[] colors = new int[MOST];
    private final int[] slots = new int[1 << SLOT_BITS];
    private int size;

    Palette() {
        Arrays.fill(slots, FREE);
    }

    /** A colour's index, which is new if the colour is; -1 if there is no room for it. */
    int indexOf(int rgb) {
        int slot = (rgb * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        while (slots[slot] != FREE && colors[slots[slot]] != rgb) {
            slot = (slot + 1) % slots.length;
        }
        if (slots[slot] == FREE && size < MOST) {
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
