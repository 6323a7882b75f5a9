package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.Code128;
import dev.platen.spi.CommandException;
import dev.platen.zpl.internal.syntax.Reporter;

/**
 * Reads the data of {@code ^BC} in mode N. An invocation code, which is {@code >} and one more character, stands for a
 * symbol value. So does each pair of digits in subsets A and C.
 */
final class Code128Invocations {
    /** The second characters of the codes for the values from 94 to 105. */
    private static final String HIGH_CODES = "=123456789:;";

    private static final int FIRST_HIGH_VALUE = 94;
    private static final int GREATER_THAN = 30;
    private static final int CARET = 62;
    private static final int FIRST_CONTROL_VALUE = 64;
    private static final int FNC3 = 96;
    private static final int FNC2 = 97;
    private static final int SHIFT = 98;
    private static final int CODE_C = 99;
    private static final int CODE_B = 100;
    private static final int CODE_A = 101;
    private static final int FNC1 = 102;
    private static final int START_A = 103;
    private static final int START_B = 104;
    private static final int START_C = 105;

    private final StringBuilder encoded = new StringBuilder().append(Code128.CODE_B);
    private final StringBuilder dropped = new StringBuilder();
    private Code128.Subset subset = Code128.Subset.B;
    private boolean isShifted;

    private Code128Invocations() {}

    /** The data in the notation of {@link Code128}, with every change of subset spelled out. */
    static String read(String data, Reporter reporter) {
        Code128Invocations reader = new Code128Invocations();
        for (int at = 0; at < data.length(); ) {
            at += reader.readAt(data, at);
        }
        if (reader.encoded.length() == 1) {
            throw new CommandException("the barcode can encode no character of \"" + data + "\"");
        }
        DataFilter.reportDropped(reader.dropped.toString(), data, reporter);
        return reader.encoded.toString();
    }

    /** Reads one character, pair or code, and says how long it was. */
    private int readAt(String data, int at) {
        int invoked = invokedAt(data, at);
        if (invoked >= 0) {
            add(invoked);
            return 2;
        } else if (subset == Code128.Subset.B || isShifted) {
            encoded.append(data.charAt(at));
            isShifted = false;
            return 1;
        } else if (DataFilter.isDigit(data, at) && DataFilter.isDigit(data, at + 1)) {
            add(Integer.parseInt(data, at, at + 2, 10));
            return 2;
        }
        // A character that is no digit is skipped, and takes with it a digit whose pair it would end.
        boolean endsPair = DataFilter.isDigit(data, at) && at + 1 < data.length() && invokedAt(data, at + 1) < 0;
        int length = endsPair ? 2 : 1;
        dropped.append(data, at, at + length);
        return length;
    }

    private static int invokedAt(String data, int at) {
        if (data.charAt(at) != '>' || at + 1 == data.length()) {
            return -1;
        }
        char code = data.charAt(at + 1);
        int high = HIGH_CODES.indexOf(code);
        return code == '0' ? GREATER_THAN : code == '<' ? CARET : high < 0 ? -1 : FIRST_HIGH_VALUE + high;
    }

    private void add(int value) {
        boolean isInA = (subset == Code128.Subset.A) != isShifted;
        isShifted = false;
        if (subset == Code128.Subset.C && value < CODE_B) {
            encoded.append(value / 10).append(value % 10);
        } else if (value < FNC3) {
            encoded.append((char) (isInA && value >= FIRST_CONTROL_VALUE ? value - FIRST_CONTROL_VALUE : value + ' '));
        } else {
            addFunction(value);
        }
    }

    private void addFunction(int value) {
        switch (value) {
            case FNC1 -> encoded.append(Code128.FNC1);
            case FNC2 -> encoded.append(Code128.FNC2);
            case FNC3 -> encoded.append(Code128.FNC3);
            case SHIFT -> {
                encoded.append(Code128.SHIFT);
                isShifted = true;
            }
            case CODE_A -> changeOrExtend(Code128.Subset.A);
            case CODE_B -> changeOrExtend(Code128.Subset.B);
            case START_A -> changeTo(Code128.Subset.A);
            case START_B -> changeTo(Code128.Subset.B);
            case CODE_C, START_C -> changeTo(Code128.Subset.C);
            default -> throw new IllegalArgumentException(value + " is no function of Code 128");
        }
    }

    /** The value that would change to the present subset is FNC4. */
    private void changeOrExtend(Code128.Subset next) {
        if (next == subset) {
            encoded.append(Code128.FNC4);
        } else {
            changeTo(next);
        }
    }

    /** Before any data, a change replaces the start character. */
    private void changeTo(Code128.Subset next) {
        if (encoded.length() == 1) {
            encoded.setLength(0);
        }
        encoded.append(next.code());
        subset = next;
    }
}
