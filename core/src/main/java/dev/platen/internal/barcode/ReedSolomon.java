package dev.platen.internal.barcode;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** An error correction code over a field of 256 elements. */
final class ReedSolomon {
    /** ISO/IEC 18004, 7.5.2. */
    static final ReedSolomon QR_CODE = new ReedSolomon(0x11D, 0);

    /** ISO/IEC 16022, 5.7. */
    static final ReedSolomon DATA_MATRIX = new ReedSolomon(0x12D, 1);

    private static final int ORDER = 255;
    private static final int MAX_CHECKS = 68;

    /** Twice round, so that two logarithms can be added without a remainder. */
    private final int[] powers = new int[2 * ORDER];

    private final int[] logarithms = new int[ORDER + 1];
    private final int firstRoot;
    private final AtomicReferenceArray<int[]> generators = new AtomicReferenceArray<>(MAX_CHECKS + 1);

    private ReedSolomon(int fieldPolynomial, int firstRoot) {
        this.firstRoot = firstRoot;
        int power = 1;
        for (int i = 0; i < ORDER; i++) {
            powers[i] = power;
            powers[i + ORDER] = power;
            logarithms[power] = i;
            power = power < 0x80 ? power << 1 : (power << 1) ^ fieldPolynomial;
        }
    }

    /** This many check codewords of a block: its remainder on division by the generator. */
    byte[] checks(int count, byte[] data, int from, int to) {
        int[] generator = generator(count);
        byte[] remainder = new byte[count];
        int last = count - 1;
        for (int i = from; i < to; i++) {
            int quotient = (data[i] ^ remainder[0]) & 0xFF;
            for (int term = 0; term < last; term++) {
                remainder[term] = (byte) (remainder[term + 1] ^ product(quotient, generator[term + 1]));
            }
            remainder[last] = (byte) product(quotient, generator[last + 1]);
        }
        return remainder;
    }

    /** The coefficients of the generator polynomial, from the highest term down. */
    private int[] generator(int checks) {
        int[] generator = generators.get(checks);
        if (generator == null) {
            generator = new int[checks + 1];
            generator[0] = 1;
            for (int root = 0; root < checks; root++) {
                for (int term = root + 1; term > 0; term--) {
                    generator[term] ^= product(generator[term - 1], powers[firstRoot + root]);
                }
            }
            generators.set(checks, generator);
        }
        return generator;
    }

    private int product(int a, int b) {
        return a == 0 || b == 0 ? 0 : powers[logarithms[a] + logarithms[b]];
    }
}
