package dev.platen.internal.barcode;

/**
 * A square of modules held both by rows and by columns, so that a mask can be scored in either direction on 64
 * modules at a time (ISO/IEC 18004, 7.8.3).
 */
final class QrGrid {
    private static final int RUN = 5;
    private static final int RUN_PENALTY = 3;
    private static final int BLOCK_PENALTY = 3;
    private static final int FINDER_PENALTY = 40;
    private static final int IMBALANCE_PENALTY = 10;

    /** A finder pattern with the four light modules before it. */
    private static final int FINDER_REACH = 11;

    private final int size;
    private final int words;

    /** The dark modules. Each row starts a new word, with its leftmost module in the lowest bit. */
    final long[] rows;

    private final long[] columns;

    QrGrid(int size) {
        this.size = size;
        this.words = (size + Long.SIZE - 1) / Long.SIZE;
        this.rows = new long[size * words];
        this.columns = new long[size * words];
    }

    boolean isSet(int x, int y) {
        return (rows[y * words + x / Long.SIZE] >>> x & 1) != 0;
    }

    void set(int x, int y) {
        rows[y * words + x / Long.SIZE] |= 1L << x;
        columns[x * words + y / Long.SIZE] |= 1L << y;
    }

    /** Makes this the exclusive or of two grids. */
    void combine(QrGrid first, QrGrid second) {
        for (int i = 0; i < rows.length; i++) {
            rows[i] = first.rows[i] ^ second.rows[i];
            columns[i] = first.columns[i] ^ second.columns[i];
        }
    }

    /** How hard the grid is to scan. */
    int penalty() {
        int penalty = blockPenalty();
        for (int word = 0; word < words; word++) {
            penalty += linePenalty(rows, word) + linePenalty(columns, word);
        }
        int dark = 0;
        for (long modules : rows) {
            dark += Long.bitCount(modules);
        }
        int all = size * size;
        int stepsOfFivePercent = Math.abs(20 * dark - 10 * all) / all;
        return penalty + IMBALANCE_PENALTY * stepsOfFivePercent;
    }

    /** Scores long runs and false finder patterns along the 64 lines that cross one word of each row. */
    private int linePenalty(long[] lines, int word) {
        long inside = firstBits(size - word * Long.SIZE);
        // Light margins stand for the quiet zone.
        long[] m = new long[size + 2 * FINDER_REACH];
        for (int i = 0; i < size; i++) {
            m[i + FINDER_REACH] = lines[i * words + word];
        }
        int penalty = 0;
        long runsBefore = 0;
        for (int i = FINDER_REACH; i <= FINDER_REACH + size - RUN; i++) {
            long runs = inside & ~((m[i] ^ m[i + 1]) | (m[i] ^ m[i + 2]) | (m[i] ^ m[i + 3]) | (m[i] ^ m[i + 4]));
            penalty += Long.bitCount(runs) + (RUN_PENALTY - 1) * Long.bitCount(runs & ~runsBefore);
            runsBefore = runs;
            long finders = m[i] & ~m[i + 1] & m[i + 2] & m[i + 3] & m[i + 4] & ~m[i + 5] & m[i + 6];
            long darkBefore = m[i - 4] | m[i - 3] | m[i - 2] | m[i - 1];
            long darkAfter = m[i + 7] | m[i + 8] | m[i + 9] | m[i + 10];
            penalty += FINDER_PENALTY * Long.bitCount(finders & ~(darkBefore & darkAfter));
        }
        return penalty;
    }

    /** Scores the blocks of two by two modules of one colour. */
    private int blockPenalty() {
        int blocks = 0;
        for (int word = 0; word < words; word++) {
            long inside = firstBits(size - 1 - word * Long.SIZE);
            for (int at = word; at + words < rows.length; at += words) {
                long differs = (rows[at] ^ rows[at + words])
                        | (rows[at] ^ rightOf(at, word))
                        | (rows[at] ^ rightOf(at + words, word));
                blocks += Long.bitCount(inside & ~differs);
            }
        }
        return BLOCK_PENALTY * blocks;
    }

    /** The right neighbours of the modules in a word. */
    private long rightOf(int at, int word) {
        return rows[at] >>> 1 | (word + 1 < words ? rows[at + 1] << (Long.SIZE - 1) : 0);
    }

    private static long firstBits(int count) {
        return count >= Long.SIZE ? -1 : (1L << count) - 1;
    }
}
