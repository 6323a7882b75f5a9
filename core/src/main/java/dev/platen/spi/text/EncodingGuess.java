package dev.platen.spi.text;

import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * Weighs samples of a text whose encoding nobody has stated. The latest sample tells whether the text is UTF-8 there.
 * The bytes of all samples that are not UTF-8 choose a code page: the one in which they read most like words and rules.
 */
public final class EncodingGuess {
    /** A reading is believed while no more than one in this many of its characters above ASCII is out of place. */
    private static final int CHARACTERS_PER_ODDITY = 10;

    private final Map<CodePage, Long> oddities = new EnumMap<>(CodePage.class);
    private final BitSet seen = new BitSet();
    private long codePageBytes;
    private boolean utf8 = true;
    private CodePage best = CodePage.WINDOWS_WESTERN;

    /** Starts with no evidence. */
    public EncodingGuess() {}

    /** Weighs the next sample of the text. It should hold no binary data. */
    public void add(byte[] sample) {
        JobInput input = new JobInput(sample, 0);
        byte[] withoutUtf8 = sample.clone();
        int wellFormedRuns = 0;
        int otherRuns = 0;
        while (input.peek() != JobInput.END) {
            int start = (int) input.offset();
            if (input.peek() < 0x80) {
                input.read();
            } else if (skipRun(input, withoutUtf8)) {
                wellFormedRuns++;
                Arrays.fill(withoutUtf8, start, (int) input.offset(), (byte) ' ');
            } else {
                otherRuns++;
            }
        }
        utf8 = wellFormedRuns >= otherRuns;
        if (otherRuns > 0) {
            weighCodePages(withoutUtf8);
        }
    }

    /** Whether the latest sample is UTF-8, but perhaps for some stray bytes. */
    public boolean isUtf8() {
        return utf8;
    }

    /** The code page for bytes that are not UTF-8. Without evidence it is Windows-1252. */
    public Charset codePage() {
        return best.charset();
    }

    /** Whether the bytes read as Western European text in that code page, which is where the guess is dependable. */
    public boolean isWestern() {
        return best.isWestern() && isBelievable(best);
    }

    /** Whether the bytes are mostly accents in Latin words, rather than another script or characters of two bytes. */
    public boolean isLatin() {
        return !best.isCyrillic() && 2 * oddities(best) <= codePageBytes;
    }

    /**
     * A code page that gives other characters and fits as well. Of the less common ones only a better fit counts,
     * because nearly any short text fits one of them.
     */
    public Optional<Charset> rival() {
        for (CodePage other : CodePage.values()) {
            long lead = oddities(other) - oddities(best);
            boolean close = lead < 0 || (lead == 0 && other == CodePage.DOS_US);
            if (close && !readsAlike(other.charset(), best.charset())) {
                return Optional.of(other.charset());
            }
        }
        return Optional.empty();
    }

    /**
     * In text that is mostly in a code page, bytes may be UTF-8 by chance: {@code ─┐} in IBM437 is {@code Ŀ}. The bytes
     * of Western letters, punctuation and the euro sign, such as {@code Ã¼}, do not meet by chance.
     */
    static boolean isUnmistakable(int character) {
        return (character >= 0x80 && character <= 'ÿ') || (character >= '\u2010' && character <= '€');
    }

    /** Passes over a run of bytes above ASCII, blanks what is plainly UTF-8, and tells whether all of it is UTF-8. */
    private static boolean skipRun(JobInput input, byte[] withoutUtf8) {
        boolean wellFormed = true;
        while (input.peek() >= 0x80) {
            int start = (int) input.offset();
            int character = Utf8.peek(input.peek(), input, 1);
            wellFormed &= character != Utf8.MALFORMED;
            input.skip(Utf8.length(character));
            if (isUnmistakable(character)) {
                Arrays.fill(withoutUtf8, start, (int) input.offset(), (byte) ' ');
            }
        }
        return wellFormed;
    }

    private void weighCodePages(byte[] sample) {
        for (byte b : sample) {
            if (b < 0) {
                seen.set(b & 0xFF);
                codePageBytes++;
            }
        }
        best = CodePage.WINDOWS_WESTERN;
        // The Western pages come first, and one of them that can be believed is not given up for another script.
        for (CodePage page : CodePage.values()) {
            oddities.put(page, oddities(page) + page.oddities(new String(sample, page.charset())));
            if (oddities(page) < oddities(best) && (page.isWestern() || (!isWestern() && isBelievable(page)))) {
                best = page;
            }
        }
    }

    private long oddities(CodePage page) {
        return oddities.getOrDefault(page, 0L);
    }

    private boolean isBelievable(CodePage page) {
        return oddities(page) * CHARACTERS_PER_ODDITY <= codePageBytes;
    }

    private boolean readsAlike(Charset one, Charset other) {
        return seen.stream()
                .mapToObj(b -> new byte[] {(byte) b})
                .allMatch(b -> new String(b, one).equals(new String(b, other)));
    }
}
