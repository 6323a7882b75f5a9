package dev.platen.barcode;

import static dev.platen.barcode.Code128.CODE_A;
import static dev.platen.barcode.Code128.CODE_B;
import static dev.platen.barcode.Code128.FNC1;
import static dev.platen.barcode.Code128.FNC2;
import static dev.platen.barcode.Code128.FNC3;
import static dev.platen.barcode.Code128.FNC4;
import static dev.platen.barcode.Code128.SHIFT;
import static dev.platen.barcode.Code128.isSubsetCode;

import dev.platen.barcode.Code128.Subset;

/** The symbol values of Code 128 data, from the start character to the last before the check character. */
final class Code128Values {
    private static final int FNC3_VALUE = 96;
    private static final int FNC2_VALUE = 97;
    private static final int SHIFT_VALUE = 98;
    private static final int CODE_C_VALUE = 99;
    private static final int CODE_B_VALUE = 100;
    private static final int CODE_A_VALUE = 101;
    private static final int FNC1_VALUE = 102;
    private static final int START_A_VALUE = 103;
    private static final int START_B_VALUE = 104;
    private static final int START_C_VALUE = 105;
    private static final int HIGH_BIT = 0x80;

    private final String data;
    private final int digitRun;
    private final byte[] values;
    private final StringBuilder scanned = new StringBuilder();
    private int count;
    private int at;
    private Subset subset;
    private boolean automatic = true;

    /** Whether a lone FNC4 is waiting for its character. */
    private boolean extendNext;

    /** Whether two FNC4 in a row have made the upper half of ISO 8859-1 the rule. */
    private boolean extended;

    Code128Values(Code128 rules, String data) throws BarcodeDataException {
        this.data = data;
        this.digitRun = rules.digitRun();
        // At worst a character takes a change of subset, FNC4, a shift and its own value.
        this.values = new byte[4 * data.length() + 1];
        this.subset = startSubset(rules.start());
        add(subset == Subset.A ? START_A_VALUE : subset == Subset.B ? START_B_VALUE : START_C_VALUE);
        while (at < data.length()) {
            next();
        }
    }

    int count() {
        return count;
    }

    int get(int index) {
        return values[index];
    }

    boolean isGs1() {
        return count > 1 && values[1] == FNC1_VALUE;
    }

    /** What a scanner reads: FNC1 after the first place is GS, and the other function characters are silent. */
    String scanned() {
        return scanned.toString();
    }

    private Subset startSubset(Subset preferred) {
        if (isSubsetCode(data.charAt(0))) {
            automatic = false;
            return subsetOf(data.charAt(at++));
        }
        int first = data.charAt(0) == FNC1 ? 1 : 0;
        int digits = DataRules.digitRun(data, first);
        if (digits >= digitRun || (preferred == Subset.C && digits >= 2)) {
            return Subset.C;
        }
        return letterSubset(first, preferred == Subset.A ? Subset.A : Subset.B);
    }

    private void next() throws BarcodeDataException {
        char c = data.charAt(at);
        if (isSubsetCode(c)) {
            automatic = false;
            changeTo(subsetOf(c));
            at++;
        } else if (c == FNC1) {
            if (count > 1) {
                scanned.append(Gs1.GROUP_SEPARATOR);
            }
            add(FNC1_VALUE);
            at++;
        } else if (subset == Subset.C) {
            digitPair();
        } else if (automatic && !extendNext && !extended && DataRules.digitRun(data, at) >= digitRun) {
            changeTo(Subset.C);
        } else {
            single(c);
            at++;
        }
    }

    private void digitPair() {
        if (at + 1 < data.length() && DataRules.isDigit(data.charAt(at)) && DataRules.isDigit(data.charAt(at + 1))) {
            add(10 * (data.charAt(at) - '0') + data.charAt(at + 1) - '0');
            scanned.append(data, at, at + 2);
            at += 2;
        } else {
            changeTo(letterSubset(at, Subset.B));
        }
    }

    private void single(char c) throws BarcodeDataException {
        switch (c) {
            case FNC2 -> add(FNC2_VALUE);
            case FNC3 -> add(FNC3_VALUE);
            case FNC4 -> {
                add(fnc4Value());
                extended ^= extendNext;
                extendNext = !extendNext;
            }
            case SHIFT -> {
                if (at + 1 < data.length() && data.charAt(at + 1) < HIGH_BIT && holds(other(), data.charAt(at + 1))) {
                    add(SHIFT_VALUE);
                    addCharacter(data.charAt(++at));
                }
            }
            default -> character(c);
        }
    }

    private void character(char c) throws BarcodeDataException {
        if (c > 0xFF) {
            throw DataRules.badCharacter(Symbology.CODE_128, data, at);
        }
        boolean lastsLonger = at + 1 < data.length() && !holds(subset, data.charAt(at + 1));
        if (!holds(subset, c) && automatic && !extendNext && (lastsLonger || subset == Subset.A)) {
            changeTo(other());
        }
        if (c >= HIGH_BIT && !extendNext && !extended) {
            add(fnc4Value());
            extendNext = true;
        }
        if (!holds(subset, c)) {
            add(SHIFT_VALUE);
        }
        addCharacter(c);
    }

    private void addCharacter(char c) {
        int ascii = c & ~HIGH_BIT;
        add(ascii < ' ' ? ascii + 64 : ascii - ' ');
        scanned.append((char) (extended != extendNext ? ascii | HIGH_BIT : ascii));
        extendNext = false;
    }

    private void changeTo(Subset next) {
        if (next != subset) {
            add(next == Subset.A ? CODE_A_VALUE : next == Subset.B ? CODE_B_VALUE : CODE_C_VALUE);
            subset = next;
        }
    }

    /** In each subset, FNC4 has the value that would change to that very subset. */
    private int fnc4Value() {
        return subset == Subset.A ? CODE_A_VALUE : CODE_B_VALUE;
    }

    private Subset other() {
        return subset == Subset.A ? Subset.B : Subset.A;
    }

    /** The preferred one of A and B, unless only the other holds the character at an index. */
    private Subset letterSubset(int index, Subset preferred) {
        if (index >= data.length() || holds(preferred, data.charAt(index))) {
            return preferred;
        }
        return preferred == Subset.A ? Subset.B : Subset.A;
    }

    private void add(int value) {
        values[count++] = (byte) value;
    }

    private static boolean holds(Subset letters, char c) {
        int ascii = c & ~HIGH_BIT;
        return c > 0xFF || (letters == Subset.A ? ascii < '`' : ascii >= ' ');
    }

    private static Subset subsetOf(char code) {
        return code == CODE_A ? Subset.A : code == CODE_B ? Subset.B : Subset.C;
    }
}
