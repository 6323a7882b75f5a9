package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.math.BigInteger;
import java.util.Locale;

/**
 * A bit field that is written to an RFID tag. It draws nothing.
 *
 * @param bank the tag's memory bank, such as {@code EPC}
 * @param format {@code H}, {@code D}, {@code B} or {@code S}: hexadecimal, decimal, binary or a string
 */
public record TagStamp(String bank, int bits, String format) implements Stamp {
    /** The kind of the annotation that tells of the data. */
    public static final String ANNOTATION = "rfid-write";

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
            default -> bits / 3 + 1;
        };
    }

    /** Reads {@code STEP[+|-]n;[RPTn;][RSTn;]}, which takes the place of a step mask. */
    public Counter readCounter(Parameters line) throws PglException {
        String step = line.keyword().replace("STEP", "");
        step = step.isEmpty() ? line.keyword() : step;
        int size = line.integer("STEP", step.replace("+", "").replace("-", ""), 0, Integer.MAX_VALUE);
        BigInteger signed = BigInteger.valueOf(step.startsWith("-") ? -size : size);
        return Counter.read((start, steps) -> add(start, signed.multiply(BigInteger.valueOf(steps))), line);
    }

    /** The count is on the bits, and wraps at the size of the field. */
    private String add(String start, BigInteger amount) throws PglException {
        int radix = format.equals("H") ? 16 : format.equals("B") ? 2 : 10;
        if (start.isEmpty() || start.length() > bits || !start.chars().allMatch(c -> Character.digit(c, radix) >= 0)) {
            throw new PglException(PglCode.INCREMENT, Line.quote(start) + " is not a number in format " + format);
        }
        String sum = new BigInteger(start, radix)
                .add(amount)
                .mod(BigInteger.ONE.shiftLeft(bits))
                .toString(radix);
        return "0".repeat(Math.max(0, start.length() - sum.length())) + sum.toUpperCase(Locale.ROOT);
    }
}
