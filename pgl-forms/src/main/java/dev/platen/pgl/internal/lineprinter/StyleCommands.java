package dev.platen.pgl.internal.lineprinter;

import dev.platen.pgl.internal.text.NationalSet;
import dev.platen.pgl.internal.text.TextSize;
import java.util.Map;

/** The line printer commands that choose the pitch, the size and the look of text. */
final class StyleCommands {
    private static final int ELITE = 12;
    private static final int MICRON = 15;
    private static final int[] P_SERIES_PITCHES = {10, 12, 13, 15, 17, 20};

    // The bits of Master Select, ESC !.
    private static final int MASTER_ELITE = 1;
    private static final int MASTER_CONDENSED = 4;
    private static final int MASTER_BOLD = 8 | 16;
    private static final int MASTER_WIDE = 32;
    private static final int MASTER_ITALIC = 64;
    private static final int MASTER_UNDERLINE = 128;

    /** Those of the countries of {@code ESC R} whose letters are the same as in one of PGL's national sets. */
    private static final Map<Integer, NationalSet> COUNTRIES =
            Map.of(2, NationalSet.GERMAN, 3, NationalSet.ENGLISH, 5, NationalSet.SWEDISH, 9, NationalSet.NORWEGIAN);

    private StyleCommands() {}

    /** Obeys a command, and tells whether it is one of these. */
    static boolean obey(Escape escape, Emulation emulation, RunningStyle style) {
        switch (escape.letter()) {
            case 'E', 'G' -> style.font.setBold(true);
            case 'F', 'H' -> style.font.setBold(false);
            case '-' -> style.underlined = escape.isOn();
            case '_' -> style.overscored = escape.isOn();
            case 'S' -> style.script = escape.isOn() ? RunningStyle.Script.SUB : RunningStyle.Script.SUPER;
            case 'T' -> style.script = RunningStyle.Script.NONE;
            case 'W' -> style.doubleWidth = escape.isOn();
            case 'w' -> style.doubleHeight = escape.isOn();
            case Ascii.SI -> style.condensed = true;
            case Ascii.SO -> style.lineDoubleWidth = true;
            // The direction and speed of the head, the paper sensor and the range of printable codes change nothing
            // here.
            case 'U', '<', 's', '6', '7', '8', '9' -> {}
            default -> {
                return switch (emulation) {
                    case EPSON_FX, EPSON_LQ -> obeyEpson(escape, style);
                    case PROPRINTER -> obeyProprinter(escape, style);
                    case P_SERIES -> obeyPSeries(escape, style);
                };
            }
        }
        return true;
    }

    private static boolean obeyEpson(Escape escape, RunningStyle style) {
        int n = escape.parameter(0);
        switch (escape.letter()) {
            case 'P' -> style.setDensity(TextSize.MIN_CPI, null);
            case 'M' -> style.setDensity(ELITE, null);
            case 'g' -> style.setDensity(MICRON, null);
            case '4', '5' -> style.font.setItalic(escape.letter() == '4');
            case '!' -> masterSelect(style, n);
            case 'R' -> {
                style.font.setNationalSet(COUNTRIES.get(n));
                return n == 0 || COUNTRIES.containsKey(n);
            }
            // Print quality and the typeface are the printer's own, and the code page is told from the text.
            case 'x', 'k', 't', '#', 'I' -> {}
            // Proportional spacing, extra space, justification, colour, outline and downloads, but only when turned
            // off.
            case 'p', ' ', 'a', 'r', 'q', '%' -> {
                return n == 0 || (n == '0' && escape.letter() != ' ');
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void masterSelect(RunningStyle style, int bits) {
        style.setDensity((bits & MASTER_ELITE) != 0 ? ELITE : TextSize.MIN_CPI, null);
        style.condensed = (bits & MASTER_CONDENSED) != 0;
        style.doubleWidth = (bits & MASTER_WIDE) != 0;
        style.underlined = (bits & MASTER_UNDERLINE) != 0;
        style.font.setBold((bits & MASTER_BOLD) != 0);
        style.font.setItalic((bits & MASTER_ITALIC) != 0);
    }

    private static boolean obeyProprinter(Escape escape, RunningStyle style) {
        if (escape.letter() == ':') {
            style.setDensity(ELITE, null);
        } else if (escape.letter() == '[' && escape.parameter(0) == '@') {
            // In the low half of each byte, 1 is single, 2 is double, and 0 leaves the size as it is.
            int height = escape.data(2) & 0xF;
            int width = escape.data(3) & 0xF;
            if (height > 0) {
                style.doubleHeight = height == 2;
            }
            if (width > 0) {
                style.doubleWidth = width == 2;
            }
        } else {
            // Print quality changes nothing here, nor does turning proportional spacing off.
            return escape.letter() == 'I' || (escape.letter() == 'P' && !escape.isOn());
        }
        return true;
    }

    private static boolean obeyPSeries(Escape escape, RunningStyle style) {
        switch (escape.letter()) {
            case 'h' -> style.lineElongated = true;
            case 'k' -> style.lineDoubleWidth = true;
            case 'X' -> {
                // A print mode comes first. The pitch is sent as a byte or as a digit, and an asterisk keeps it.
                int pitch = escape.parameter(1) % '0';
                if (pitch < P_SERIES_PITCHES.length) {
                    style.setDensity(P_SERIES_PITCHES[pitch], null);
                }
                return pitch < P_SERIES_PITCHES.length || escape.parameter(1) == '*';
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
