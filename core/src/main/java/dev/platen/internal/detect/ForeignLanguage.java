package dev.platen.internal.detect;

import dev.platen.spi.JobInput;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A language or file type that is known by its first bytes. Unless a dialect for it is installed, it is refused by name
 * rather than printed as text.
 *
 * @param name as it reads after "the job is"
 */
public record ForeignLanguage(String name) {
    /** How far the first command is looked for. Label programs put a few lines of set-up before it. */
    private static final int MAX_PREAMBLE_BYTES = 4096;

    /** Blanks, the Ctrl-D before PostScript and the DLE that Zebra drivers start with. */
    private static final String FILLERS = " \t\r\n\0\004\020";

    private static final String[][] SIGNATURES = {
        {") HP-PCL XL", "PCL XL"},
        {"( HP-PCL XL", "PCL XL"},
        {"' HP-PCL XL", "PCL XL"},
        {"%!", "PostScript"},
        {"\u00c5\u00d0\u00d3\u00c6", "PostScript"},
        {"%PDF-", "PDF"},
        {"\u0089PNG", "a PNG picture"},
        {"\u00ff\u00d8\u00ff", "a JPEG picture"},
        {"II*\0", "a TIFF picture"},
        {"MM\0*", "a TIFF picture"},
        {"GIF87a", "a GIF picture"},
        {"GIF89a", "a GIF picture"},
        {"PK\3\4", "a ZIP archive or XPS document"},
        {"\u001f\u008b\b", "a gzip archive"},
        {"~DG", "ZPL"},
        {"~DY", "ZPL"},
    };

    private static final String[] ZPL_OPENINGS = {"^XA", "^xa", "CT~~CD", "~SD", "~TA", "~JA", "~JS", "^FX", "${"};

    /** The name by which a dialect would {@linkplain dev.platen.spi.Dialect#answersTo answer} to this language. */
    public String pjlName() {
        return name.replace(" ", "").toUpperCase(Locale.ROOT);
    }

    /** What the input starts with, or null if it is none of these. */
    public static @Nullable ForeignLanguage at(JobInput input) {
        int start = input.past(0, FILLERS);
        for (String[] signature : SIGNATURES) {
            if (input.matches(start, signature[0])) {
                return new ForeignLanguage(signature[1]);
            }
        }
        if (isZpl(input, start)) {
            return new ForeignLanguage("ZPL");
        }
        return isCodeV(input) ? new ForeignLanguage("Code V (VGL)") : null;
    }

    /** The language that PJL asks for, by its usual name. */
    public static ForeignLanguage named(String pjlName) {
        return new ForeignLanguage(
                switch (pjlName) {
                    case "PCLXL", "PCL6" -> "PCL XL";
                    case "POSTSCRIPT", "PS" -> "PostScript";
                    default -> pjlName;
                });
    }

    private static boolean isZpl(JobInput input, int start) {
        for (String opening : ZPL_OPENINGS) {
            if (input.matches(start, opening)) {
                return hasZplFormat(input, start);
            }
        }
        return false;
    }

    private static boolean hasZplFormat(JobInput input, int start) {
        for (int i = start; i < start + MAX_PREAMBLE_BYTES; i++) {
            if (input.matches(i, "^XA") || input.matches(i, "^xa")) {
                return true;
            }
        }
        return false;
    }

    /**
     * Code V enters its graphics mode with {@code ^PY} at the start of a line, and a printer may be set to another
     * control character than the caret. One that stays in graphics mode gets lines such as {@code ^M0505000BAY^-}.
     */
    private static boolean isCodeV(JobInput input) {
        boolean lineStart = true;
        for (int at = 0, b;
                at < MAX_PREAMBLE_BYTES && (b = input.peek(at)) != JobInput.END && b != JobInput.ESC;
                at++) {
            boolean control = b == '^' || b == '~' || b == '|' || b == '`';
            if (lineStart && control && (entersGraphics(input, at) || isCodeVText(input, at))) {
                return true;
            }
            lineStart = b < ' ' || (lineStart && b == ' ');
        }
        return false;
    }

    private static boolean entersGraphics(JobInput input, int at) {
        int next = input.peek(at + 3);
        return input.matches(at + 1, "PY") && (next == input.peek(at) || next == '\r' || next == '\n');
    }

    private static boolean isCodeVText(JobInput input, int start) {
        int at = input.past(start + 2, "0123456789,");
        boolean sized = "MVEU".indexOf(input.peek(start + 1)) >= 0 && at - start >= "^Mhhwwjjd".length();
        for (; sized && input.peek(at) >= ' '; at++) {
            if (input.peek(at) == input.peek(start) && input.peek(at + 1) == '-') {
                return true;
            }
        }
        return false;
    }
}
