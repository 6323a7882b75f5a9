package dev.platen.hpgl.internal.plot;

import dev.platen.hpgl.internal.syntax.DeviceControl;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.hpgl.internal.syntax.Mnemonic;
import dev.platen.spi.JobInput;

/**
 * The first commands of what may be a plot, read by peeking. Many words start with a mnemonic, so a command counts only
 * if its parameters suit it: {@code AR 1001 250.00} is a line of a ledger, because an arc takes three.
 */
final class PlotSample {
    /** The commands that plots open with. The dispatch table is not loaded for every job just to ask it. */
    private static final String SETTING_MNEMONICS =
            "AA AC AD AF AH AP AR AS AT BP BR BZ CA CC CF CM CO CP CR CS CT CV DF DI DL DR DS DT DV EC EP ES FI FN FP "
                    + "FR FS FT GM IM IN IP IR IV IW LA LM LO LT MC MG MT NP NR OA OE OF OH OI OP OS OT OW PA PB PC PG PM "
                    + "PP PR PS PT PU PW QL RF RO RP RT SA SB SC SD SG SI SL SM SP SR SS ST SV TD TL TR UF UL VA VN VS WU XT YT";

    private static final int ETX = 3;

    /** No text has this many valid commands in a row, so more would tell nothing. */
    private static final int MAX_COMMANDS = 64;

    /** After this many valid commands, or this many semicolons, a fault is damage rather than the start of a word. */
    private static final int CONVINCING_COMMANDS = 8;

    private static final int CONVINCING_SEMICOLONS = 3;

    /** Drivers send commands that only their own plotter knows, but far fewer than valid ones. */
    private static final int VALID_PER_INVALID = 3;

    private final JobInput input;
    private final int start;
    private int at;
    private int labelTerminator = ETX;
    private int numbers;
    private int valid;
    private int invalid;
    private int semicolons;
    private boolean clean = true;
    private boolean opensAsProgramsDo;
    private boolean draws;
    private boolean hasData;
    private boolean hasPlotSize;
    private boolean statesPlotSize;
    private boolean oneCommandToALine = true;
    private boolean hasColumns;

    /** Reads from this far ahead. */
    PlotSample(JobInput input, int start) {
        this.input = input;
        this.start = start;
        this.at = start;
        while (valid + invalid < MAX_COMMANDS && clean && skipToCommand()) {
            clean = readCommand();
        }
    }

    boolean isPlot() {
        boolean readable = clean || valid >= CONVINCING_COMMANDS || semicolons >= CONVINCING_SEMICOLONS;
        if (invalid > valid / VALID_PER_INVALID || !readable || isTable()) {
            return false;
        }
        return draws() || statesPlotSize || setsPlotterUp();
    }

    /** Whether the commands draw, but are laid out just as a list of codes and figures would be. */
    boolean couldBeText() {
        return isList() && (semicolons == 0 || hasColumns);
    }

    /** Whether the commands show a plot so plainly that what stands before them can be given up as junk. */
    boolean isUnmistakable() {
        return clean && isPlot() && draws() && semicolons >= CONVINCING_SEMICOLONS;
    }

    boolean draws() {
        return draws && hasData;
    }

    /** Whether PS gives both sides of a plot. In bare text, that alone may be a line of a list. */
    boolean hasPlotSize() {
        return hasPlotSize;
    }

    int validCommands() {
        return clean ? valid : 0;
    }

    private boolean isList() {
        return oneCommandToALine && !opensAsProgramsDo;
    }

    private boolean isTable() {
        return isList() && semicolons == 0 && (hasColumns || invalid > 0);
    }

    /** Commands that draw nothing are a plot only if they start as one does, or if the drawing may be yet to come. */
    private boolean setsPlotterUp() {
        boolean punctuated = semicolons > 1 && 2 * semicolons > valid && (clean || hasData);
        boolean moreFollows = input.peek(at) != JobInput.END || at >= JobInput.LOOKAHEAD;
        return opensAsProgramsDo ? punctuated || (moreFollows && hasData) : punctuated && moreFollows;
    }

    private boolean skipToCommand() {
        while (true) {
            int b = input.peek(at);
            int length = isPadding(b) || b == ';' || b == ',' ? 1 : DeviceControl.length(input, at);
            if (length == 0) {
                return b != JobInput.ESC && b != JobInput.END;
            }
            at += length;
        }
    }

