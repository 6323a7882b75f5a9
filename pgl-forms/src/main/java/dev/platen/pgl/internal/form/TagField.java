package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.Encoding;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A bit field that is written to an RFID tag or read from it. It draws nothing.
 *
 * @param bank the tag's memory bank, such as {@code EPC}
 * @param offset the field's first bit in the bank, counted from 0
 * @param format {@code H}, {@code D}, {@code B} or {@code S}: hexadecimal, decimal, binary or a string; or
 *     {@code EPC0} to {@code EPC3}, the 64-bit numbers of RFWRITE
 */
public record TagField(String bank, int offset, int bits, String format) implements Painter {
    /** The kind of the annotation that tells of the data. */
    public static final String ANNOTATION = "rfid-write";

    /** The prefix of the formats in which a header of two bits stands before up to 14 hexadecimal digits. */
    public static final String EPC_NUMBER = "EPC";

    public static final int EPC_NUMBER_BITS = 64;

    private static final int EPC_NUMBER_DIGITS = 14;
    private static final int EPC_HEADER_BITS = 2;

    @Override
    public Drawing draw(String data, DrawContext context) {
        return Drawing.EMPTY;
    }

    @Override
    public String detail() {
        return bank + ", " + bits + " bits, format " + format;
    }

    /** The most characters that the field's data can have. */
    public int length() {
        return switch (format) {
            case "B" -> bits;
            case "S" -> (bits + 7) / 8;
            case "H" -> (bits + 3) / 4;
            default -> format.startsWith(EPC_NUMBER) ? EPC_NUMBER_DIGITS : bits / 3 + 1;
        };
    }

    /** The field's bits for some data, as a number; or null if the data is not of the format or is too large. */
    @Nullable
    BigInteger number(String data) {
        BigInteger number;
        if (format.equals("S")) {
            number = new BigInteger(1, Encoding.bytes(data)).shiftLeft(Math.max(0, bits - Byte.SIZE * data.length()));
        } else if (!isNumber(data)) {
            return null;
        } else if (format.startsWith(EPC_NUMBER)) {
            int afterHeader = bits - EPC_HEADER_BITS;
            BigInteger header = new BigInteger(format.substring(EPC_NUMBER.length())).shiftLeft(afterHeader);
            number = header.or(new BigInteger(data, radix()).shiftLeft(afterHeader - 4 * data.length()));
        } else {
            number = new BigInteger(data, radix());
        }
        return number.bitLength() <= bits ? number : null;
    }

    /** The data that the field's bits stand for. Only a decimal number has no leading zeros. */
    String text(BigInteger number) {
        if (format.equals("S")) {
            StringBuilder text = new StringBuilder();
            for (int i = length() - 1; i >= 0; i--) {
                text.append((char)
                        Byte.toUnsignedInt(number.shiftRight(Byte.SIZE * i).byteValue()));
            }
            return text.toString();
        }
        String digits = number.toString(radix()).toUpperCase(Locale.ROOT);
        return radix() == 10 ? digits : "0".repeat(length() - digits.length()) + digits;
    }

    private int radix() {
        return format.equals("H") || format.startsWith(EPC_NUMBER) ? 16 : format.equals("B") ? 2 : 10;
    }

    private boolean isNumber(String data) {
        return !data.isEmpty() && data.length() <= bits && data.chars().allMatch(c -> Character.digit(c, radix()) >= 0);
    }

    /** Reads {@code STEP[+|-]n;[RPTn;][RSTn;]}, which takes the place of a step mask. */
    public Counter readCounter(Parameters line) {
        String step = line.keyword().replace("STEP", "");
        step = step.isEmpty() ? line.keyword() : step;
        int size = line.integer("STEP", step.replace("+", "").replace("-", ""), 0, Integer.MAX_VALUE);
        BigInteger signed = BigInteger.valueOf(step.startsWith("-") ? -size : size);
        return Counter.read((start, steps) -> add(start, signed.multiply(BigInteger.valueOf(steps))), line);
    }

    /** The count is on the bits, and wraps at the size of the field. */
    private String add(String start, BigInteger amount) {
        if (!isNumber(start)) {
            throw new PglException(PglCode.INCREMENT, Quote.of(start) + " is not a number in format " + format);
        }
        String sum = new BigInteger(start, radix())
                .add(amount)
                .mod(BigInteger.ONE.shiftLeft(bits))
                .toString(radix());
        return "0".repeat(Math.max(0, start.length() - sum.length())) + sum.toUpperCase(Locale.ROOT);
    }
}
