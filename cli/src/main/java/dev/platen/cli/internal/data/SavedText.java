package dev.platen.cli.internal.data;

import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.EncodingGuess;
import dev.platen.spi.text.WideText;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Text in UTF-8, UTF-16 or a Latin code page. Without a byte-order mark, the choice waits for the first byte above ASCII,
 * which may be a million rows in. Bytes that do not fit the encoding become {@link #UNDECODABLE}.
 */
public final class SavedText extends Reader {
    public static final char UNDECODABLE = '\uFFFD';

    private static final int SAMPLE = 1 << 16;
    private static final int MAX_ACCENTS_IN_A_ROW = 2;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String name;
    private final String remedy;
    private final BufferedInputStream bytes;
    private @Nullable Reader decoder;
    private @Nullable EncodingGuess codePageGuess;

    /**
     * Starts reading.
     *
     * @param stated the encoding, if the user has given it
     * @param remedy what to tell the user when the encoding is none of these
     */
    public SavedText(String name, InputStream in, @Nullable Charset stated, String remedy) throws IOException {
        this.name = name;
        this.remedy = remedy;
        this.bytes = new BufferedInputStream(in, SAMPLE);
        String start = new String(peek(8), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw FileProblem.refused(name, "is a workbook or an archive, not text");
        }
        Charset marked = start.startsWith("\u00ef\u00bb\u00bf")
                ? StandardCharsets.UTF_8
                : WideText.encodingOf(new JobInput(peek(WideText.SAMPLE_BYTES), 0))
                        .orElse(null);
        if (marked != null || stated != null) {
            decoder = new InputStreamReader(bytes, marked != null ? marked : stated);
        }
    }

    /** The guess of a code page for the text read so far, if nothing but its look says which it is in. */
    public Optional<EncodingGuess> guess() {
        return Optional.ofNullable(codePageGuess);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = decoder == null ? readAscii(buffer, offset, length) : decoder.read(buffer, offset, length);
        int kept = 0;
        for (int i = offset; i < offset + count; i++) {
            // Joined files have marks in the middle, and DOS tools leave a Ctrl-Z at the end.
            if (buffer[i] != BYTE_ORDER_MARK && buffer[i] != JobInput.CTRL_Z) {
                buffer[offset + kept++] = buffer[i];
            }
        }
        return count < 0 ? count : kept > 0 || length == 0 ? kept : read(buffer, offset, length);
    }

    @Override
    public void close() {}

    private int readAscii(char[] buffer, int offset, int length) throws IOException {
        byte[] ahead = peek(Math.min(length, SAMPLE));
        int count = 0;
        for (; count < ahead.length && ahead[count] >= 0; count++) {
            buffer[offset + count] = (char) ahead[count];
        }
        if (count < ahead.length) {
            // The letters before the first accent are part of the evidence, so they are read again.
            decoder = new InputStreamReader(bytes, choose(peek(SAMPLE)));
            return 0;
        }
        bytes.skipNBytes(count);
        return ahead.length == 0 && length > 0 ? -1 : count;
    }

    private Charset choose(byte[] sample) {
        EncodingGuess guess = new EncodingGuess();
        guess.add(sample);
        if (guess.isUtf8()) {
            return StandardCharsets.UTF_8;
        } else if (!guess.isLatin() || hasWordsAboveAscii(sample)) {
            throw FileProblem.refused(name, "is not in UTF-8, UTF-16 or a code page for Latin letters; " + remedy);
        }
        codePageGuess = guess;
        return guess.codePage();
    }

    /**
     * Latin languages have a few accents in a word, and other scripts have whole words above ASCII. A report may draw
     * rules with long runs of such bytes, but a table's values do not.
     */
    private static boolean hasWordsAboveAscii(byte[] sample) {
        int aboveAscii = 0;
        int beyondAccents = 0;
        int run = 0;
        for (byte b : sample) {
            run = b < 0 ? run + 1 : 0;
            aboveAscii += run > 0 ? 1 : 0;
            beyondAccents += run > MAX_ACCENTS_IN_A_ROW ? 1 : 0;
        }
        return 3 * beyondAccents > aboveAscii;
    }

    private byte[] peek(int count) throws IOException {
        bytes.mark(count);
        byte[] ahead = bytes.readNBytes(count);
        bytes.reset();
        return ahead;
    }
}
