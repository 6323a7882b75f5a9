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

    /** A few accented letters in a row, such as {@code ÄÖÜäöüß}, are a word in any script. */
    private static final int LETTERS_OF_ANOTHER_SCRIPT = 8;

    private final Map<CodePage, Long> oddities = new EnumMap<>(CodePage.class);
    private final BitSet seen = new BitSet();
    private long codePageBytes;
    private boolean utf8 = true;
    private CodePage best = CodePage.WINDOWS_WESTERN;

    /** Starts with no evidence. */
    public EncodingGuess() {}

    /** Weighs the next sample of the text. It should hold no binary data. */
    public void add(byte[] sample) {
        int characters = 0;
        int strays = 0;
        boolean touchesStray = false;
        boolean afterStray = false;
        for (JobInput input = new JobInput(sample, 0); input.peek() != JobInput.END; ) {
            int character = input.peek() < 0x80 ? input.peek() : Utf8.peek(input.peek(), input, 1);
            characters += character >= 0x80 ? 1 : 0;
            strays += character == Utf8.MALFORMED ? 1 : 0;
            touchesStray |= afterStray && character >= 0x80;
            afterStray = character == Utf8.MALFORMED;
            input.skip(Utf8.length(character));
        }
        // A tie is an accent and a stray byte, unless they touch, as the parts of a rule in a code page do.
        utf8 = characters > strays || (characters == strays && !touchesStray);
        if (strays > 0) {
            weighCodePages(withoutUtf8(sample));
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

    /** Whether the bytes read as Western European text in that code page, and it has no {@link #rival()}. */
    public boolean isSureOfCodePage() {
        return isWestern() && rival().isEmpty();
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

    /** The sample with blanks for the characters that are read as UTF-8. */
    private byte[] withoutUtf8(byte[] sample) {
        byte[] rest = sample.clone();
        for (JobInput input = new JobInput(sample, 0); input.peek() != JobInput.END; ) {
            int start = (int) input.offset();
            int character = Utf8.peek(input.peek(), input, 1);
            if (character != Utf8.MALFORMED && (utf8 || isUnmistakable(character))) {
                Arrays.fill(rest, start, start + Utf8.length(character), (byte) ' ');
            }
            input.skip(Utf8.length(character));
        }
        return rest;
    }

    private void weighCodePages(byte[] sample) {
        for (byte b : sample) {
            if (b < 0) {
                seen.set(b & 0xFF);
                codePageBytes++;
            }
        }
        best = CodePage.WINDOWS_WESTERN;
        for (CodePage page : CodePage.values()) {
            oddities.put(page, oddities(page) + page.oddities(new String(sample, page.charset())));
            best = isBetter(page) ? page : best;
        }
    }

    /** The Western pages are tried first, and one of them that can be believed is not given up for another alphabet. */
    private boolean isBetter(CodePage page) {
        boolean clearly = isBelievable(page) || 2 * oddities(page) < oddities(best);
        boolean enoughLetters = !page.isCyrillic() || seen.cardinality() >= LETTERS_OF_ANOTHER_SCRIPT;
        return oddities(page) < oddities(best) && clearly && enoughLetters && (page.isWestern() || !isWestern());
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
