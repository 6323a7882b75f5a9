package dev.platen.hp.internal.syntax;

import dev.platen.spi.JobInput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits escape sequences into commands (PCL 5 Technical Reference, chapter 1), and allocates nothing to do so.
 *
 * <pre>{@code
 * reader.start(); // an ESC is next
 * while (reader.next()) {
 *     execute(reader.command());
 * }
 * report(reader.ending());
 * }</pre>
 *
 * Besides HP's numbers, a value may be a comma list or {@code <text>}, as barcode cartridges have them. Binary data
 * that a handler leaves unread is skipped.
 */
public final class EscapeReader {
    /** How a sequence ended. */
    public enum Ending {
        COMPLETE,
        /** A byte that does not belong in a sequence came next. It is left unread. */
        MALFORMED,
        /** The input ended inside the sequence or its data. */
        CUT_SHORT
    }

    /** Far more than any value needs. It bounds the memory that a damaged sequence can take. */
    private static final int MAX_VALUE_LENGTH = 4096;

    /** Looking ahead stops here, as no number in a real command is longer. */
    private static final int MAX_PEEKED_LENGTH = 32;

    /** Nine decimals count. Any further ones are too small to show on a page. */
    private static final double MAX_DENOMINATOR = 1e9;

    /** The one bit in which an ASCII letter differs from its capital. */
    private static final int LOWER_CASE_BIT = 0x20;

    private final JobInput input;
    private final Command command;
    private int parameterized;
    private int group;
    private boolean open;
    private boolean first;
    private Ending ending = Ending.COMPLETE;

    public EscapeReader(JobInput input) {
        this.input = input;
        this.command = new Command(input);
    }

    /** The key of the well-formed parameterized command that starts this far ahead, or null. */
    public static @Nullable String peekKey(JobInput input, int ahead) {
        int parameterized = input.peek(ahead + 1);
        if (input.peek(ahead) != JobInput.ESC || !isParameterized(parameterized)) {
            return null;
        }
        int at = ahead + 2;
        int group = isLowerCase(input.peek(at)) ? input.peek(at++) : CommandKey.NO_GROUP;
        while (at < ahead + MAX_PEEKED_LENGTH && isNumeric(input.peek(at))) {
            at++;
        }
        int letter = input.peek(at);
        return isLowerCase(letter | LOWER_CASE_BIT) ? CommandKey.of(parameterized, group, letter) : null;
    }

    /** Consumes the ESC that is next. */
    public void start() {
        command.offset = input.offset();
        command.spellingLength = 0;
        command.dataCutShort = false;
        take();
        open = true;
        first = true;
        ending = Ending.COMPLETE;
    }

    /** Reads the next command of the sequence, if it has another. */
    public boolean next() {
        command.skipData();
        if (command.dataCutShort) {
            return end(Ending.CUT_SHORT);
        } else if (!open && !transferFollows()) {
            return false;
        } else if (first) {
            first = false;
            return readPrefix();
        }
        command.spellingLength = 0;
        // Drivers do end a sequence with a lower-case letter, and printers take the next ESC for its end.
        return input.peek() == JobInput.ESC ? end(Ending.COMPLETE) : readParameter();
    }

    public Command command() {
        return command;
    }

    /** How the sequence ended, once {@link #next()} has returned false. */
    public Ending ending() {
        return ending;
    }

    private boolean readPrefix() {
        int b = input.peek();
        if (isParameterized(b)) {
            parameterized = take();
            group = isLowerCase(input.peek()) ? take() : CommandKey.NO_GROUP;
            return readParameter();
        } else if (b < '0' || b > '~') {
            return endAt(b);
        }
        group = CommandKey.NO_GROUP;
        command.valueStart = command.spellingLength;
        command.key = CommandKey.of(take());
        command.letter = b;
        command.value = 0;
        command.signed = false;
        open = false;
        return true;
    }

    private boolean readParameter() {
        command.valueStart = command.spellingLength;
        readNumber();
        if (input.peek() == '<') {
            readText();
        }
        while (isNumeric(input.peek()) && hasRoom()) {
            take();
        }
        int b = input.peek();
        if (!isLowerCase(b | LOWER_CASE_BIT)) {
            return endAt(b);
        }
        take();
        open = isLowerCase(b);
        command.letter = b & ~LOWER_CASE_BIT;
        command.key = CommandKey.of(parameterized, group, b);
        command.unreadData = carriesData() ? command.magnitude() : 0;
        return true;
    }

    /** Ghostscript's DeskJet drivers end an offset or a plane with a capital, and yet go on to the next plane. */
    private boolean transferFollows() {
        if (ending != Ending.COMPLETE || !startsWith('*', 'b') || (command.letter != 'Y' && command.letter != 'V')) {
            return false;
        }
        int ahead = 0;
        while (ahead < MAX_PEEKED_LENGTH && isDigit(input.peek(ahead))) {
            ahead++;
        }
        return ahead > 0 && (input.peek(ahead) == 'v' || input.peek(ahead) == 'w');
    }

    private void readNumber() {
        while (input.peek() == ' ' && hasRoom()) {
            take();
        }
        int sign = input.peek();
        command.signed = sign == '+' || sign == '-';
        if (command.signed) {
            take();
        }
        long whole = 0;
        while (isDigit(input.peek()) && hasRoom()) {
            whole = Math.min(Integer.MAX_VALUE, 10 * whole + take() - '0');
        }
        double number = input.peek() == '.' ? whole + readFraction() : (double) whole;
        command.value = sign == '-' ? -number : number;
    }

    private double readFraction() {
        take();
        double digits = 0;
        double scale = 1;
        while (isDigit(input.peek()) && scale < MAX_DENOMINATOR) {
            digits = 10 * digits + take() - '0';
            scale *= 10;
        }
        return digits / scale;
    }

    private void readText() {
        int b;
        do {
            b = take();
        } while (b != '>' && input.peek() != JobInput.ESC && input.peek() != JobInput.END && hasRoom());
    }

    /** Every W command has data, whether it is known or not. Text Print Mode and symbol set IDs are older than that rule. */
    private boolean carriesData() {
        return switch (command.letter) {
            case 'W' -> group == CommandKey.NO_GROUP ? !command.key.endsWith("ID") : !startsWith('&', 'k');
            case 'V' -> startsWith('*', 'b');
            case 'X' -> startsWith('&', 'p');
            default -> false;
        };
    }

    /** Whether the sequence starts with these two characters. This runs for every command, so it compares no strings. */
    private boolean startsWith(char parameterizedCharacter, char groupCharacter) {
        return parameterized == parameterizedCharacter && group == groupCharacter;
    }

    private int take() {
        int b = input.read();
        if (command.spellingLength == command.spelling.length) {
            command.spelling = Arrays.copyOf(command.spelling, 2 * command.spellingLength);
        }
        command.spelling[command.spellingLength++] = (byte) b;
        return b;
    }

    private boolean hasRoom() {
        return command.spellingLength < MAX_VALUE_LENGTH;
    }

    private boolean endAt(int next) {
        return end(next == JobInput.END ? Ending.CUT_SHORT : Ending.MALFORMED);
    }

    private boolean end(Ending how) {
        open = false;
        ending = how;
        return false;
    }

    private static boolean isParameterized(int b) {
        return b >= '!' && b <= '/';
    }

    private static boolean isLowerCase(int b) {
        return b >= '`' && b <= '~';
    }

    private static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }

    private static boolean isNumeric(int b) {
        return isDigit(b) || (b >= '+' && b <= '.') || b == ' ';
    }
}
