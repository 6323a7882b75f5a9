package dev.platen.pgl.internal.text;

import dev.platen.font.SymbolSet;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.syntax.Reporter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A choice made with ISET. Bytes above ASCII that nothing explains are left to the job's decoder.
 *
 * @param codePage the table for bytes above ASCII
 * @param national a set that replaces some of ASCII
 * @param userSet the number of a USET that does the same, or 0
 */
public record CharacterSet(
        Width width, @Nullable SymbolSet codePage, @Nullable NationalSet national, int userSet) {
    public static final CharacterSet ASCII = new CharacterSet(Width.ONE_BYTE, null, null, 0);

    /** The printer's number for a malformed ISET. */
    public static final int BAD_ISET = 150;

    /** The characters that national and user sets may replace. */
    public static final String REPLACEABLE = "!\"#$%&@[\\]^`{|}~";

    public static final int USER_SETS = 8;

    private static final int FIRST_USER_SET = 24;
    private static final char UNDEFINED = '\uFFFD';
    private static final int ASCII_CODES = 0x80;
    private static final int FIRST_OF_THREE_UTF8_BYTES = 0x800;

    /** How many bytes make a character. */
    public enum Width {
        ONE_BYTE,
        TWO_BYTE,
        UTF_8
    }

    /** The set that an ISET parameter or a SYMSET item selects. */
    public static CharacterSet parse(String written, Parameters line) {
        String name = written.replace("'", "").replace("\"", "").replace("-", "");
        if (name.equals("UTF8")) {
            return new CharacterSet(Width.UTF_8, null, null, 0);
        }
        int number = line.integer("the character set", name, 0, Parameters.MAX_NUMBER);
        String table = tableName(number);
        NationalSet national = NationalSet.numbered(number);
        if (table != null || national != null) {
            SymbolSet codePage = table == null ? null : SymbolSet.named(table).orElseThrow();
            return new CharacterSet(Width.ONE_BYTE, codePage, national, 0);
        } else if (number >= FIRST_USER_SET && number < FIRST_USER_SET + USER_SETS) {
            return new CharacterSet(Width.ONE_BYTE, null, null, number - FIRST_USER_SET + 1);
        } else if (number < FIRST_USER_SET) {
            return ASCII;
        }
        throw new PglException(PglCode.UNSUPPORTED, "Platen has no table for character set " + Quote.of(written));
    }

    private static @Nullable String tableName(int number) {
        return switch (number) {
            case 12 -> "CP437";
            case 13 -> "CP850";
            case 37, 309 -> "ISO 8859-1";
            case 301 -> "CP852";
            case 306 -> "CP1250";
            case 406 -> "CP851";
            case 612 -> "CP853";
            case 615 -> "CP857";
            default -> null;
        };
    }

    /** This set as a TWOBYTE block uses it. */
    public CharacterSet twoByte() {
        return width == Width.UTF_8 ? this : new CharacterSet(Width.TWO_BYTE, null, national, userSet);
    }

    /** The characters that bytes stand for, before any of ASCII is {@linkplain #substitute replaced}. */
    public String decode(String bytes, Encoding encoding) {
        SymbolSet table = table(encoding);
        if (isAscii(bytes) && (table == null || table.type() != SymbolSet.Type.SEVEN_BIT)) {
            return bytes;
        } else if (encoding.saved() == null && table != null) {
            return decode(bytes, table);
        } else if (encoding.saved() == null && width == Width.TWO_BYTE && !isAsianUtf8(bytes)) {
            return decode(bytes, usualTable());
        }
        return encoding.decoder().decode(Encoding.bytes(bytes));
    }

    /** The bytes that print a text on a printer, or null if the set lacks one of its characters. */
    public @Nullable String encode(String text, Encoding encoding) {
        SymbolSet table = table(encoding);
        if (width == Width.UTF_8) {
            return Encoding.oneByteEach(text.getBytes(StandardCharsets.UTF_8));
        } else if (table == null && isAscii(text)) {
            return text;
        }
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int position = national == null ? -1 : national.replacements().indexOf(text.charAt(i));
            int code = position >= 0
                    ? REPLACEABLE.charAt(position)
                    : code(text.charAt(i), table == null ? usualTable() : table);
            if (code < 0) {
                return null;
            } else if (code > 0xFF) {
                bytes.append((char) (code >> 8));
            }
            bytes.append((char) (code & 0xFF));
        }
        return bytes.toString();
    }

    /** The text with the replacements of a national set, or of one of these user sets. */
    public String substitute(String text, Map<String, UserSet> userSets, Reporter reporter, Location location) {
        UserSet user = userSet == 0 ? null : userSets.get(Integer.toString(userSet));
        String replacements = user != null ? user.replacements() : national != null ? national.replacements() : null;
        if (replacements == null) {
            return text;
        }
        char[] characters = text.toCharArray();
        boolean reported = false;
        for (int i = 0; i < characters.length; i++) {
            char sent = characters[i];
            int position = REPLACEABLE.indexOf(sent);
            characters[i] = position < 0 ? sent : replacements.charAt(position);
            if (!reported && national != null && national.isUnconfirmed(sent)) {
                reported = true;
                reporter.report(
                        PglCode.UNCONFIRMED_CHARACTER,
                        location,
                        "what this national set prints for " + sent + " is not known (a USET can state it); "
                                + characters[i] + " stands in");
            }
        }
        return new String(characters);
    }

    private @Nullable SymbolSet table(Encoding encoding) {
        SymbolSet panel = encoding.panel();
        boolean panelFits = panel != null
                && (width == Width.ONE_BYTE || (width == Width.TWO_BYTE && panel.type() == SymbolSet.Type.SIXTEEN_BIT));
        return codePage == null && panelFits ? panel : codePage;
    }

    private SymbolSet usualTable() {
        return SymbolSet.named(width == Width.TWO_BYTE ? "GBK" : "Windows-1252").orElseThrow();
    }

    private static String decode(String bytes, SymbolSet table) {
        StringBuilder text = new StringBuilder(bytes.length());
        for (int i = 0; i < bytes.length(); i++) {
            int code = bytes.charAt(i);
            if (code > ASCII_CODES && table.type() == SymbolSet.Type.SIXTEEN_BIT && i + 1 < bytes.length()) {
                code = code << 8 | bytes.charAt(++i);
            }
            int character = characterOf(code, table);
            text.appendCodePoint(character == SymbolSet.UNDEFINED ? UNDEFINED : character);
        }
        return text.toString();
    }

    private static int code(char character, SymbolSet table) {
        int codes = table.type() == SymbolSet.Type.SIXTEEN_BIT ? 0x10000 : 0x100;
        for (int code = ' '; code < codes; code++) {
            if (characterOf(code, table) == character) {
                return code;
            }
        }
        return -1;
    }

    /** PCL's tables give pictures to control codes and curl the quotes; PGL does neither. */
    private static int characterOf(int code, SymbolSet table) {
        boolean replaced = table.type() == SymbolSet.Type.SEVEN_BIT && REPLACEABLE.indexOf(code) >= 0;
        return code < ASCII_CODES && !replaced ? code : table.codePoint(code);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= ASCII_CODES) {
                return false;
            }
        }
        return true;
    }

    /** Many pairs of GBK bytes are a two-byte character of UTF-8 by chance, but Chinese in UTF-8 takes three bytes. */
    private static boolean isAsianUtf8(String bytes) {
        String text = new String(Encoding.bytes(bytes), StandardCharsets.UTF_8);
        return text.indexOf(UNDEFINED) < 0 && text.chars().anyMatch(c -> c >= FIRST_OF_THREE_UTF8_BYTES);
    }
}