    /** Reads a command, and tells whether what follows can still be read as commands. */
    private boolean readCommand() {
        if (!Mnemonic.isLetter(input.peek(at)) || !Mnemonic.isLetter(input.peek(at + 1))) {
            return input.peek(++at) == JobInput.END;
        }
        String mnemonic = Mnemonic.of(input.peek(at), input.peek(at + 1));
        oneCommandToALine &= startsLine();
        at += 2;
        numbers = 0;
        boolean wellFormed = readParameters(mnemonic);
        boolean terminated = input.peek(at) == ';';
        semicolons += terminated ? 1 : 0;
        if (!SETTING_MNEMONICS.contains(mnemonic) && !Mnemonic.draws(mnemonic)) {
            invalid++;
            return terminated || valid > CONVINCING_COMMANDS;
        } else if (!takes(mnemonic, numbers) && input.peek(at) != JobInput.END) {
            invalid++;
            return true;
        } else if (takes(mnemonic, numbers)) {
            count(mnemonic, wellFormed);
        } else {
            // The last command of a plot that was cut off is short of parameters, and so is a ledger's last line.
            invalid += isList() && semicolons == 0 ? 1 : 0;
        }
        return wellFormed;
    }

    private void count(String mnemonic, boolean wellFormed) {
        boolean opening = "IN DF BP".contains(mnemonic) ? numbers == 0 : mnemonic.equals("SP") && numbers == 1;
        opensAsProgramsDo |= opening && !draws;
        boolean plotSize = numbers == 2 && mnemonic.equals("PS");
        hasPlotSize |= plotSize;
        statesPlotSize |= plotSize && !isList() && valid > 0;
        draws |= wellFormed && Mnemonic.draws(mnemonic);
        hasData |= numbers > 1;
        valid++;
    }

    /** Whether a command may have this many numbers. Those that are not listed may have any. */
    private static boolean takes(String mnemonic, int count) {
        return switch (mnemonic) {
            case "PA", "PD", "PR", "PU" -> count % 2 == 0;
            case "BR", "BZ" -> count % 6 == 0;
            case "AA", "AR", "EW", "WG" -> count == 3 || count == 4;
            case "AT", "RT" -> count == 4 || count == 5;
            case "EA", "ER", "RA", "RR" -> count == 2;
            case "CI" -> count == 1 || count == 2;
            case "AP", "CA", "CS", "CT", "DF", "IN", "PG", "RO", "SP" -> count <= 1;
            case "CR", "IW", "SC" -> count == 0 || count >= 4;
            default -> true;
        };
    }

    private boolean startsLine() {
        int before = at - 1;
        while (before >= start && input.peek(before) == ' ') {
            before--;
        }
        return before < start || isPadding(input.peek(before));
    }

    private boolean readParameters(String mnemonic) {
        switch (mnemonic) {
            case "LB", "BL" -> {
                return readLabel();
            }
            case "PE" -> {
                return readEncoded();
            }
            case "DT" -> {
                labelTerminator = input.peek(at) == ';' || valid == 0 ? ETX : input.peek(at);
                skipCharacter();
            }
            case "SM" -> skipCharacter();
            case "CO" -> skipUnquotedComment();
            default -> hasColumns |= input.peek(at) == ',';
        }
        readNumbers();
        return true;
    }

    /** A label counts only if it is terminated, or if the commands before it have shown what the file is. */
    private boolean readLabel() {
        if (!skipTo(labelTerminator)) {
            return semicolons > 1;
        }
        hasData = true;
        oneCommandToALine &= labelTerminator != ETX;
        at++;
        return true;
    }

    /** Encoded data starts with a flag, which no word does. */
    private boolean readEncoded() {
        boolean flagged = "<=:>7".indexOf(input.peek(at)) >= 0;
        hasData |= flagged;
        return skipTo(';') ? flagged || hasData : flagged || semicolons > 0;
    }

    private boolean skipTo(int terminator) {
        for (int b; (b = input.peek(at)) != JobInput.END && b != JobInput.ESC; at++) {
            if (b == terminator) {
                return true;
            }
        }
        return false;
    }

    private void skipCharacter() {
        at += input.peek(at) == ';' ? 0 : 1;
    }

    private void skipUnquotedComment() {
        while (semicolons > 0 && input.peek(at) >= ' ' && input.peek(at) != ';' && input.peek(at) != '"') {
            at++;
        }
    }

    private void readNumbers() {
        boolean inNumber = false;
        boolean quoted = false;
        for (int b; (b = input.peek(at)) != JobInput.END && b != JobInput.ESC; at++) {
            boolean digit = !quoted && (Instruction.isDigit(b) || b == '.');
            if (!digit && !quoted && b != '"' && b != ',' && b != '-' && b != '+' && !isPadding(b)) {
                break;
            }
            quoted ^= b == '"';
            numbers += digit && !inNumber ? 1 : 0;
            inNumber = digit;
            hasColumns |= b == '\t' || (b == ' ' && input.peek(at + 1) == ' ') || atCents();
        }
    }

    private boolean atCents() {
        return input.peek(at) == '.'
                && Instruction.isDigit(input.peek(at + 1))
                && Instruction.isDigit(input.peek(at + 2))
                && !Instruction.isDigit(input.peek(at + 3));
    }

    static boolean isPadding(int b) {
        return b >= 0 && b <= ' ' && b != JobInput.ESC;
    }
}
