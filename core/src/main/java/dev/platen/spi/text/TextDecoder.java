package dev.platen.spi.text;

import dev.platen.DiagnosticCode;
import dev.platen.JobCode;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of one job's text into characters, where no command of the job chooses a character set.
 *
 * <p>A stated encoding is obeyed. Without one, the {@linkplain EncodingGuess guess} waits for the first byte above
 * ASCII, however late that comes. A byte in UTF-8 that is no part of a character is read in the likeliest code page,
 * and spoils nothing else. An accent that was saved apart from its letter is joined to it.
 */
public final class TextDecoder {
    private static final int ASCII = 0x80;
    private static final int MAX_CHARACTER_BYTES = 4;
    private static final int REPLACEMENT = 0xFFFD;
    private static final String CURE = "; --encoding chooses another";

    private final @Nullable Charset stated;
    private final boolean statedUtf8;
    private final EncodingGuess guess = new EncodingGuess();
    private final Set<Charset> codePagesUsed = new LinkedHashSet<>();
    private final Set<String> reported = new HashSet<>();
    private @Nullable CharsetDecoder decoder;
    private long sampledTo;
    private boolean hasUtf8;
    private boolean hasUndefined;
    private boolean hasNews;

    /** A decoder for a job's {@linkplain JobContext#textEncoding() stated encoding}, or with null one that guesses. */
    public TextDecoder(@Nullable Charset stated) {
        this.stated = stated;
        this.statedUtf8 = StandardCharsets.UTF_8.equals(stated);
    }

    /** The encoding that this decoder was given. */
    public Optional<Charset> stated() {
        return Optional.ofNullable(stated);
    }

    /** Whether the next character may be more than plain ASCII. A reader can take all other bytes as they are. */
    public static boolean isNeeded(JobInput input) {
        int next = input.peek();
        // In UTF-8 the combining accents start with CC or CD.
        return next >= ASCII || (next >= 'A' && (input.peek(1) & ~1) == 0xCC);
    }

    /**
     * Weighs the text ahead, unless that has been done. Call it where a line or a label starts, because the letters
     * before an accent are part of the evidence. One decoder must always be given the same input.
     */
    public synchronized void lookAhead(JobInput input) {
        if (input.offset() >= sampledTo && mayBeUtf8()) {
            byte[] sample = textAhead(input);
            guess.add(sample);
            sampledTo = input.offset() + sample.length;
        }
    }

    /** Whether the text that has been weighed is UTF-8, or reads well in one Western code page and in no rival. */
    public synchronized boolean isSure() {
        return guess.isUtf8() || guess.isSureOfCodePage();
    }

    /** Reads the next character, which must be there. */
    public synchronized int read(JobInput input) {
        lookAhead(input);
        return next(input);
    }

    /** The characters of a piece of the job's text that has been read already. */
    public synchronized String decode(byte[] text) {
        if (mayBeUtf8()) {
            guess.add(text);
        }
        StringBuilder characters = new StringBuilder(text.length);
        boolean isAscii = true;
        for (JobInput input = new JobInput(text, 0); input.peek() != JobInput.END; ) {
            int character = next(input);
            isAscii &= character <= Byte.MAX_VALUE;
            characters.appendCodePoint(character);
        }
        // The normalizer first loads its tables, which a job in ASCII need not wait for.
        return isAscii ? characters.toString() : Normalizer.normalize(characters, Normalizer.Form.NFC);
    }

