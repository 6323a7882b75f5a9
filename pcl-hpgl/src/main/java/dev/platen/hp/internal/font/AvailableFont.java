package dev.platen.hp.internal.font;

import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.syntax.EscapeWriter;

/** A font that selection can choose. */
interface AvailableFont {
    /** What the font is. Its pitch and height count only if it does not scale, and its symbol set if it is bound. */
    FontRequest traits();

    default boolean isScalable() {
        return true;
    }

    /** Whether the font has one symbol set of its own. */
    default boolean isBound() {
        return false;
    }

    /** See {@link SelectedFont#hasExactPitch()}. */
    default boolean hasExactPitch() {
        return false;
    }

    /** Whether this is HP-GL/2's Stick font, which is drawn with the pen. */
    default boolean isStick() {
        return false;
    }

    boolean supports(SymbolSet symbolSet);

    /** The font at the size of a request, in a symbol set that it supports. */
    SelectedFont select(FontRequest request, SymbolSet symbolSet, FontSources sources);

    /** Writes the commands that give this font the current font ID. One of the printer's own is selected and copied. */
    default void writeDefinition(EscapeWriter pcl) {
        FontRequest own = traits();
        String size = isScalable() ? "" : own.pitch() + "h" + own.height() + "v";
        pcl.command("(" + SymbolSet.label(isBound() ? own.symbolSet() : SymbolSet.ROMAN_8))
                .command("(s" + (own.proportional() ? 1 : 0) + "p" + size + own.style() + "s" + own.weight() + "b"
                        + own.typeface() + "T")
                .command("*c6F")
                .command("(3@");
    }
}
