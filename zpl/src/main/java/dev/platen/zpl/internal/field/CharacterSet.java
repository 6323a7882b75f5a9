package dev.platen.zpl.internal.field;

import dev.platen.font.Glyph;
import dev.platen.spi.text.TextDecoder;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The encoding of field data, as {@code ^CI} selects it.
 *
 * @param number its number in {@code ^CI}
 * @param remapped from a byte of the data to the byte whose character prints for it
 */
public record CharacterSet(int number, Charset charset, Map<Character, Character> remapped) {
    private static final int PLAIN_850 = 13;
    private static final int MAX_NUMBER = 36;
    private static final Charset CODE_PAGE_850 = Charset.forName("IBM850");

    public static final CharacterSet DEFAULT = new CharacterSet(0, CODE_PAGE_850, Map.of());
    public static final CharacterSet UTF_8 = new CharacterSet(28, StandardCharsets.UTF_8, Map.of());

    /** The characters that sets 0 to 12 replace, and what each set prints for them. */
    private static final String REPLACED = "#@[\\]^`{|}~";

    private static final List<String> NATIONAL = List.of(
            "#@[¢]^`{|}~",
            "#@⅓¢⅔^`¼½¾~",
            "£@[¢]^`{|}~",
            "ƒ§[Ĳ]^`{ĳ}~",
            "#@ÆØÅ^`æøå~",
            "ÜÉÄÖÅÜéäöåü",
            "#§ÄÖÜ^`äöüß",
            "£à[ç]^`é|ùè",
            "#àâçêîôéùèû",
            "£§[çé^ùàòèì",
            "#§¡Ñ¿^`{ñç~",
            "£ÉÄÖÜ^äëïöü",
            "#@[¥]^`{|}~");

    /** Zebra's code page 850 has the euro sign in place of this control code. */
    private static final char EURO_BYTE = 21;

    /**
     * The set with a number, if Platen knows it.
     *
     * @param asianTable the name of the table that {@code ^SE} has selected for the Asian sets, or empty
     */
    public static Optional<CharacterSet> numbered(int number, String asianTable, Map<Character, Character> remapped) {
        String name = switch (number) {
            case 14, 24, 26 -> asianEncoding(asianTable);
            case 15 -> "Shift_JIS";
            case 16 -> asianTable.startsWith("GB") ? "GB18030" : "EUC-JP";
            case 17, 29 -> "UTF-16BE";
            case 27 -> "windows-1252";
            case 28 -> "UTF-8";
            case 30 -> "UTF-16LE";
            case 31 -> "windows-1250";
            case 33 -> "windows-1251";
            case 34 -> "windows-1253";
            case 35 -> "windows-1254";
            case 36 -> "windows-1255";
            default -> number <= PLAIN_850 ? CODE_PAGE_850.name() : null;
        };
        return name == null || !Charset.isSupported(name)
                ? Optional.empty()
                : Optional.of(new CharacterSet(
                        number, Charset.forName(name), number <= PLAIN_850 ? Map.copyOf(remapped) : Map.of()));
    }

    /** The set that reads an encoding, if there is one. */
    public static Optional<CharacterSet> of(Charset charset) {
        return IntStream.rangeClosed(PLAIN_850, MAX_NUMBER)
                .mapToObj(number -> numbered(number, "", Map.of()))
                .flatMap(Optional::stream)
                .filter(set -> set.charset.equals(charset))
                .findFirst();
    }

    /** The character that a backslash in the data gives, which starts the escapes of a field block. */
    public char backslash() {
        return number < PLAIN_850 ? national('\\') : '\\';
    }

    /** The command that selects this set. */
    public String command() {
        StringBuilder command = new StringBuilder("^CI").append(number);
        new TreeMap<>(remapped).forEach((sent, shown) -> command.append("," + (int) shown + "," + (int) sent));
        return command.toString();
    }

    private static String asianEncoding(String table) {
        if (table.startsWith("BIG5")) {
            return "Big5-HKSCS";
        } else if (table.startsWith("UHANGUL") || table.startsWith("KS")) {
            return "x-windows-949";
        }
        return table.contains("JIS") ? "Shift_JIS" : "GB18030";
    }

    String decode(String data, Reporter reporter) {
        byte[] bytes = data.getBytes(StandardCharsets.ISO_8859_1);
        if (charset.equals(CODE_PAGE_850)) {
            return decodeCodePage850(bytes, reporter);
        }
        String text = new String(bytes, charset);
        if (text.indexOf(Glyph.UNKNOWN) >= 0) {
            String outcome = "a replacement character stands for them";
            if (charset.equals(StandardCharsets.UTF_8)) {
                text = new TextDecoder(charset).decode(bytes);
                outcome = "they are read in the likeliest code page";
            }
            reporter.report(ZplCode.ENCODING, "some bytes of the field are not " + charset + "; " + outcome);
        }
        return text.equals(data) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private String decodeCodePage850(byte[] bytes, Reporter reporter) {
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        if (asUtf8.length() < bytes.length && asUtf8.indexOf(Glyph.UNKNOWN) < 0) {
            reporter.report(
                    ZplCode.ENCODING,
                    "\"" + asUtf8 + "\" looks like UTF-8, which needs ^CI28;"
                            + " it is read as code page 850, as a printer reads it");
        }
        for (int i = 0; i < bytes.length && !remapped.isEmpty(); i++) {
            char sent = (char) (bytes[i] & 0xFF);
            bytes[i] = (byte) (char) remapped.getOrDefault(sent, sent);
        }
        char[] text = new String(bytes, charset).toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] == EURO_BYTE ? '€' : national(text[i]);
        }
        return new String(text);
    }

    private char national(char character) {
        int column = number < PLAIN_850 ? REPLACED.indexOf(character) : -1;
        return column < 0 ? character : NATIONAL.get(number).charAt(column);
    }
}
