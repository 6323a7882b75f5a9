package dev.platen.hpgl.internal.syntax;

import dev.platen.spi.CommandException;
import dev.platen.spi.JobCommand;
import dev.platen.spi.JobInput;

/**
 * The HP-GL/2 command that is being run (PCL 5 Technical Reference, chapter 17). Its parameters are read from the input
 * as its handler asks for them, and end at a semicolon, the next mnemonic or an escape. One instance serves command
 * after command, so that reading a plot allocates nothing.
 */
public final class Instruction implements JobCommand {
    /** No number, and no coordinate after scaling, is larger than this. */
    public static final double MAX_VALUE = 1 << 30;

    private static final double MAX_CLAMPED = Short.MAX_VALUE;

    /** A double holds 15 decimal places, so later ones are skipped. */
    private static final double MAX_FRACTION_SCALE = 1e15;

    private static final int MAX_EXPONENT = 99;

    private final JobInput input;
    private String mnemonic = "";
    private long offset;
    private long numberEnd = -1;
    private boolean unfinished;

    public Instruction(JobInput input) {
        this.input = input;
    }

    /** Starts on the next command, whose two letters must be next in the input. */
    public void readMnemonic() {
        offset = input.offset();
        mnemonic = Mnemonic.of(input.read(), input.read());
    }

    @Override
    public String key() {
        return mnemonic;
    }

    /** Only the mnemonic, because the parameters are not kept. */
    @Override
    public String text() {
        return mnemonic;
    }

    @Override
    public long offset() {
        return offset;
    }

    /** The input, for the commands whose parameters are text. */
    public JobInput input() {
        return input;
    }

    /** Passes over separators, and tells whether a number follows. */
    public boolean hasNumber() {
        while (true) {
            int b = input.peek();
            if (isDigit(b) || b == '-' || b == '.' || b == '+') {
                return true;
            } else if (b == ',' || (b >= 0 && b <= ' ' && b != JobInput.ESC)) {
                input.read();
            } else if (b != JobInput.ESC || input.skip(DeviceControl.length(input, 0)) == 0) {
                return false;
            }
        }
    }

    /**
     * The next number.
     *
     * @throws CommandException if there is none
     */
    public double real() {
        if (!hasNumber()) {
            throw new CommandException("a parameter is missing");
        }
        int b = input.peek();
        boolean negative = b == '-';
        if (negative || b == '+') {
            do {
                b = advance();
            } while (b == ' ');
        }
        double value = 0;
        for (; isDigit(b); b = advance()) {
            value = 10 * value + (b - '0');
        }
        if (b == '.' || b == 'e' || b == 'E') {
            value = withExponent(Math.min(value, MAX_VALUE) + fraction());
        }
        if (value > MAX_VALUE) {
            value = MAX_VALUE;
        }
        numberEnd = input.offset();
        return negative ? 0 - value : value;
    }

    public double real(double absent) {
        return hasNumber() ? real() : absent;
    }

    /** The next number, held to 16 bits as the manual's clamped real is. */
    public double clamped() {
        return Math.max(-MAX_CLAMPED - 1, Math.min(MAX_CLAMPED, real()));
    }

    public double clamped(double absent) {
        return hasNumber() ? clamped() : absent;
    }

    /** The next number, rounded. */
    public int integer() {
        return (int) Math.round(real());
    }

    public int integer(int absent) {
        return hasNumber() ? integer() : absent;
    }

    /**
     * The next number, for a parameter that takes only some values.
     *
     * @throws CommandException if it is missing or outside the range
     */
    public int within(int lowest, int highest) {
        int value = integer();
        if (value < lowest || value > highest) {
            throw new CommandException("the value must be from " + lowest + " to " + highest + ", not " + value);
        }
        return value;
    }

    public int within(int lowest, int highest, int absent) {
        return hasNumber() ? within(lowest, highest) : absent;
    }

    /** Whether the next parameter, which may be left out, is 1 rather than 0. */
    public boolean isOn(boolean absent) {
        return hasNumber() ? within(0, 1) == 1 : absent;
    }

    /** Passes over the numbers and quoted strings that are left. */
    public void skipRest() {
        while (true) {
            if (hasNumber()) {
                real();
            } else if (input.peek() == '"') {
                input.read();
                skipThrough('"');
            } else {
                return;
            }
        }
    }

    /** Passes over text and the byte that ends it. An escape ends it too, and is left unread. */
    public void skipThrough(int terminator) {
        int b = input.peek();
        while (b != terminator && b != JobInput.ESC && b != JobInput.END) {
            b = advance();
        }
        unfinished |= b == JobInput.END;
        if (b == terminator) {
            input.read();
        }
    }

    /** Notes that the input ended before the command did. */
    public void markUnfinished() {
        unfinished = true;
    }

    public boolean isUnfinished() {
        return unfinished;
    }

    /** Whether the last byte that was read belongs to a number. */
    public boolean endsInNumber() {
        return numberEnd == input.offset();
    }

    private double fraction() {
        double digits = 0;
        double scale = 1;
        if (input.peek() == '.') {
            for (int b = advance(); isDigit(b); b = advance()) {
                if (scale < MAX_FRACTION_SCALE) {
                    digits = 10 * digits + (b - '0');
                    scale *= 10;
                }
            }
        }
        return digits / scale;
    }

    /** HP has no exponents, but programs that print with {@code %g} send them, and no mnemonic looks like one. */
    private double withExponent(double mantissa) {
        int letter = input.peek();
        int sign = input.peek(1);
        if ((letter != 'e' && letter != 'E') || (sign != '-' && sign != '+') || !isDigit(input.peek(2))) {
            return mantissa;
        }
        input.read();
        int exponent = 0;
        for (int b = advance(); isDigit(b); b = advance()) {
            exponent = Math.min(MAX_EXPONENT, 10 * exponent + (b - '0'));
        }
        return mantissa * StrictMath.pow(10, sign == '-' ? -exponent : exponent);
    }

    private int advance() {
        input.read();
        return input.peek();
    }

    public static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }
}
