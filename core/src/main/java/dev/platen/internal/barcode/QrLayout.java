package dev.platen.internal.barcode;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What all QR Codes of one version share: function patterns, masks and the path of the data (ISO/IEC 18004, 7.7). */
public final class QrLayout {
    private static final int MASKS = 8;
    private static final int TIMING = 6;
    private static final int FORMAT_BITS = 15;
    private static final int FORMAT_GENERATOR = 0x537;
    private static final int FORMAT_MASK = 0x5412;
    private static final int VERSION_BITS = 18;
    private static final int VERSION_GENERATOR = 0x1F25;
    private static final AtomicReferenceArray<QrLayout> LAYOUTS = new AtomicReferenceArray<>(QrVersion.LAST + 1);

    private final int size;
    private final QrGrid reserved;
    private final QrGrid patterns;

    /** The places of the data bits in order, each as 256 y + x. */
    private final int[] path;

    /** The function patterns with the modules that each mask inverts. */
    private final QrGrid[] masks = new QrGrid[MASKS];

    private QrLayout(int version) {
        size = QrVersion.size(version);
        reserved = new QrGrid(size);
        patterns = new QrGrid(size);
        addFinders();
        addAlignments(version);
        for (int i = 0; i < size; i++) {
            put(i, TIMING, i % 2 == 0);
            put(TIMING, i, i % 2 == 0);
        }
        markFormat(reserved, -1);
        put(8, size - 8, true);
        if (version >= 7) {
            addVersion(version);
        }
        path = dataPath();
        for (int mask = 0; mask < MASKS; mask++) {
            masks[mask] = maskGrid(mask);
        }
    }

    public static QrLayout of(int version) {
        QrLayout layout = LAYOUTS.get(version);
        if (layout == null) {
            layout = new QrLayout(version);
            LAYOUTS.set(version, layout);
        }
        return layout;
    }

    /**
     * The finished symbol under its best mask. Each row starts a new word, with its leftmost module in the lowest bit.
     *
     * @param level the indicator of the error correction level
     */
    public long[] draw(byte[] codewords, int level) {
        QrGrid data = new QrGrid(size);
        for (int bit = 0; bit < Byte.SIZE * codewords.length; bit++) {
            if ((codewords[bit / Byte.SIZE] << bit % Byte.SIZE & 0x80) != 0) {
                data.set(path[bit] & 0xFF, path[bit] >> 8);
            }
        }
        QrGrid best = new QrGrid(size);
        QrGrid trial = new QrGrid(size);
        int leastPenalty = Integer.MAX_VALUE;
        for (int mask = 0; mask < MASKS; mask++) {
            trial.combine(data, masks[mask]);
            markFormat(trial, withCheckBits(level << 3 | mask, FORMAT_GENERATOR) ^ FORMAT_MASK);
            int penalty = trial.penalty();
            if (penalty < leastPenalty) {
                leastPenalty = penalty;
                QrGrid spare = best;
                best = trial;
                trial = spare;
            }
        }
        return best.rows;
    }

    private void addFinders() {
        for (int y = 0; y < 8; y++) {
            for (int x = 0; x < 8; x++) {
                int ring = Math.max(Math.abs(x - 3), Math.abs(y - 3));
                boolean dark = ring < 2 || ring == 3;
                put(x, y, dark);
                put(size - 1 - x, y, dark);
                put(x, size - 1 - y, dark);
            }
        }
    }

    /** Annex E: the centres are an even distance apart, counted back from the far side. Version 32 is irregular. */
    private void addAlignments(int version) {
        int count = QrVersion.alignmentsPerSide(version);
        int[] centres = new int[count];
        for (int i = 0; i < count; i++) {
            int step = version == 32 ? 26 : 2 * (int) Math.ceil((size - 13) / (2.0 * (count - 1)));
            centres[i] = i == 0 ? TIMING : size - 7 - (count - 1 - i) * step;
        }
        for (int y : centres) {
            for (int x : centres) {
                if (!reserved.isSet(x, y)) {
                    addAlignment(x, y);
                }
            }
        }
    }

    private void addAlignment(int x, int y) {
        for (int dy = -2; dy <= 2; dy++) {
            for (int dx = -2; dx <= 2; dx++) {
                put(x + dx, y + dy, Math.max(Math.abs(dx), Math.abs(dy)) != 1);
            }
        }
    }

    private void addVersion(int version) {
        int bits = withCheckBits(version, VERSION_GENERATOR);
        for (int i = 0; i < VERSION_BITS; i++) {
            boolean dark = (bits >> i & 1) != 0;
            put(size - 11 + i % 3, i / 3, dark);
            put(i / 3, size - 11 + i % 3, dark);
        }
    }

    /** Sets both copies of the format information: one down column 8 and one along row 8 (figure 25). */
    private void markFormat(QrGrid grid, int bits) {
        for (int i = 0; i < FORMAT_BITS; i++) {
            if ((bits >> i & 1) != 0) {
                grid.set(8, i < TIMING ? i : i < 8 ? i + 1 : size - FORMAT_BITS + i);
                grid.set(i < 8 ? size - 1 - i : i == 8 ? 7 : FORMAT_BITS - 1 - i, 8);
            }
        }
    }

    /** Gives a module to a function pattern, unless an earlier one has it. */
    private void put(int x, int y, boolean dark) {
        if (dark && !reserved.isSet(x, y)) {
            patterns.set(x, y);
        }
        reserved.set(x, y);
    }

    /** Up and down in strips two modules wide, from the bottom right corner and stepping over the timing column. */
    private int[] dataPath() {
        int[] places = new int[size * size];
        int count = 0;
        boolean upward = true;
        for (int right = size - 1; right > 0; right -= right == TIMING + 2 ? 3 : 2) {
            for (int i = 0; i < 2 * size; i++) {
                int x = right - i % 2;
                int y = upward ? size - 1 - i / 2 : i / 2;
                if (!reserved.isSet(x, y)) {
                    places[count++] = y << 8 | x;
                }
            }
            upward = !upward;
        }
        return Arrays.copyOf(places, count);
    }

    private QrGrid maskGrid(int mask) {
        QrGrid grid = new QrGrid(size);
        for (int place : path) {
            if (inverts(mask, place & 0xFF, place >> 8)) {
                grid.set(place & 0xFF, place >> 8);
            }
        }
        grid.combine(grid, patterns);
        return grid;
    }

    /** Table 10. */
    private static boolean inverts(int mask, int x, int y) {
        int remainder = switch (mask) {
            case 0 -> (x + y) % 2;
            case 1 -> y % 2;
            case 2 -> x % 3;
            case 3 -> (x + y) % 3;
            case 4 -> (y / 2 + x / 3) % 2;
            case 5 -> x * y % 2 + x * y % 3;
            case 6 -> (x * y % 2 + x * y % 3) % 2;
            default -> ((x + y) % 2 + x * y % 3) % 2;
        };
        return remainder == 0;
    }

    /** A value followed by its remainder on division by the generator of a BCH code. */
    private static int withCheckBits(int value, int generator) {
        int leadingZeros = Integer.numberOfLeadingZeros(generator);
        int shifted = value << (Integer.SIZE - 1 - leadingZeros);
        int remainder = shifted;
        while (Integer.numberOfLeadingZeros(remainder) <= leadingZeros) {
            remainder ^= generator << (leadingZeros - Integer.numberOfLeadingZeros(remainder));
        }
        return shifted | remainder;
    }
}
