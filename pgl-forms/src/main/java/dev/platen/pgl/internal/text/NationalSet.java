package dev.platen.pgl.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * The sets of ISET 1 to 11, which put national letters in place of some of ASCII. They are Printronix's own and differ
 * from those of ISO 646 (IGP/PGL Technical Reference, table 22).
 */
public enum NationalSet {
    // One character for each of CharacterSet.REPLACEABLE: !"#$%&@[\]^`{|}~
    GERMAN("!\"#$%&§ÄÖÜ^`äöüß", ""),
    SWEDISH("!\"#¤%&ÉÄÖÅÜéäöåü", ""),
    DANISH("!\"#$%&@ÆØÅ°`æøå~", ""),
    NORWEGIAN("!\"#¤%&ÉÆØÅÜéæøåü", ""),
    FINNISH("!\"#¤%&@ÄÖÅ^`äöåü", ""),
    ENGLISH("!\"£$%&@[\\]^`{|}~", ""),
    DUTCH("!\"£$%&@[Ĳ]^`{ĳ}~", "\\|"),
    FRENCH("!\"#$%&àûç§ôêéùèî", ""),
    SPANISH("!\"#$%&@ÃÑÕ¡`ãñõ¿", "#$@"),
    ITALIAN("!\"#$%&§°é]^ùàòèì", "\\]^"),
    TURKISH("!\"#$%&@[ÖÜ^`{öü~", "!\"#$%&@[^`{~");

    private final String replacements;
    private final String unconfirmed;

    NationalSet(String replacements, String unconfirmed) {
        this.replacements = replacements;
        this.unconfirmed = unconfirmed;
    }

    /** The set that ISET selects with a number, or null if the number is not that of a national set. */
    static @Nullable NationalSet numbered(int number) {
        return number >= 1 && number <= values().length ? values()[number - 1] : null;
    }

    /** What prints for each of the replaceable characters, in their order. */
    String replacements() {
        return replacements;
    }

    /** Whether the manual leaves open what prints for this ASCII character. */
    boolean isUnconfirmed(char ascii) {
        return unconfirmed.indexOf(ascii) >= 0;
    }
}
