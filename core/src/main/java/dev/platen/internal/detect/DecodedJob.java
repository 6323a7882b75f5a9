package dev.platen.internal.detect;

import dev.platen.JobCode;
import dev.platen.LineEndings;
import dev.platen.Settings;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A job's bytes as a superset of ASCII, past any byte-order mark.
 *
 * @param textEncoding the encoding of the text in {@code input}, if it is known
 * @param transcodedFrom the encoding that the job was converted from, if it was
 * @param recordLength the length of the fixed records that were given line ends, or 0
 */
public record DecodedJob(
        JobInput input,
        @Nullable Charset textEncoding,
        @Nullable Charset transcodedFrom,
        @Nullable Utf8Transcoder transcoder,
        int recordLength) {
    private static final String UTF8_BOM = "\u00ef\u00bb\u00bf";

    /** An encoding that reads these bytes as ASCII does is taken to be a superset of ASCII. */
    private static final String PROBE = "~Az09;\n";

    /** Looks at the start of a stream, and converts it if need be. */
    public static DecodedJob of(InputStream stream, Settings settings) {
        Charset stated = settings.encoding().orElse(null);
        JobInput raw = new JobInput(stream);
        if (stated == null && raw.matches(0, UTF8_BOM)) {
            return pastByteOrderMark(raw, StandardCharsets.UTF_8, null, null, 0);
        }
        Charset charset = stated != null ? stated : EncodingDetector.notAscii(raw);
        int records = 0;
        byte[] blankLine =
                " \r\n".getBytes(charset != null && charset.canEncode() ? charset : StandardCharsets.US_ASCII);
        if (settings.lineEndings() == LineEndings.AUTO && blankLine.length == 3) {
            records = FixedRecords.lengthOf(raw, blankLine[0]);
        }
        if (records > 0) {
            raw = new JobInput(new FixedRecords(raw, records, Arrays.copyOfRange(blankLine, 1, 3)));
        }
        if (charset == null || extendsAscii(charset)) {
            return pastByteOrderMark(raw, charset, null, null, records);
        }
        // Without a byte-order mark Java reads UTF-16 as big-endian, but Windows writes it the other way round.
        if (charset.equals(StandardCharsets.UTF_16) && raw.peek(0) > 0 && raw.peek(1) == 0) {
            charset = StandardCharsets.UTF_16LE;
        }
        Utf8Transcoder transcoder = new Utf8Transcoder(raw, charset);
        return pastByteOrderMark(new JobInput(transcoder), StandardCharsets.UTF_8, charset, transcoder, records);
    }

    /** Tells what was guessed about the way that the job was saved. */
    public void reportGuesses(JobContext job) {
        if (transcodedFrom != null && job.settings().encoding().isEmpty()) {
            job.report(
                    JobCode.DECODED,
                    0,
                    "the text looks like " + transcodedFrom + " and is read as that; --encoding chooses another");
        }
        if (recordLength > 0) {
            job.report(
                    JobCode.RECORDS, 0, "the job has no line ends; each " + recordLength + " bytes are read as a line");
        }
    }

    /** Tells of bytes that could not be converted, once all have been read. */
    public void reportFaults(JobContext job) {
        if (transcoder != null && transcoder.firstFault() >= 0) {
            job.report(
                    JobCode.BAD_ENCODING,
                    transcoder.firstFault(),
                    "some bytes are not " + transcodedFrom + "; a replacement character stands for them");
        }
    }

    private static DecodedJob pastByteOrderMark(
            JobInput input,
            @Nullable Charset text,
            @Nullable Charset from,
            @Nullable Utf8Transcoder transcoder,
            int records) {
        while (input.matches(0, UTF8_BOM)) {
            input.skip(UTF8_BOM.length());
        }
        return new DecodedJob(input, text, from, transcoder, records);
    }

    private static boolean extendsAscii(Charset charset) {
        return PROBE.equals(new String(PROBE.getBytes(StandardCharsets.US_ASCII), charset));
    }
}
