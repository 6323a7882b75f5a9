package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.MicrFace;
import dev.platen.font.SymbolSet;

/** The E-13B font of a cheque printer. Banks read it at one size only, so it ignores the size that is asked. */
final class MicrFont implements AvailableFont {
    static final int SYMBOL_SET = SymbolSet.id(10, 'O');
    /** The font ID under which Source Technologies' printers keep it. */
    static final int ID = 30_802;

    static final MicrFont INSTANCE = new MicrFont();

    private static final FontRequest TRAITS = new FontRequest(SYMBOL_SET, false, 8, 8, 0, 7, 360);
    /** An eighth of an inch, in ems of 12 points. */
    private static final double PITCH = 0.75;

    private MicrFont() {}

    @Override
    public FontRequest traits() {
        return TRAITS;
    }

    @Override
    public boolean isBound() {
        return true;
    }

    @Override
    public boolean hasExactPitch() {
        return true;
    }

    @Override
    public boolean supports(SymbolSet symbolSet) {
        return symbolSet.id() == SYMBOL_SET;
    }

    @Override
    public SelectedFont select(FontRequest request, SymbolSet symbolSet, FontSources sources) {
        Face face = MicrFace.face();
        return new SelectedFont(
                this,
                request,
                sources.characters(face, symbolSet),
                symbolSet.type(),
                Font.of(face, MicrFace.SIZE),
                new SelectedFont.Metrics(PITCH, SelectedFont.Metrics.USUAL_UNDERLINE));
    }
}
