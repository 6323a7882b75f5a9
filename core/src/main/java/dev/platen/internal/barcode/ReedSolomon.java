package dev.platen.internal.barcode;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** The error correction code of QR Code, over the field of 256 elements (ISO/IEC 18004, 7.5.2). */
final class ReedSolomon {
    private static final int FIELD_POLYNOMIAL = 0x11D;
    private static final int ORDER = 255;
    private static final int MOST_CHECKS = 30;

    /** Twice round, so that two logarithms can be added without a remainder. */
    private static final int[] POWERS = new int[2 * ORDER];

    private static final int[] LOGARITHMS = new int[ORDER + 1];
    private static final AtomicReferenceArray<ReedSolomon> CODES = new AtomicReferenceArray<>(MOST_CHECKS + 1);

    static {
        int power = 1;
        for (int i = 0; i < ORDER; i++) {
            POWERS[i] = power;
            POWERS[i + ORDER] = power;
            LOGARITHMS[power] = i;
            power = power < 0x80 ? power << 1 : (power << 1) ^ FIELD_POLYNOMIAL;
        }
    }

    /** The coefficients of the generator polynomial, from the highest term down. */
    private final int[] generator;

    private ReedSolomon(int checks) {
        generator = new int[checks + 1];
        generator[0] = 1;
        for (int root = 0; root < checks; root++) {
            for (int term = root + 1; term > 0; term--) {
                generator[term] ^= product(generator[term - 1], POWERS[root]);
            }
        }
    }

    static ReedSolomon of(int checks) {
        ReedSolomon code = CODES.get(checks);
        if (code == null) {
            code = new ReedSolomon(checks);
            CODES.set(checks, code);
        }
        return code;
    }

    /** The check codewords of a block: its remainder on division by the generator. */
    byte[] checks(byte[] data, int from, int to) {
        byte[] remainder = new byte[generator.length - 1];
        int last = remainder.length - 1;
        for (int i = from; i < to; i++) {
            int quotient = (data[i] ^ remainder[0]) & 0xFF;
            for (int term = 0; term < last; term++) {
                remainder[term] = (byte) (remainder[term + 1] ^ product(quotient, generator[term + 1]));
            }
            remainder[last] = (byte) product(quotient, generator[last + 1]);
        }
        return remainder;
    }

    private static int product(int a, int b) {
        return a == 0 || b == 0 ? 0 : POWERS[LOGARITHMS[a] + LOGARITHMS[b]];
    }
}
