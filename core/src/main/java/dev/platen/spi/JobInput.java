package dev.platen.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a job, read once through a bounded buffer. How the stream splits its reads never shows.
 *
 * <p>A failure of the stream surfaces as {@link UncheckedIOException}, which the engine unwraps.
 */
public final class JobInput {
    /** What the reading methods return when there is no further byte. */
    public static final int END = -1;

    /** The escape byte, with which the commands of PCL and of line printers start. */
    public static final int ESC = 0x1B;

    /** Ctrl-Z, with which DOS marks the end of a file. */
    public static final int CTRL_Z = 0x1A;

    /** The universal exit language command, which ends any printer language and returns to job control. */
    public static final String UNIVERSAL_EXIT = "\u001b%-12345X";

    /** How far {@link #peek(int)} can see. */
    public static final int LOOKAHEAD = 1 << 16;

    private final byte[] buffer;
    private @Nullable InputStream source;
    private int position;
    private int limit;
    private long bufferOffset;
    private int linesCountedTo;
    private long line = 1;

    /** Reads a stream, which is left open. */
    public JobInput(InputStream source) {
        this.source = source;
        this.buffer = new byte[2 * LOOKAHEAD];
    }

    /**
     * Reads an array, without copying it.
     *
     * @param offset what {@link #offset()} gives for the first byte, such as where a macro was defined
     */
    public JobInput(byte[] bytes, long offset) {
        this.buffer = bytes;
        this.limit = bytes.length;
        this.bufferOffset = offset;
    }

    /** The next byte, or {@link #END}. */
    public int read() {
        int b = peek();
        if (b != END) {
            position++;
        }
        return b;
    }

    /** Reads into an array, and returns how many bytes there were: fewer than asked only at the end. */
    public int read(byte[] target, int offset, int length) {
        int done = 0;
        while (done < length && (position < limit || fill(1))) {
            int count = Math.min(length - done, limit - position);
            System.arraycopy(buffer, position, target, offset + done, count);
            position += count;
            done += count;
        }
        return done;
    }

    /** Reads a payload of a declared length, allocating only as its bytes arrive. It is shorter at the end. */
    public byte[] readBytes(int length) {
        byte[] bytes = new byte[Math.min(length, LOOKAHEAD)];
        int done = read(bytes, 0, bytes.length);
        while (done == bytes.length && done < length && peek() != END) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(length, 2L * done));
            done += read(bytes, done, bytes.length - done);
        }
        return done == bytes.length ? bytes : Arrays.copyOf(bytes, done);
    }

    /** Passes over bytes, and returns how many there were. */
    public long skip(long count) {
        long done = 0;
        while (done < count && (position < limit || fill(1))) {
            int step = (int) Math.min(count - done, limit - position);
            position += step;
            done += step;
        }
        return done;
    }

    /** The next byte without consuming it, or {@link #END}. */
    public int peek() {
        // Short enough for the quick compiler to inline, as it runs for every byte.
        return position < limit ? buffer[position] & 0xFF : peek(0);
    }

    /** The byte this far past the next, or {@link #END} past the end of the job or the {@link #LOOKAHEAD}. */
    public int peek(int ahead) {
        return ahead < LOOKAHEAD && (position + ahead < limit || fill(ahead + 1))
                ? buffer[position + ahead] & 0xFF
                : END;
    }

    /** Whether the bytes from this far ahead spell a text whose characters are all below 256. */
    public boolean matches(int ahead, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (peek(ahead + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** How far ahead the first byte lies, from this far ahead on, that is not one of these characters. */
    public int past(int ahead, String characters) {
        int at = ahead;
        while (characters.indexOf(peek(at)) >= 0) {
            at++;
        }
        return at;
    }

    /** Whether the universal exit language command, {@code ESC%-12345X}, is next. */
    public boolean atUniversalExit() {
        return peek() == ESC && peek(1) == '%' && matches(0, UNIVERSAL_EXIT);
    }

    /** The offset of the next byte, counted from 0. */
    public long offset() {
        return bufferOffset + position;
    }

    /** The line of the next byte, counted from 1 by line feeds. */
    public long line() {
        int feeds = 0;
        for (int i = linesCountedTo; i < position; i++) {
            feeds += buffer[i] == '\n' ? 1 : 0;
        }
        linesCountedTo = position;
        line += feeds;
        return line;
    }

    private boolean fill(int wanted) {
        InputStream in = source;
        if (in == null) {
            return false;
        }
        if (position >= LOOKAHEAD) {
            line();
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            bufferOffset += position;
            limit -= position;
            position = 0;
            linesCountedTo = 0;
        }
        try {
            while (limit - position < wanted) {
                int count = in.read(buffer, limit, buffer.length - limit);
                if (count < 0) {
                    source = null;
                    return false;
                }
                limit += count;
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
