package dev.platen.internal.detect;

import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** Names the files that are no print job at all, but lie in the same folders. */
public final class BinaryFile {
    private static final int SAMPLE_BYTES = 4096;

    /** Text may hold a stray control code, or part its fields with a few. Only binary data has this many kinds. */
    private static final int MIN_KINDS_OF_CONTROL_CODE = 8;

    /** The control codes of plain text, a bit for each: NUL, BEL to SI, Ctrl-Z and ESC. */
    private static final int TEXT_CONTROLS = 1 | 0xFF80 | 1 << 0x1A | 1 << JobInput.ESC;

    private static final String[][] SIGNATURES = {
        {"\u00d0\u00cf\u0011\u00e0", "a Windows compound file, such as Thumbs.db or an Office document"},
        {"\0\0\0\1Bud1", "a .DS_Store file of macOS"},
        {"\0\5\u0016\7", "an AppleDouble file of macOS"},
        {"L\0\0\0\1\u0014\2\0", "a Windows shortcut"},
        {"MZ", "a Windows program"},
        {"\u007fELF", "a Linux program"},
        {"\u00cf\u00fa\u00ed\u00fe", "a macOS program"},
        {"\u00ca\u00fe\u00ba\u00be", "a Java or macOS program"},
        {"SQLite format 3\0", "an SQLite database"},
    };

    private BinaryFile() {}

    /** What kind of file the input is by its signature, or null. A line of text may start with MZ, but has no NUL. */
    public static @Nullable String named(JobInput input) {
        for (String[] signature : SIGNATURES) {
            if (input.matches(0, signature[0]) && (!signature[0].equals("MZ") || hasNulInFirstLine(input))) {
                return signature[1];
            }
        }
        return null;
    }

    /** Whether input in which no dialect has found a command is not text either. */
    public static boolean isNotText(JobInput input) {
        int controls = 0;
        for (int at = 0, b; at < SAMPLE_BYTES && (b = input.peek(at)) != JobInput.END; at++) {
            if (input.matches(at, JobInput.UNIVERSAL_EXIT)) {
                break;
            }
            controls |= b < ' ' ? 1 << b : 0;
        }
        return Integer.bitCount(controls & ~TEXT_CONTROLS) >= MIN_KINDS_OF_CONTROL_CODE;
    }

    private static boolean hasNulInFirstLine(JobInput input) {
        int at = 0;
        while (input.peek(at) > 0 && input.peek(at) != '\n') {
            at++;
        }
        return input.peek(at) == 0;
    }
}
