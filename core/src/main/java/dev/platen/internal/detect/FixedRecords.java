package dev.platen.internal.detect;

import dev.platen.spi.JobInput;
import java.io.InputStream;

/** A host's file of padded records, which a binary transfer leaves without line ends, with a line end after each. */
final class FixedRecords extends InputStream {
    /** Shorter records could be the columns of one line. Hosts use 80, 132 or 133 bytes, and seldom more than 378. */
    private static final int MIN_LENGTH = 40;

    private static final int MAX_LENGTH = 512;

    /** Text may fill a record to its end, but in no more than one of this many. */
    private static final int RECORDS_PER_FULL_ONE = 5;

    private final JobInput source;
    private final int length;
    private final byte[] lineEnd;
    private int column;

    FixedRecords(JobInput source, int length, byte[] lineEnd) {
        this.source = source;
        this.length = length;
        this.lineEnd = lineEnd;
    }

    /**
     * The length of a job's records, or 0 if it has control codes or no length fits. Of the lengths that fit, the one
     * at which most records start with text wins, and then the longest.
     *
     * @param blank the space of the job's encoding, below which all are control codes
     */
    static int lengthOf(JobInput input, int blank) {
        int size = 0;
        for (int b; (b = input.peek(size)) != JobInput.END; size++) {
            if (b == JobInput.CTRL_Z && input.peek(size + 1) == JobInput.END) {
                break;
            } else if (b < blank && b != '\f') {
                return 0;
            }
        }
        int best = 0;
        int mostStarts = 1;
        for (int length = MIN_LENGTH; length <= MAX_LENGTH; length++) {
            int starts = size % length == 0 || size == JobInput.LOOKAHEAD ? starts(input, size, length, blank) : 0;
            if (starts >= mostStarts) {
                best = length;
                mostStarts = starts;
            }
        }
        return best;
    }

    /** How often text follows the padding of a record; 0 unless nearly all records are padded. */
    private static int starts(JobInput input, int size, int length, int blank) {
        int padded = 0;
        int starts = 0;
        for (int end = length; end <= size; end += length) {
            if (input.peek(end - 1) == blank && input.peek(end - 2) == blank) {
                padded++;
                starts += end < size && input.peek(end) != blank ? 1 : 0;
            }
        }
        int records = size / length;
        return (records - padded) * RECORDS_PER_FULL_ONE <= records ? starts : 0;
    }

    @Override
    public int read() {
        int b = column < length ? source.read() : lineEnd[column - length] & 0xFF;
        if (b != JobInput.END) {
            column = (column + 1) % (length + lineEnd.length);
        }
        return b;
    }

    @Override
    public int read(byte[] target, int offset, int most) {
        int count = 0;
        for (int b; count < most && (b = read()) != JobInput.END; ) {
            target[offset + count++] = (byte) b;
        }
        return count == 0 && most > 0 ? -1 : count;
    }
}
