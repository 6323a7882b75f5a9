package dev.platen.spi.text;

import java.nio.charset.Charset;

/** The code pages that text of an unknown encoding is tried in, the likeliest first. */
enum CodePage {
    WINDOWS_WESTERN("windows-1252", Alphabet.WESTERN),
    DOS_US("IBM437", Alphabet.WESTERN),
    DOS_WESTERN("IBM850", Alphabet.WESTERN),
    WINDOWS_TURKISH("windows-1254", Alphabet.TURKISH),
    WINDOWS_CENTRAL("windows-1250", Alphabet.CENTRAL),
    DOS_CENTRAL("IBM852", Alphabet.CENTRAL),
    WINDOWS_CYRILLIC("windows-1251", Alphabet.CYRILLIC),
    DOS_CYRILLIC("IBM866", Alphabet.CYRILLIC);

    /** The small letters above ASCII that a group of languages has in common use. */
    private static final class Alphabet {
        static final String WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ";
        static final String CENTRAL = "áâäăąćčçďđéěęíîĺľłńňóôöőŕřśšşßťţúůüűýźžż";
        static final String TURKISH = "âçğıiîöşûü";
        static final String CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєії";
    }

    private final String charsetName;
    private final String alphabet;

    CodePage(String charsetName, String alphabet) {
        this.charsetName = charsetName;
        this.alphabet = alphabet;
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    boolean isWestern() {
        return alphabet.equals(Alphabet.WESTERN);
    }

    boolean isCyrillic() {
        return alphabet.equals(Alphabet.CYRILLIC);
    }

    int oddities(String reading) {
        return Oddities.count(reading, alphabet);
    }
}
