package dev.platen.hp.internal.syntax;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Units;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobCommand;
import dev.platen.spi.JobInput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * One command of an escape sequence: {@code ESC*p300x150Y} holds two. Its {@link EscapeReader} reuses the instance for
 * the next command, so a handler keeps nothing of it.
 */
public final class Command implements JobCommand {
    private static final int FIRST_DATA_BUFFER = 1024;

    private final JobInput input;

    String key = "";
    int letter;
    double value;
    boolean signed;
    long offset;
    byte[] spelling = new byte[32];
    int spellingLength;
    int valueStart;
    long unreadData;
    boolean dataCutShort;

    private byte[] buffer = new byte[0];

    Command(JobInput input) {
        this.input = input;
    }

    /**
     * The command as the manual writes it, without its ESC: {@code *p#X} or {@code E}. The last letter of a symbol set's
     * ID is part of the ID, so all of {@code ESC(8U}, {@code ESC(0N} and the like have the key {@code (#ID}.
     */
    @Override
    public String key() {
        return key;
    }

    /** Where the command's escape sequence starts. */
    @Override
    public long offset() {
        return offset;
    }

    /** The final letter, in upper case. */
    public char letter() {
        return (char) letter;
    }

    /** The value, or the first of a list. An empty value is 0. */
    public double value() {
        return value;
    }

    /** The value without its fraction. */
    public int integer() {
        return (int) value;
    }

    /** The value without its sign and fraction, as most commands take it. */
    public int magnitude() {
        return (int) Math.abs(value);
    }

    /** The value without its sign, as a size in decipoints, converted to page units. A decipoint is 1/720 inch. */
    public double decipoints() {
        return Math.abs(value) * (Units.INCH / 720);
    }

    /** Whether the value has a sign, which makes a cursor move relative. */
    public boolean isSigned() {
        return signed;
    }

    /**
     * The {@link #magnitude()}, for a command that takes only some values.
     *
     * @throws CommandException if it lies outside the range
     */
    public int within(int min, int max) {
        int choice = magnitude();
        if (choice < min || choice > max) {
            throw new CommandException("the value must be from " + min + " to " + max);
        }
        return choice;
    }

    /**
     * Whether the value is 1, for a command that switches something.
     *
     * @throws CommandException if it is neither 0 nor 1
     */
    public boolean isOne() {
        return within(0, 1) == 1;
    }

    /** The value as it is written: empty, a number, a comma list such as {@code 6,,18}, or {@code <text>}. */
    public String valueText() {
        return new String(spelling, valueStart, spellingLength - 1 - valueStart, StandardCharsets.ISO_8859_1);
    }

    /** The bytes that were read for the command, without its data. Only the first of a sequence has the ESC. */
    public byte[] spelling() {
        return Arrays.copyOf(spelling, spellingLength);
    }

    /** The input, for the rare command whose body has a syntax of its own. */
    public JobInput input() {
        return input;
    }

    /** How many bytes of binary data the command declares that are still unread. */
    public long dataLength() {
        return unreadData;
    }

    /**
     * Reads the binary data into a new array, which is shorter than declared if the job ends first. The job is refused
     * as soon as more arrives than a limit allows.
     */
    public byte[] data(Limits limits, Limit limit) {
        byte[] data = input.readBytes((int) Math.min(unreadData - 1, limits.get(limit)) + 1);
        limits.check(limit, data.length);
        finishData(data.length);
        return data;
    }

    /** Reads the binary data into the reused {@link #buffer()}, within a limit, and returns its length. */
    public int bufferData(Limits limits, Limit limit) {
        if (unreadData > JobInput.LOOKAHEAD) {
            buffer = data(limits, limit);
            return buffer.length;
        }
        if (unreadData > buffer.length) {
            buffer = new byte[(int) Math.max(FIRST_DATA_BUFFER, 2 * unreadData)];
        }
        int length = input.read(buffer, 0, (int) unreadData);
        finishData(length);
        return length;
    }

    public byte[] buffer() {
        return buffer;
    }

    void skipData() {
        if (unreadData > 0) {
            finishData(input.skip(unreadData));
        }
    }

    private void finishData(long arrived) {
        dataCutShort |= arrived < unreadData;
        unreadData = 0;
    }

    /** The command as a sequence of its own, such as {@code ESC*p150Y}. */
    @Override
    public String text() {
        int value = key.lastIndexOf('#');
        return value < 0 ? "ESC " + key : "ESC" + key.substring(0, value) + valueText() + letter();
    }
}
