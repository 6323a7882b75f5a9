package dev.platen.zpl.internal.field;

import java.math.BigInteger;

/**
 * The counter of {@code ^SN}. The last run of digits in the data counts, and grows longer when it must.
 *
 * @param keepsZeros whether leading zeros print; otherwise blanks take their place
 */
public record SerialNumber(long step, boolean keepsZeros) implements Counter {
    private static final int MAX_DIGITS = 12;

    @Override
    public String advance(String start, long steps) {
        int end = start.length();
        while (end > 0 && !isDigit(start.charAt(end - 1))) {
            end--;
        }
        int first = end;
        while (first > 0 && end - first < MAX_DIGITS && isDigit(start.charAt(first - 1))) {
            first--;
        }
        if (first == end) {
            return start;
        }
        BigInteger value = new BigInteger(start.substring(first, end))
                .add(BigInteger.valueOf(step).multiply(BigInteger.valueOf(steps)));
        while (!keepsZeros && first > 0 && end - first < MAX_DIGITS && start.charAt(first - 1) == ' ') {
            first--;
        }
        // Below zero it wraps round as an odometer does.
        String digits = value.mod(BigInteger.TEN.pow(value.signum() < 0 ? end - first : MAX_DIGITS))
                .toString();
        String padding = (keepsZeros ? "0" : " ").repeat(Math.max(0, end - first - digits.length()));
        return start.substring(0, first) + padding + digits + start.substring(end);
    }

    @Override
    public String commands(String start) {
        return "^SN" + start + "," + step + (keepsZeros ? ",Y" : ",N");
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
