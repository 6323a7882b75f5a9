package dev.platen.font;

import java.util.List;
import java.util.Optional;

/** What character each code stands for: a code page, in PCL's word. Immutable. */
public abstract sealed class SymbolSet permits SingleByteSet, TwoByteSet {
    /** The answer for a code that has no character. */
    public static final int UNDEFINED = -1;

    /** The number of Roman-8 (8U), HP's traditional default. */
    public static final int ROMAN_8 = 277;
    /** The number of PC-8 (10U), which is code page 437. */
    public static final int PC_8 = 341;
    /** The number of Unicode (18N). */
    public static final int UNICODE = 590;

    private final int id;
    private final String name;
    private final Type type;

    /** Which codes print, the others being control codes. */
    public enum Type {
        /** 32 to 127. */
        SEVEN_BIT,
        /** 32 to 127 and 160 to 255. */
        EIGHT_BIT,
        /** All but 0, 7 to 15 and 27. */
        PC_8,
        /** As {@link #PC_8}, and every code above 255. */
        SIXTEEN_BIT;

        /** The type with a PCL number. Any number but 0, 1 and 3 is taken as 2. */
        public static Type numbered(int number) {
            return switch (number) {
                case 0 -> SEVEN_BIT;
                case 1 -> EIGHT_BIT;
                case 3 -> SIXTEEN_BIT;
                default -> PC_8;
            };
        }

        /** Whether a code prints a character, and is not a control code. */
        public boolean prints(int code) {
            return switch (this) {
                case SEVEN_BIT -> code >= 32 && code <= 127;
                case EIGHT_BIT -> code <= 255 && (code & 127) >= 32;
                case PC_8 -> code <= 255 && SIXTEEN_BIT.prints(code);
                case SIXTEEN_BIT -> code != 0 && (code < 7 || code > 15) && code != 27;
            };
        }
    }

    SymbolSet(int id, String name, Type type) {
        this.id = id;
        this.name = name;
        this.type = type;
    }

    /** The number that PCL and HP-GL/2 give a symbol set: 277 for 8U. */
    public static int id(int number, char letter) {
        return 32 * number + letter - '@';
    }

    /** An ID as PCL writes it: 8U for 277. */
    public static String label(int id) {
        return (id / 32) + String.valueOf((char) ('@' + id % 32));
    }

    /** The set with a {@linkplain #id() number}, if Platen knows it. */
    public static Optional<SymbolSet> byId(int id) {
        return Optional.ofNullable(SymbolSetTable.byId(id));
    }

    /**
     * Finds a set by a name such as {@code PC-8}, {@code CP850} or {@code ISO 646-DE}, or by a PCL ID such as {@code
     * 10U}. Case, spaces and punctuation do not count.
     */
    public static Optional<SymbolSet> named(String name) {
        return Optional.ofNullable(SymbolSetTable.named(name));
    }

    /** Every set that Platen knows. */
    public static List<SymbolSet> all() {
        return SymbolSetTable.all();
    }

    /** A set of one's own. The array gives the Unicode character or {@link #UNDEFINED} of each code from 0. */
    public static SymbolSet of(int id, Type type, int[] codePoints) {
        return new SingleByteSet(id, label(id), type, codePoints.clone());
    }

    /** What a decoder gave, or {@link #UNDEFINED} if that is a control code or stands for an error. */
    static int ifPrintable(char decoded) {
        return decoded == Glyph.UNKNOWN || Character.isISOControl(decoded) || Character.isSurrogate(decoded)
                ? UNDEFINED
                : decoded;
    }

    /** The number by which PCL and HP-GL/2 select this set, such as 277 for 8U. */
    public int id() {
        return id;
    }

    /** The name of the set, such as {@code PC-8}. */
    public String name() {
        return name;
    }

    /** Which of the codes print. */
    public Type type() {
        return type;
    }

    /** The Unicode character of a code, or {@link #UNDEFINED}. A two-byte code is the first byte x 256 + the second. */
    public abstract int codePoint(int code);

    @Override
    public String toString() {
        return name;
    }
}
