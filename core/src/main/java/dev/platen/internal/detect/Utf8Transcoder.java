package dev.platen.internal.detect;

import dev.platen.spi.JobInput;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** A job saved in UTF-16 or EBCDIC, as UTF-8 with the EBCDIC new line turned into a line feed. */
final class Utf8Transcoder extends InputStream {
    private static final int CHUNK = 8192;
    private static final char NEXT_LINE = '\u0085';
    private static final char REPLACEMENT = '\ufffd';

    private final JobInput source;
    private final CharsetDecoder decoder;
    private final ByteBuffer raw = ByteBuffer.allocate(CHUNK);
    private final CharBuffer text = CharBuffer.allocate(2 * CHUNK);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private long firstFault = -1;

    Utf8Transcoder(JobInput source, Charset charset) {
        this.source = source;
        this.decoder = charset.newDecoder();
    }

    /** The offset of the first bytes that were no character, or -1. */
    long firstFault() {
        return firstFault;
    }

    @Override
    public int read() {
        return fill() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(target, offset, count);
        return count;
    }

    private boolean fill() {
        while (!ready.hasRemaining() && source.peek() != JobInput.END) {
            int count = source.read(raw.array(), raw.position(), raw.remaining());
            raw.position(raw.position() + count).flip();
            decode(source.peek() == JobInput.END);
            raw.compact();
            ready = ByteBuffer.wrap(
                    text.flip().toString().replace(NEXT_LINE, '\n').getBytes(StandardCharsets.UTF_8));
            text.clear();
        }
        return ready.hasRemaining();
    }

    private void decode(boolean last) {
        for (CoderResult result = decoder.decode(raw, text, last);
                result.isError();
                result = decoder.decode(raw, text, last)) {
            // A transfer adds its one-byte end mark or padding whatever the encoding.
            int first = raw.get(raw.position());
            if (!(last && raw.remaining() == 1 && (first == JobInput.CTRL_Z || first == 0))) {
                firstFault = firstFault < 0 ? source.offset() - raw.remaining() : firstFault;
                text.put(REPLACEMENT);
            }
            raw.position(raw.position() + result.length());
        }
    }
}
