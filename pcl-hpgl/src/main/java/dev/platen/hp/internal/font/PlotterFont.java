package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.StickFont;
import dev.platen.font.SymbolSet;
import dev.platen.page.Units;

/** HP-GL/2's Stick font, which takes on whatever spacing, size, posture and weight is asked of it. */
record PlotterFont(FontRequest traits) implements AvailableFont {
    /** Typefaces 49 and 50 are a pen plotter's drafting and fixed-arc fonts. */
    private static final int FIXED_ARC = 50;

    private static final double ITALIC_SLANT = 0.25;
    private static final SelectedFont.Metrics METRICS =
            new SelectedFont.Metrics(StickFont.CELL_WIDTH, SelectedFont.Metrics.USUAL_UNDERLINE);

    static boolean has(int typeface) {
        return typeface >= FontRequest.STICK && typeface <= FIXED_ARC;
    }

    @Override
    public boolean isStick() {
        return true;
    }

    @Override
    public boolean supports(SymbolSet symbolSet) {
        return ResidentFont.ALL.get(0).supports(symbolSet);
    }

    @Override
    public SelectedFont select(FontRequest request, SymbolSet symbolSet, FontSources sources) {
        Face face = traits.proportional() ? StickFont.proportional() : StickFont.fixed();
        double height = request.height() * Units.POINT;
        double width = traits.proportional() ? height : METRICS.size(request, false);
        Font font = new Font(face, width, height, traits.isItalic() ? ITALIC_SLANT : 0, 0);
        return new SelectedFont(this, request, sources.characters(face, symbolSet), symbolSet.type(), font, METRICS);
    }
}
