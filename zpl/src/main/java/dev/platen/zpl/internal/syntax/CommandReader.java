package dev.platen.zpl.internal.syntax;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.spi.JobInput;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a job into commands. It obeys changes of the prefixes itself, and reads binary data by its count. */
public final class CommandReader {
    /** The control code that the guide allows in place of the control prefix. */
    public static final int DLE = 0x10;

    // The guide allows these in place of ^XA, ^XZ and ^FS.
    private static final int STX = 0x02;
    private static final int ETX = 0x03;
    private static final int SI = 0x0F;

    /** The commands that are whole as soon as their name has come, so that a host need send nothing after them. */
    private static final Set<String> WITHOUT_PARAMETERS =
            Set.of("^XA", "^XZ", "^FS", "^FR", "~HS", "~HI", "~HM", "~JA", "~JR", "~JX");

    private final JobInput input;
    private final Limits limits;
    private final StringBuilder parameters = new StringBuilder();
    private Syntax syntax;
    private boolean isCutShort;

    public CommandReader(JobInput input, Syntax syntax, Limits limits) {
        this.input = input;
        this.syntax = syntax;
        this.limits = limits;
    }

    public Syntax syntax() {
        return syntax;
    }

    /** Whether only the end of the input ended the last command, so that more of it may still come. */
    public boolean isCutShort() {
        return isCutShort;
    }

    /** Whether the next byte starts a command. */
    public boolean atCommand() {
        int b = input.peek();
        return b == syntax.formatPrefix() || b == syntax.controlPrefix() || b == DLE || isShorthand(b);
    }

    /** Reads the command that is {@linkplain #atCommand() next}, or gives null for a prefix without a name. */
    public @Nullable Command read() {
        long offset = input.offset();
        long line = input.line();
        Syntax written = syntax;
        isCutShort = false;
        String key = readKey();
        if (key.length() == 1) {
            return null;
        }
        parameters.setLength(0);
        if (key.charAt(1) == 'C' && Syntax.isChangedBy(key.substring(1))) {
            readNewCharacter(key.substring(1));
        } else if (!WITHOUT_PARAMETERS.contains(key)) {
            readParameters(key);
        }
        return new Command(key, parameters.toString(), written, offset, line);
    }

    private String readKey() {
        int prefix = input.read();
        boolean isFormat = prefix == syntax.formatPrefix();
        if (!isFormat && prefix != syntax.controlPrefix() && prefix != DLE) {
            return prefix == STX ? "^XA" : prefix == ETX ? "^XZ" : "^FS";
        }
        char[] key = {isFormat ? '^' : '~', 0, 0};
        int length = 1;
        // The letter after ^A is a parameter: it names the font.
        while (length < key.length && !(isFormat && key[1] == 'A' && input.peek() != '@') && atNameCharacter()) {
            key[length++] = Character.toUpperCase((char) input.read());
        }
        isCutShort = length < key.length && input.peek() == JobInput.END;
        return new String(key, 0, length);
    }

    private boolean atNameCharacter() {
        int b = input.peek();
        return b > ' ' && b <= '~' && !atCommand();
    }

    private void readNewCharacter(String name) {
        isCutShort = input.peek() == JobInput.END;
        if (!isCutShort) {
            parameters.append((char) input.read());
            syntax = syntax.after(name, parameters.charAt(0));
        }
    }

    private void readParameters(String key) {
        boolean endsWithLine = key.charAt(0) == '~' && !key.startsWith("~D");
        int delimitersBeforeData = key.equals("^GF") ? 4 : key.equals("~DY") ? 5 : -1;
        int delimiters = 0;
        for (int b; (b = input.peek()) != JobInput.END; ) {
            boolean isLineEnd = b == '\r' || b == '\n';
            if (isLineEnd ? endsWithLine : endsCommand(b, key)) {
                return;
            }
            input.read();
            if (!isLineEnd) {
                parameters.append((char) b);
                limits.check(Limit.IMAGE_MEMORY, parameters.length());
            }
            if (b == syntax.delimiter() && ++delimiters == delimitersBeforeData && readBinaryData(key)) {
                return;
            }
        }
        isCutShort = true;
    }

    private boolean endsCommand(int b, String key) {
        if (b == syntax.controlPrefix()) {
            return !isDataMatrixEscape(key);
        }
        // In field data an ESC may be a barcode's; elsewhere it starts PCL.
        return b == syntax.formatPrefix()
                || isShorthand(b)
                || (b == JobInput.ESC && (!isFieldData(key) || input.atUniversalExit()));
    }

    /** The tilde is also the escape character of Data Matrix, as in {@code ~1} and {@code ~d029}, which are no commands. */
    private boolean isDataMatrixEscape(String key) {
        int next = input.peek(1);
        boolean isEscape = Character.isDigit(next) || (next == 'd' && Character.isDigit(input.peek(2)));
        return key.equals("^BX") || (isEscape && isFieldData(key));
    }

    private static boolean isFieldData(String key) {
        return key.equals("^FD") || key.equals("^FV");
    }

    private static boolean isShorthand(int b) {
        return b == STX || b == ETX || b == SI;
    }

    /** Reads the data of {@code ^GF} or {@code ~DY} if it is binary, when it may hold the prefixes. */
    private boolean readBinaryData(String key) {
        Command header = new Command(key, parameters.toString(), syntax, 0, 0);
        Parameters values = new Parameters(header, 1, Reporter.SILENT);
        boolean isField = key.equals("^GF");
        boolean isBinary = values.letter(isField ? 0 : 1, "BC", 'A') != 'A' || input.matches(0, "\u0089PNG");
        if (!isBinary || input.matches(0, ":Z64:") || input.matches(0, ":B64:")) {
            return false;
        }
        int count = values.integer(isField ? 1 : 3, 0, 0, Integer.MAX_VALUE);
        limits.check(Limit.IMAGE_MEMORY, count);
        byte[] data = input.readBytes(count);
        parameters.append(new String(data, StandardCharsets.ISO_8859_1));
        isCutShort = data.length < count;
        return true;
    }
}
