package dev.platen.internal.job;

import dev.platen.spi.JobInput;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A job's bytes as a superset of ASCII, past any byte-order mark.
 *
 * @param textEncoding the encoding of the text in {@code input}, if it is known
 * @param transcodedFrom the encoding that the job was converted from, if it was
 */
record DecodedJob(
        JobInput input,
        @Nullable Charset textEncoding,
        @Nullable Charset transcodedFrom,
        @Nullable Utf8Transcoder transcoder) {
    private static final String UTF8_BOM = "\u00ef\u00bb\u00bf";
    private static final String PROBE = "~Az09;\n";

    static DecodedJob of(InputStream stream, @Nullable Charset stated) {
        JobInput raw = new JobInput(stream);
        if (stated == null && raw.matches(0, UTF8_BOM)) {
            return pastMark(raw, StandardCharsets.UTF_8, null, null);
        }
        Charset charset = stated != null ? stated : EncodingDetector.notAscii(raw);
        if (charset == null || extendsAscii(charset)) {
            return pastMark(raw, charset, null, null);
        }
        if (charset.equals(StandardCharsets.UTF_16) && raw.peek(0) > 0 && raw.peek(1) == 0) {
            charset = StandardCharsets.UTF_16LE;
        }
        Utf8Transcoder transcoder = new Utf8Transcoder(raw, charset);
        return pastMark(new JobInput(transcoder), StandardCharsets.UTF_8, charset, transcoder);
    }

    private static DecodedJob pastMark(
            JobInput input, @Nullable Charset text, @Nullable Charset from, @Nullable Utf8Transcoder transcoder) {
        while (input.matches(0, UTF8_BOM)) {
            input.skip(UTF8_BOM.length());
        }
        return new DecodedJob(input, text, from, transcoder);
    }

    private static boolean extendsAscii(Charset charset) {
        return PROBE.equals(new String(PROBE.getBytes(StandardCharsets.US_ASCII), charset));
    }
}
