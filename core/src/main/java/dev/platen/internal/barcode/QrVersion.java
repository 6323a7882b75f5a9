package dev.platen.internal.barcode;

/**
 * The capacity of a QR Code of one size and error correction level (ISO/IEC 18004, tables 1 and 9).
 *
 * @param level the level's indicator in the format information: 0 for M, 1 for L, 2 for H and 3 for Q
 */
public record QrVersion(int number, int level) {
    public static final int LAST = 40;

    private static final byte[][] BLOCKS = {
        {
            1, 1, 1, 2, 2, 4, 4, 4, 5, 5, 5, 8, 9, 9, 10, 10, 11, 13, 14, 16, 17, 17, 18, 20, 21, 23, 25, 26, 28, 29,
            31, 33, 35, 37, 38, 40, 43, 45, 47, 49
        },
        {
            1, 1, 1, 1, 1, 2, 2, 2, 2, 4, 4, 4, 4, 4, 6, 6, 6, 6, 7, 8, 8, 9, 9, 10, 12, 12, 12, 13, 14, 15, 16, 17, 18,
            19, 19, 20, 21, 22, 24, 25
        },
        {
            1, 1, 2, 4, 4, 4, 5, 6, 8, 8, 11, 11, 16, 16, 18, 16, 19, 21, 25, 25, 25, 34, 30, 32, 35, 37, 40, 42, 45,
            48, 51, 54, 57, 60, 63, 66, 70, 74, 77, 81
        },
        {
            1, 1, 2, 2, 4, 4, 6, 6, 8, 8, 8, 10, 12, 16, 12, 17, 16, 18, 21, 20, 23, 23, 25, 27, 29, 34, 34, 35, 38, 40,
            43, 45, 48, 51, 53, 56, 59, 62, 65, 68
        }
    };

    /** The check codewords in a block. All later versions have as many as the last one listed. */
    private static final byte[][] CHECKS = {
        {10, 16, 26, 18, 24, 16, 18, 22, 22, 26, 30, 22, 22, 24, 24, 28, 28, 26, 26, 26, 26, 28},
        {7, 10, 15, 20, 26, 18, 20, 24, 30, 18, 20, 24, 26, 30, 22, 24, 28, 30, 28, 28, 28, 28, 30, 30, 26, 28, 30},
        {17, 28, 22, 16, 22, 28, 26, 26, 24, 28, 24, 28, 22, 24, 24, 30, 28, 28, 26, 28, 30, 24, 30},
        {13, 22, 18, 26, 18, 24, 18, 22, 20, 24, 28, 26, 24, 20, 30, 24, 28, 28, 26, 30, 28, 30, 30, 30, 30, 28, 30}
    };

    /** The modules along a side. */
    public int size() {
        return size(number);
    }

    public int dataCodewords() {
        return codewords() - blocks() * checksPerBlock();
    }

    int blocks() {
        return BLOCKS[level][number - 1];
    }

    int checksPerBlock() {
        return CHECKS[level][Math.min(number, CHECKS[level].length) - 1];
    }

    /** What is left of the symbol after its function patterns, in whole bytes. */
    int codewords() {
        int finders = 3 * 8 * 8;
        int format = 2 * 15 + 1;
        int timing = 2 * (size() - 16);
        int versionInformation = number < 7 ? 0 : 2 * 18;
        int perSide = alignmentsPerSide(number);
        // Three corners have none, and those on a timing pattern share five modules with it.
        int alignment = perSide == 0 ? 0 : 25 * (perSide * perSide - 3) - 2 * 5 * (perSide - 2);
        return (size() * size() - finders - format - timing - versionInformation - alignment) / Byte.SIZE;
    }

    static int size(int number) {
        return 17 + 4 * number;
    }

    static int alignmentsPerSide(int number) {
        return number == 1 ? 0 : number / 7 + 2;
    }
}
