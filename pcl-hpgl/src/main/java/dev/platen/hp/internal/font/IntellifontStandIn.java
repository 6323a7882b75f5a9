package dev.platen.hp.internal.font;

import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.syntax.EscapeWriter;
import java.util.Objects;

/** A downloaded Intellifont font. It is selected by its own header, and prints as the closest resident font. */
record IntellifontStandIn(FontHeader header) implements AvailableFont {
    @Override
    public FontRequest traits() {
        return header.traits();
    }

    @Override
    public boolean isBound() {
        return header.isBound();
    }

    @Override
    public boolean supports(SymbolSet symbolSet) {
        return header.supports(symbolSet);
    }

    @Override
    public SelectedFont select(FontRequest request, SymbolSet symbolSet, FontSources sources) {
        AvailableFont closest = FontMatcher.closest(ResidentFont.ALL, traits().withPitch(1), symbolSet);
        return Objects.requireNonNullElse(closest, ResidentFont.ALL.get(0)).select(request, symbolSet, sources);
    }

    @Override
    public void writeDefinition(EscapeWriter pcl) {
        pcl.data(")s", header.bytes());
    }
}
