package dev.platen.hpgl.internal.plot;

import dev.platen.hpgl.internal.syntax.DeviceControl;
import dev.platen.hpgl.internal.syntax.Mnemonic;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.spi.JobInput;

/**
 * Tells a plot file from text and from other languages, by peeking. Many words start with a mnemonic, so the bytes must
 * parse as a run of commands, and those must draw or be punctuated as only a program would.
 */
final class PlotDetector {
    static final String RESET = "\u001bE";
    private static final String ENTER_PLOTTER = "\u001b%-1B";

    /** The commands that plots open with. The dispatch table is not loaded for every job just to ask it. */
    private static final String SETTING =
            "AC AD AF AH AP AS BP CA CC CF CM CO CP CR CS CT CV DF DI DL DR DS DT DV EC EP ES "
                    + "FI FN FP FR FS FT GM IM IN IP IR IV IW LA LM LO LT MC MG MT NP NR OA OE OF OH OI OP OS OT OW PA PB PC PG "
                    + "PM PP PR PS PT PW QL RF RO RP SA SB SC SD SG SI SL SM SP SR SS ST SV TD TL TR UF UL VA VN VS WU XT YT";

    private static final String DRAWING = "AA AR AT BL BR BZ CI EA ER EW LB PD PE PU RA RR RT UC WG";
    private static final String OPENING = "BP CO DF IN IP PA PS PU RO SC SP";

    private static final int ETX = 3;
    private static final int LONGEST_JUNK = 256;
    private static final int LONGEST_PADDING = 1024;
    private static final int CONVINCING = 8;
    private static final int ENOUGH = 64;

    private final JobInput input;
    private int at;
    private int labelTerminator = ETX;
    private int known;
    private int unknown;
    private int semicolons;
    private boolean draws;
    private boolean hasData;
    private boolean statesPlotSize;
    private boolean clean = true;

    private PlotDetector(JobInput input, int start) {
        this.input = input;
        this.at = start;
        while (known + unknown < ENOUGH && clean && skipToCommand()) {
            clean = readCommand();
        }
    }

    /** How many bytes of junk come before a plot, or -1 if the input is not one. Three words are prose, not junk. */
    static int start(JobInput input) {
        if (startsNext(input)) {
            return 0;
        }
        int words = 0;
        for (int i = 1; i < LONGEST_JUNK && words < 2; i++) {
            int before = input.peek(i - 1);
            if (before == JobInput.END || before == Parameters.ESC || before == '~' || before == '^') {
                return -1;
            }
            if (!Mnemonic.isLetter(before) && Mnemonic.isLetter(input.peek(i))) {
                PlotDetector sample = new PlotDetector(input, i);
                if (sample.clean && sample.isPlot() && sample.semicolons > 2) {
                    return i;
                }
                words += before == ' ' ? 1 : 0;
            }
        }
        return -1;
    }

    /** Whether a plot starts next, with nothing before it but padding and resets. */
    static boolean startsNext(JobInput input) {
        int at = pastResets(input);
        if (input.matches(at, ENTER_PLOTTER)) {
            return true;
        } else if (input.matches(at, "\u001b%0B") || input.matches(at, "\u001b%1B")) {
            // PCL enters HP-GL/2 in the same way, but has no use for a plot size.
            return new PlotDetector(input, at + 4).statesPlotSize;
        }
        PlotDetector sample = new PlotDetector(input, at);
        return sample.isPlot() || (DeviceControl.length(input, at) > 0 && sample.clean && sample.known > 0);
    }

    /**
     * Whether the next bytes start a plot so plainly that the language in progress should give way. On a page that has
     * been begun, bare commands are more likely a listing.
     */
    static boolean interrupts(JobInput input, boolean pageBegun) {
        int b = input.peek();
        if (b == Parameters.ESC) {
            return input.matches(0, RESET + ENTER_PLOTTER) || (input.peek(1) == '.' && startsNext(input));
        }
        if (pageBegun || !opensPlot(input)) {
            return false;
        }
        PlotDetector sample = new PlotDetector(input, 0);
        return sample.isPlot()
                && (input.matches(0, "IN;") || input.matches(0, "BP;") || (sample.draws && sample.known > 2));
    }

    private static boolean opensPlot(JobInput input) {
        int first = input.peek();
        int second = input.peek(1);
        return first >= 'B'
                && first <= 'S'
                && Mnemonic.isLetter(second)
                && OPENING.contains(Mnemonic.spelling(Mnemonic.of(first, second)));
    }

