package dev.platen.barcode;

/**
 * Code 128 (ISO/IEC 15417), with the choice of subsets left to the caller, since it fixes the symbol's width.
 *
 * <p>Data is ISO 8859-1 text in which the constants of this class stand for function and subset characters. Subsets
 * change automatically until the first explicit subset character, and after it only where the data could not be
 * encoded otherwise.
 *
 * @param start the subset to start in, if the data allows
 * @param digitRun how many digits in a row make subset C worth a change
 */
public record Code128(Subset start, int digitRun) {
    /** Function 1. It marks a GS1 symbol in first place, and separates its elements elsewhere. */
    public static final char FNC1 = '\uF001';
    /** Function 2, which tells a scanner to join this symbol's data to the next. */
    public static final char FNC2 = '\uF002';
    /** Function 3, which marks data that programs the scanner. */
    public static final char FNC3 = '\uF003';
    /** Function 4, which adds 128 to the code of the next character. */
    public static final char FNC4 = '\uF004';
    /** Takes the next character from the other of subsets A and B. */
    public static final char SHIFT = '\uF005';
    /** Changes to subset A. */
    public static final char CODE_A = '\uF006';
    /** Changes to subset B. */
    public static final char CODE_B = '\uF007';
    /** Changes to subset C. */
    public static final char CODE_C = '\uF008';

    /** Subset A has control codes and capitals, B has both cases, and C has pairs of digits. */
    public enum Subset {
        /** Control codes, digits, punctuation and capitals. */
        A(CODE_A),
        /** All printable ASCII characters. */
        B(CODE_B),
        /** Pairs of digits. */
        C(CODE_C);

        private final char code;

        Subset(char code) {
            this.code = code;
        }

        /** The character that changes to this subset, or at the start of the data starts in it. */
        public char code() {
            return code;
        }
    }

    /** Table 1 of the standard: three bars and three spaces for each of the values 0 to 105. */
    private static final String PATTERNS = """
            212222222122222221121223121322131222122213122312132212221213221312231212112232122132122231113222\
            123122123221223211221132221231213212223112312131311222321122321221312212322112322211212123212321\
            232121111323131123131321112313132113132311211313231113231311112133112331132131113123113321133121\
            313121211331231131213113213311213131311123311321331121312113312311332111314111221411431111111224\
            111422121124121421141122141221112214112412122114122411142112142211241211221114413111241112134111\
            111242121142121241114212124112124211411212421112421211212141214121412121111143111341131141114113\
            114311411113411311113141114131311141411131211412211214211232""";

    private static final String STOP = "2331112";
    private static final int ELEMENTS = 6;
    private static final int CHECK_MODULUS = 103;

    /** Encodes data. Data that opens with FNC1 gives a GS1-128 symbol. */
    public BarPattern encode(String data) throws BarcodeDataException {
        DataRules.requireAtMost(Symbology.CODE_128, data, DataRules.MAX_LINEAR_LENGTH);
        Code128Values values = new Code128Values(this, data);
        StringBuilder sizes = new StringBuilder(ELEMENTS * values.count() + 16);
        int sum = values.get(0);
        for (int i = 0; i < values.count(); i++) {
            append(sizes, values.get(i));
            sum += i * values.get(i);
        }
        append(sizes, sum % CHECK_MODULUS);
        String scanned = values.scanned();
        Symbology symbology = values.isGs1() ? Symbology.GS1_128 : Symbology.CODE_128;
        return new BarPattern(symbology, scanned, BarPattern.sizes(sizes.append(STOP)));
    }

    static boolean isSubsetCode(char c) {
        return c == CODE_A || c == CODE_B || c == CODE_C;
    }

    private static void append(StringBuilder sizes, int value) {
        sizes.append(PATTERNS, ELEMENTS * value, ELEMENTS * (value + 1));
    }
}
