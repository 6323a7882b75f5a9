package dev.platen.internal.job;

import dev.platen.spi.JobInput;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;

/**
 * A job behind the commands that restore the state it was cut from. The dialects read both as one input, so a mode
 * that the commands enter is still open when the job starts. Users see offsets and lines of the job alone.
 */
final class ResumedInput {
    private final JobInput input;
    private final int stateLength;
    private final long stateLines;

    /** What a byte-order mark took of the job. */
    private final long skipped;

    ResumedInput(byte[] state, JobInput job) {
        boolean resumed = state.length > 0;
        this.input =
                resumed ? new JobInput(new SequenceInputStream(new ByteArrayInputStream(state), streamOf(job))) : job;
        this.stateLength = state.length;
        this.skipped = resumed ? job.offset() : 0;
        long lines = 0;
        for (byte b : state) {
            lines += b == '\n' ? 1 : 0;
        }
        this.stateLines = lines;
    }

    JobInput input() {
        return input;
    }

    /** Whether an offset of the input lies in the restoring commands. */
    boolean isInState(long offset) {
        return offset < stateLength;
    }

    /** Whether no byte of the job has been read yet, so that whatever happens comes of the restoring commands. */
    boolean isRestoring() {
        return stateLength > 0 && input.offset() <= stateLength;
    }

    /** An offset of the input, counted from the start of the job. */
    long jobOffset(long offset) {
        return Math.max(0, offset - stateLength + skipped);
    }

    /** A line of the input, counted from the start of the job; 0 stays 0. */
    long jobLine(long line) {
        return Math.max(0, line - stateLines);
    }

    private static InputStream streamOf(JobInput job) {
        return new InputStream() {
            @Override
            public int read() {
                return job.read();
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                int count = job.read(target, offset, length);
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }
}
