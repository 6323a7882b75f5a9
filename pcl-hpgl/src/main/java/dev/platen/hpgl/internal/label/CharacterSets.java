package dev.platen.hpgl.internal.label;

import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.spi.CommandException;
import java.util.List;

/** The numbered character sets of HP-GL/1's CS and CA. */
public final class CharacterSets {
    /**
     * For sets 1 to 5, pairs of an ASCII character and what takes its place. An accent goes on the letter before it.
     */
    private static final List<String> REPLACEMENTS = List.of(
            "\\√^↑{π|⊢}→",
            "#£'\u0301\\ç^\u0302`\u0300{\u0308|\u030a}\u0308~'",
            "#£[Ø\\Æ]ø^æ{\u0308|\u030a}\u0308~\u030a",
            "#¿'\u0301\\¡^\u0302{\u0303|\u0303}\u0303~\u0303",
            "A□B○C△D+E×F◇G↑H⊼IƵJYK¤L✳M⧖N|O✡P–Q╵a∩b⊃c⊂d∪e‾f≡g≅h≈i~j≤k≥l≠mΔnΠoΣp±q∓r→s↑t←u↓v∫w÷x*y∇z°");

    /** The PCL IDs of sets 30 to 39. */
    private static final String ISO_SETS = "3S0S0D1G0F1E0I2S4S1D";

    private static final int FIRST_ISO_SET = 30;
    private static final int LAST_SET = 59;
    private static final int KATAKANA = 8;

    private CharacterSets() {}

    /** A font with another set. Sets come in tens, and those from 10 and from 40 are spaced proportionally. */
    public static FontDefinition designate(FontDefinition font, int set) {
        int digit = set % 10;
        if (set < -1 || set > LAST_SET || (set < FIRST_ISO_SET && digit == KATAKANA)) {
            throw new CommandException("character set " + set + " is not supported");
        }
        int symbolSet = set < 0 ? FontDefinition.DOWNLOADED : symbolSet(set);
        FontRequest request = font.request().withSymbolSet(symbolSet).withProportional(set / 10 % 3 == 1);
        boolean ascii = symbolSet == SymbolSet.ROMAN_8;
        return new FontDefinition(request, FontDefinition.BY_ATTRIBUTES, !ascii, ascii ? digit : 0, font.penWeight());
    }

    /** The Unicode character of an ASCII code in a set from 0 to 5. */
    static int character(int set, int code) {
        String pairs = set == 0 ? "" : REPLACEMENTS.get(set - 1);
        for (int i = 0; i < pairs.length(); i += 2) {
            if (pairs.charAt(i) == code) {
                return pairs.charAt(i + 1);
            }
        }
        return code;
    }

    private static int symbolSet(int set) {
        int digit = set % 10;
        if (set >= FIRST_ISO_SET) {
            return SymbolSet.id(ISO_SETS.charAt(2 * digit) - '0', ISO_SETS.charAt(2 * digit + 1));
        }
        return switch (digit) {
            case 6 -> SymbolSet.id(0, 'K');
            case 7 -> SymbolSet.id(0, 'E');
            case 9 -> SymbolSet.id(2, 'U');
            default -> SymbolSet.ROMAN_8;
        };
    }
}
