package dev.platen.internal.job;

import dev.platen.Settings;
import dev.platen.internal.detect.DecodedJob;
import dev.platen.spi.JobInput;
import dev.platen.stream.Arrived;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Fetches the parts of a job that a dialect keeps, with a second reader that follows the first. */
final class KeptSpans implements Closeable {
    private final Arrived.Bytes bytes;
    private final Settings settings;
    private final KeptCommands kept;
    private @Nullable InputStream stream;
    private @Nullable JobInput input;
    private String language = "";
    private long from;
    private long to;

    KeptSpans(Arrived.Bytes bytes, Settings settings, KeptCommands kept) {
        this.bytes = bytes;
        this.settings = settings;
        this.kept = kept;
    }

    /** Adds a part that lies behind all earlier ones. Parts that touch become one entry, such as a whole font. */
    void add(String owner, long start, long end) {
        if (start > to || !owner.equals(language)) {
            flush();
            from = Math.max(start, to);
            language = owner;
        }
        to = end;
    }

    /** Hands the open part to the kept commands. */
    void flush() {
        if (to - from > KeptCommands.MAX_BYTES) {
            kept.lose();
        } else if (to > from) {
            JobInput in = input();
            in.skip(from - in.offset());
            kept.add(language, "", new String(in.readBytes((int) (to - from)), StandardCharsets.ISO_8859_1));
        }
        discard();
    }

    /** Drops the open part. */
    void discard() {
        from = to;
    }

    private JobInput input() {
        if (input == null) {
            try {
                stream = bytes.open();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            input = DecodedJob.of(stream, settings).input();
        }
        return input;
    }

    @Override
    public void close() throws IOException {
        if (stream != null) {
            stream.close();
        }
    }
}