    /** Whether the job ends after padding and resets. */
    static boolean onlyResetsRemain(JobInput input) {
        int at = pastResets(input);
        return input.peek(at) == JobInput.END || input.matches(at, "\u001b%-12345X");
    }

    private static int pastResets(JobInput input) {
        int at = 0;
        while (at < LONGEST_PADDING && (input.matches(at, RESET) || isPadding(input.peek(at)))) {
            at += input.peek(at) == Parameters.ESC ? RESET.length() : 1;
        }
        return at;
    }

    private boolean isPlot() {
        if (unknown > known / 3 || (!clean && known < CONVINCING && semicolons < 3)) {
            return false;
        }
        return (draws && hasData) || (semicolons > 1 && 2 * semicolons > known && (clean || hasData)) || statesPlotSize;
    }

    private boolean skipToCommand() {
        while (true) {
            int b = input.peek(at);
            int length = isPadding(b) || b == ';' || b == ',' ? 1 : DeviceControl.length(input, at);
            if (length == 0) {
                return b != Parameters.ESC && b != JobInput.END;
            }
            at += length;
        }
    }

    private boolean readCommand() {
        if (!Mnemonic.isLetter(input.peek(at)) || !Mnemonic.isLetter(input.peek(at + 1))) {
            return input.peek(++at) == JobInput.END;
        }
        String mnemonic = Mnemonic.spelling(Mnemonic.of(input.peek(at), input.peek(at + 1)));
        at += 2;
        boolean wellFormed = switch (mnemonic) {
            case "LB", "BL" -> readLabel();
            case "PE" -> readEncoded();
            case "DT" -> readTerminator();
            case "SM" -> readCharacter();
            case "CO" -> readComment();
            default -> readNumbers(mnemonic);
        };
        semicolons += input.peek(at) == ';' ? 1 : 0;
        draws |= wellFormed && DRAWING.contains(mnemonic);
        if (SETTING.contains(mnemonic) || DRAWING.contains(mnemonic)) {
            known++;
            return wellFormed;
        }
        unknown++;
        return input.peek(at) == ';' || known > CONVINCING;
    }

    /** A label counts only if it is terminated, or if the commands before it have shown what the file is. */
    private boolean readLabel() {
        if (!skipTo(labelTerminator)) {
            return semicolons > 1;
        }
        hasData = true;
        at++;
        return true;
    }

    /** Encoded data starts with a flag, which no word does. */
    private boolean readEncoded() {
        boolean flagged = "<=:>7".indexOf(input.peek(at)) >= 0;
        hasData |= flagged;
        skipTo(';');
        return flagged || hasData;
    }

    private boolean skipTo(int terminator) {
        for (int b; (b = input.peek(at)) != JobInput.END && b != Parameters.ESC; at++) {
            if (b == terminator) {
                return true;
            }
        }
        return false;
    }

    private boolean readTerminator() {
        labelTerminator = input.peek(at) == ';' || known == 0 ? ETX : input.peek(at);
        return readCharacter();
    }

    private boolean readCharacter() {
        at += input.peek(at) == ';' ? 0 : 1;
        return readNumbers("");
    }

    private boolean readComment() {
        if (semicolons > 0 && input.peek(at) != '"') {
            while (input.peek(at) >= ' ' && input.peek(at) != ';' && input.peek(at) != '"') {
                at++;
            }
        }
        return readNumbers("");
    }

    private boolean readNumbers(String mnemonic) {
        int numbers = 0;
        boolean inNumber = false;
        boolean quoted = false;
        for (int b; (b = input.peek(at)) != JobInput.END && b != Parameters.ESC; at++) {
            boolean digit = !quoted && ((b >= '0' && b <= '9') || b == '.');
            if (!digit && !quoted && b != '"' && b != ',' && b != '-' && b != '+' && !isPadding(b)) {
                break;
            }
            quoted ^= b == '"';
            numbers += digit && !inNumber ? 1 : 0;
            inNumber = digit;
        }
        hasData |= numbers > 1;
        statesPlotSize |= numbers == 2 && known > 0 && mnemonic.equals("PS");
        return true;
    }

    private static boolean isPadding(int b) {
        return b >= 0 && b <= ' ' && b != Parameters.ESC;
    }
}
