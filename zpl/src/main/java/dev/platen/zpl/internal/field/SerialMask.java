package dev.platen.zpl.internal.field;

/**
 * The counter of {@code ^SF}. The mask and the step are aligned with the right end of the data.
 *
 * @param mask a letter for each position that says which characters it counts through, or {@code %} to pass over it
 * @param step what is added to each position, or empty to add one to the last that counts
 */
public record SerialMask(String mask, String step) implements Counter {
    private static final String DIGITS = "0123456789";
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    @Override
    public String advance(String start, long steps) {
        char[] data = start.toCharArray();
        long carry = step.isEmpty() ? steps : 0;
        for (int back = 1; back <= Math.min(mask.length(), data.length); back++) {
            char kind = mask.charAt(mask.length() - back);
            String alphabet = alphabet(kind);
            long added = back <= step.length() ? valueOf(step.charAt(step.length() - back), alphabet) * steps : 0;
            if (!alphabet.isEmpty() && added + carry > 0) {
                long sum = valueOf(data[data.length - back], alphabet) + added + carry;
                char next = alphabet.charAt((int) (sum % alphabet.length()));
                data[data.length - back] = Character.isLowerCase(kind) ? Character.toLowerCase(next) : next;
                carry = sum / alphabet.length();
            }
        }
        return new String(data);
    }

    @Override
    public String commands(String start) {
        return "^FD" + start + "^SF" + mask + "," + step;
    }

    private static String alphabet(char kind) {
        return switch (Character.toUpperCase(kind)) {
            case 'D' -> DIGITS;
            case 'H' -> DIGITS + "ABCDEF";
            case 'O' -> "01234567";
            case 'A' -> LETTERS;
            case 'N' -> DIGITS + LETTERS;
            default -> "";
        };
    }

    private static int valueOf(char character, String alphabet) {
        return Math.max(0, alphabet.indexOf(Character.toUpperCase(character)));
    }
}
