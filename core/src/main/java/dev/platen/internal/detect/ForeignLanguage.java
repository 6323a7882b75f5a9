package dev.platen.internal.detect;

import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** Names the languages and file types that Platen does not read, so that they are refused rather than printed as text. */
public final class ForeignLanguage {
    private static final int ZPL_WINDOW = 4096;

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
        {"PK\3\4", "a ZIP archive or XPS document"},
        {"\u001f\u008b\b", "a gzip archive"},
    };

    private static final String[] ZPL_OPENINGS = {
        "^XA", "^xa", "CT~~CD", "~DG", "~DY", "~SD", "~TA", "~JA", "~JS", "^FX", "${"
    };

    private ForeignLanguage() {}

    /** What the input starts with, or null if it is nothing foreign. */
    public static @Nullable String at(JobInput input) {
        int start = 0;
        while (isFiller(input.peek(start))) {
            start++;
        }
        for (String[] signature : SIGNATURES) {
            if (input.matches(start, signature[0])) {
                return signature[1];
            }
        }
        return isZpl(input, start) ? "ZPL" : null;
    }

    /** The usual name of a language that PJL asks for. */
    public static String named(String pjlName) {
        return switch (pjlName) {
            case "PCLXL", "PCL6" -> "PCL XL";
            case "POSTSCRIPT", "PS" -> "PostScript";
            default -> pjlName;
        };
    }

    /** Blanks, the Ctrl-D before PostScript and the DLE that Zebra drivers start with. */
    private static boolean isFiller(int b) {
        return b == ' ' || b == '\t' || b == '\r' || b == '\n' || b == 0 || b == 0x04 || b == 0x10;
    }

    private static boolean isZpl(JobInput input, int start) {
        for (String opening : ZPL_OPENINGS) {
            if (input.matches(start, opening)) {
                return input.matches(start, "~DG") || input.matches(start, "~DY") || hasZplFormat(input, start);
            }
        }
        return false;
    }

    private static boolean hasZplFormat(JobInput input, int start) {
        for (int i = start; i < start + ZPL_WINDOW; i++) {
            if (input.matches(i, "^XA") || input.matches(i, "^xa")) {
                return true;
            }
        }
        return false;
    }
}
