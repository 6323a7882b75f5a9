package dev.platen.internal.barcode;

import java.util.Arrays;

/** The bit stream of a QR Code, and its way to codewords (ISO/IEC 18004, 7.4.9 to 7.6). */
public final class QrBits {
    private static final int TERMINATOR_BITS = 4;
    private static final byte FIRST_PAD = (byte) 0xEC;
    private static final byte SECOND_PAD = 0x11;

    private byte[] bytes = new byte[64];
    private int length;

    /** The count of bits so far. */
    public int length() {
        return length;
    }

    /** Appends the lowest bits of a value, up to 16, with the highest of them first. */
    public void append(int value, int count) {
        int at = length / Byte.SIZE;
        if (at + 3 > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        int aligned = (value & ((1 << count) - 1)) << (24 - count - length % Byte.SIZE);
        bytes[at] |= (byte) (aligned >> 16);
        bytes[at + 1] = (byte) (aligned >> 8);
        bytes[at + 2] = (byte) aligned;
        length += count;
    }

    /** The stream padded, split into blocks, given its check codewords and interleaved. */
    public byte[] codewords(QrVersion version) {
        byte[] data = padded(version.dataCodewords());
        int blocks = version.blocks();
        int shortLength = data.length / blocks;
        int shortBlocks = blocks - data.length % blocks;
        byte[] all = new byte[version.codewords()];

        int start = 0;
        for (int block = 0; block < blocks; block++) {
            for (int i = 0; i < shortLength; i++) {
                all[i * blocks + block] = data[start + i];
            }
            int end = start + shortLength;
            if (block >= shortBlocks) {
                all[shortLength * blocks + block - shortBlocks] = data[end++];
            }
            byte[] checks = ReedSolomon.QR_CODE.checks(version.checksPerBlock(), data, start, end);
            for (int i = 0; i < checks.length; i++) {
                all[data.length + i * blocks + block] = checks[i];
            }
            start = end;
        }
        return all;
    }

    private byte[] padded(int capacity) {
        byte[] data = Arrays.copyOf(bytes, capacity);
        int used = (length + TERMINATOR_BITS + Byte.SIZE - 1) / Byte.SIZE;
        for (int i = used; i < capacity; i++) {
            data[i] = (i - used) % 2 == 0 ? FIRST_PAD : SECOND_PAD;
        }
        return data;
    }
}