    /** Tells a job what has been guessed so far, as of an offset. Nothing is told twice. */
    public synchronized void report(JobContext job, long offset) {
        if (!hasNews) {
            return;
        }
        hasNews = false;
        Charset codePage = guess.codePage();
        Optional<Charset> rival = codePagesUsed.stream()
                .filter(used -> !used.equals(codePage))
                .findFirst()
                .or(guess::rival);
        String readAs = "the text is read as " + codePage;
        if (!mayBeUtf8()) {
            tell(
                    job,
                    JobCode.BAD_ENCODING,
                    offset,
                    "some bytes are not " + stated + "; a replacement character stands for them");
        } else if (hasUtf8 || statedUtf8) {
            tell(
                    job,
                    JobCode.BAD_ENCODING,
                    offset,
                    "the text is UTF-8, but some bytes are not; they are read as " + codePage);
        } else if (rival.isPresent()) {
            tell(job, JobCode.DOUBTFUL_ENCODING, offset, readAs + ", but it could be " + rival.get() + CURE);
        } else if (hasUndefined || !guess.isWestern()) {
            tell(job, JobCode.DOUBTFUL_ENCODING, offset, readAs + ", which is only a guess" + CURE);
        } else {
            tell(job, JobCode.DECODED, offset, "the text looks like " + codePage + " and is read as that" + CURE);
        }
    }

    private void tell(JobContext job, DiagnosticCode code, long offset, String message) {
        if (reported.add(message)) {
            job.report(code, offset, message);
        }
    }

    private boolean mayBeUtf8() {
        return stated == null || statedUtf8;
    }

    /** The text up to a control code behind which binary data may follow, or else as many whole lines as are in sight. */
    private static byte[] textAhead(JobInput input) {
        int length = 0;
        int wholeLines = 0;
        for (int b; (b = input.peek(length)) >= ' ' || (b >= '\b' && b <= '\r'); ) {
            length++;
            wholeLines = b == '\n' || b == '\r' ? length : wholeLines;
        }
        length = length == JobInput.LOOKAHEAD && wholeLines > 0 ? wholeLines : length;
        byte[] sample = new byte[length];
        for (int i = 0; i < length; i++) {
            sample[i] = (byte) input.peek(i);
        }
        return sample;
    }

    private int next(JobInput input) {
        if (stated != null && !statedUtf8) {
            return read(input, stated);
        } else if (input.peek() < ASCII) {
            return withAccents(input.read(), input);
        }
        int character = Utf8.peek(input.peek(), input, 1);
        if (character != Utf8.MALFORMED && (isUtf8Here() || EncodingGuess.isUnmistakable(character))) {
            hasNews |= !hasUtf8 && !codePagesUsed.isEmpty();
            hasUtf8 = true;
            input.skip(Utf8.length(character));
            return withAccents(character, input);
        }
        hasNews |= codePagesUsed.add(guess.codePage());
        return read(input, guess.codePage());
    }

    private boolean isUtf8Here() {
        return statedUtf8 || guess.isUtf8();
    }

    /** Joins the accents that follow a letter to it, as far as Unicode has one character for them. */
    private int withAccents(int letter, JobInput input) {
        int joined = letter;
        while (isUtf8Here()) {
            int accent = Utf8.peek(input.peek(), input, 1);
            int accented = Accents.join(joined, accent);
            if (accented == Accents.APART) {
                break;
            }
            joined = accented;
            input.skip(Utf8.length(accent));
        }
        return joined;
    }

    private int read(JobInput input, Charset charset) {
        if (decoder == null || !decoder.charset().equals(charset)) {
            decoder = charset.newDecoder();
        }
        byte[] bytes = new byte[MAX_CHARACTER_BYTES];
        CharBuffer character = CharBuffer.allocate(MAX_CHARACTER_BYTES);
        for (int length = 1; length <= MAX_CHARACTER_BYTES && input.peek(length - 1) != JobInput.END; length++) {
            bytes[length - 1] = (byte) input.peek(length - 1);
            if (decoder.reset()
                    .decode(ByteBuffer.wrap(bytes, 0, length), character, false)
                    .isError()) {
                break;
            } else if (character.position() > 0) {
                input.skip(length);
                return Character.codePointAt(character.flip(), 0);
            }
        }
        hasNews |= !hasUndefined;
        hasUndefined = true;
        input.read();
        return REPLACEMENT;
    }
}
