package dev.platen.hpgl.internal.label;

import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hp.internal.font.SelectedFont;

/** The standard and the alternate font, and which of them is selected. A new instance has the defaults. */
public final class LabelFonts {
    private FontDefinition standard = FontDefinition.DEFAULT;
    private FontDefinition alternate = FontDefinition.DEFAULT;
    public boolean alternateSelected;

    /** Whether SB lets labels use bitmap fonts. */
    public boolean bitmaps;

    /** Takes all the settings of another instance. */
    public void copyFrom(LabelFonts other) {
        standard = other.standard;
        alternate = other.alternate;
        alternateSelected = other.alternateSelected;
        bitmaps = other.bitmaps;
    }

    public FontDefinition definition(boolean ofAlternate) {
        return ofAlternate ? alternate : standard;
    }

    public FontDefinition selected() {
        return definition(alternateSelected);
    }

    public void define(boolean ofAlternate, FontDefinition definition) {
        if (ofAlternate) {
            alternate = definition;
        } else {
            standard = definition;
        }
    }

    /** FI and FN. The font's attributes become the definition's, and a bitmap font turns SB on. */
    public void defineById(boolean ofAlternate, int id, PrinterFonts fonts) {
        SelectedFont font = fonts.selectById(id, definition(ofAlternate).request());
        if (font != null) {
            define(ofAlternate, new FontDefinition(font.request(), id, true, 0, false));
            bitmaps |= !font.isScalable();
        }
    }

    /** The font that comes closest to the selected definition. */
    public SelectedFont select(PrinterFonts fonts) {
        FontDefinition definition = selected();
        FontRequest request = definition.request();
        if (definition.id() != FontDefinition.BY_ATTRIBUTES && fonts.softFonts().contains(definition.id())) {
            SelectedFont font = fonts.selectById(definition.id(), request);
            if (font != null && (bitmaps || font.isScalable())) {
                return font;
            }
        }
        if (request.symbolSet() == FontDefinition.DOWNLOADED) {
            request = request.withSymbolSet(SymbolSet.ROMAN_8).withTypeface(FontRequest.STICK);
        }
        return fonts.selectForLabel(request, bitmaps);
    }
}
