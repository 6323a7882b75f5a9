package dev.platen.raster.internal.codec;

import java.util.Arrays;

/** A canonical Huffman code of limited length, with its bits in the order that Deflate sends them (RFC 1951, 3.2.2). */
final class HuffmanCode {
    private static final int SYMBOL_BITS = 9;

    final byte[] lengths;
    final int[] codes;

    /** Builds the code for symbols that occur this often. At least two get a code, since decoders want a whole tree. */
    HuffmanCode(int[] frequencies, int longest) {
        lengths = new byte[frequencies.length];
        codes = new int[frequencies.length];
        int[] leaves = new int[frequencies.length];
        int count = 0;
        for (int symbol = frequencies.length - 1; symbol >= 0; symbol--) {
            if (frequencies[symbol] > 0 || count + symbol < 2) {
                leaves[count++] = frequencies[symbol] << SYMBOL_BITS | symbol;
            }
        }
        Arrays.sort(leaves, 0, count);
        // The counts of rare symbols are raised until the tree is shallow enough.
        int floor = 1;
        while (assignLengths(leaves, count, floor) > longest) {
            floor *= 2;
        }
        assignCodes(longest);
    }

    /** The symbols up to the last that has a code, but no fewer than {@code least}. */
    int usedSymbols(int least) {
        int count = lengths.length;
        while (count > least && lengths[count - 1] == 0) {
            count--;
        }
        return count;
    }

    /** Merges the sorted leaves with the inner nodes, which arise in sorted order too. Returns the tree's depth. */
    private int assignLengths(int[] leaves, int count, int floor) {
        int[] weights = new int[2 * count - 1];
        int[] parents = new int[weights.length];
        for (int i = 0; i < count; i++) {
            weights[i] = Math.max(floor, leaves[i] >> SYMBOL_BITS);
        }
        for (int node = count, leaf = 0, inner = count; node < weights.length; node++) {
            for (int side = 0; side < 2; side++) {
                int child = leaf < count && (inner == node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
                weights[node] += weights[child];
                parents[child] = node;
            }
        }
        int[] depths = new int[weights.length];
        int deepest = 0;
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            deepest = Math.max(deepest, depths[node]);
        }
        for (int i = 0; i < count; i++) {
            lengths[leaves[i] & ((1 << SYMBOL_BITS) - 1)] = (byte) depths[i];
        }
        return deepest;
    }

    private void assignCodes(int longest) {
        int[] next = new int[longest + 2];
        for (byte length : lengths) {
            next[length + 1]++;
        }
        next[1] = 0;
        for (int length = 2; length <= longest; length++) {
            next[length] = (next[length - 1] + next[length]) << 1;
        }
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            if (lengths[symbol] > 0) {
                codes[symbol] = Integer.reverse(next[lengths[symbol]]++) >>> (Integer.SIZE - lengths[symbol]);
            }
        }
    }
}
