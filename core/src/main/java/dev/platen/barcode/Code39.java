package dev.platen.barcode;

/** Code 39 (ISO/IEC 16388). The gap between characters is one narrow space. */
public final class Code39 {
    /** The characters in the order of their check values. */
    private static final String ALPHABET = DataRules.DIGITS + DataRules.LETTERS + "-. $/+%";

    /** The characters in four decades; each decade has its own wide space, and each place in it two wide bars. */
    private static final String DECADES = "UVWXYZ-. *1234567890ABCDEFGHIJKLMNOPQRST";

    /** The characters with no wide bar, in the order of the one space that is narrow. */
    private static final String WIDE_SPACES = "%+/$";

    /** Table A.2 of the standard: the shift and the letter that stand for each ASCII code, or a space and itself. */
    private static final String FULL_ASCII = """
            %U$A$B$C$D$E$F$G$H$I$J$K$L$M$N$O$P$Q$R$S$T$U$V$W$X$Y$Z%A%B%C%D%E\
              /A/B/C/D/E/F/G/H/I/J/K/L - ./O 0 1 2 3 4 5 6 7 8 9/Z%F%G%H%I%J\
            %V A B C D E F G H I J K L M N O P Q R S T U V W X Y Z%K%L%M%N%O\
            %W+A+B+C+D+E+F+G+H+I+J+K+L+M+N+O+P+Q+R+S+T+U+V+W+X+Y+Z%P%Q%R%S%T""";

    /** The five bars of the digits 1 to 9 and 0, as in the 2 of 5 codes. */
    private static final String TWO_OF_FIVE = "21112121122211111212212111221111122211211212111221";

    private Code39() {}

    /** Encodes the 43 characters of the standard set, with or without the modulo 43 check character. */
    public static BarPattern standard(String data, boolean check) throws BarcodeDataException {
        DataRules.requireAmong(Symbology.CODE_39, data, ALPHABET);
        return encode(data, data, check);
    }

    /**
     * Encodes ASCII as pairs of characters. Data within the standard set is left as it is unless {@code always} is
     * set, since a scanner that does not expect pairs must still read {@code $}, {@code /}, {@code +} and {@code %}.
     */
    public static BarPattern fullAscii(String data, boolean check, boolean always) throws BarcodeDataException {
        DataRules.requireUpTo(Symbology.CODE_39, data, 0x7F);
        StringBuilder pairs = new StringBuilder();
        boolean needsPairs = always;
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            needsPairs |= ALPHABET.indexOf(c) < 0;
            pairs.append(FULL_ASCII, FULL_ASCII.charAt(2 * c) == ' ' ? 2 * c + 1 : 2 * c, 2 * c + 2);
        }
        return encode(data, needsPairs ? pairs.toString() : data, check);
    }

    private static BarPattern encode(String data, String characters, boolean check) throws BarcodeDataException {
        DataRules.requireAtMost(Symbology.CODE_39, data, DataRules.MAX_LINEAR_LENGTH);
        String checkCharacter = check ? checkCharacter(characters) : "";
        String framed = "*" + characters + checkCharacter + "*";
        StringBuilder sizes = new StringBuilder(10 * framed.length());
        for (int i = 0; i < framed.length(); i++) {
            append(sizes, framed.charAt(i));
        }
        sizes.setLength(sizes.length() - 1);
        String scanned = data + checkCharacter;
        return new BarPattern(Symbology.CODE_39, scanned, BarPattern.sizes(sizes));
    }

    private static String checkCharacter(String characters) {
        int sum = CheckDigits.sumOfValues(characters, ALPHABET);
        return String.valueOf(ALPHABET.charAt(sum % ALPHABET.length()));
    }

    /** Appends five bars, each with the space after it; the last space is the gap before the next character. */
    private static void append(StringBuilder sizes, char c) {
        int place = DECADES.indexOf(c);
        for (int bar = 0; bar < 5; bar++) {
            boolean wideSpace = place < 0 ? bar < 4 && bar != WIDE_SPACES.indexOf(c) : bar == place / 10;
            sizes.append(place < 0 ? '1' : TWO_OF_FIVE.charAt(5 * (place % 10) + bar));
            sizes.append(wideSpace ? '2' : '1');
        }
    }
}
