package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.FittedFace;
import dev.platen.font.Font;
import dev.platen.font.FontLibrary;
import dev.platen.font.Glyph;
import dev.platen.font.MicrFace;
import dev.platen.font.ResidentFamily;
import dev.platen.font.SymbolSet;
import org.jspecify.annotations.Nullable;

/**
 * A font that a printer would have on a cartridge, and that prints only when a job asks for it: OCR-A, OCR-B, an East
 * Asian font, or the user's substitute for a typeface that is not resident.
 */
record InstalledFont(FontRequest traits, Face face) implements AvailableFont {
    private static final int OCR_A_SET = SymbolSet.id(0, 'O');
    private static final int OCR_B_SET = SymbolSet.id(1, 'O');

    /** The Latin letters of an East Asian font, which are half an em wide. */
    private record HalfWidth(double capHeight, double xHeight, double descender, double extraWeight)
            implements FittedFace.Metrics {
        static final Face FACE =
                new FittedFace("Half-Width", ResidentFamily.MONO.regular(), new HalfWidth(0.72, 0.53, 0.16, 0));

        @Override
        public double advance(int codePoint) {
            return 0.5;
        }
    }

    /** The font that a request's typeface or symbol set calls for, or null if it calls for none. */
    static @Nullable AvailableFont calledFor(FontRequest request, SymbolSet symbolSet, FontSources sources) {
        if (MicrFont.INSTANCE.supports(symbolSet)) {
            return MicrFont.INSTANCE;
        }
        if (ResidentGlyphs.script(symbolSet) != null) {
            return new InstalledFont(request.withProportional(true), HalfWidth.FACE);
        }
        FontLibrary.Installed ocr = ocr(request.typeface(), symbolSet.id());
        if (ocr != null) {
            Face face = sources.installed(ocr);
            if (face == null) {
                sources.reportAbsent(ocr);
            }
            return new InstalledFont(
                    request.withProportional(false), face != null ? face : ResidentFamily.MONO.regular());
        }
        Face substitute = sources.substitute(request);
        if (substitute instanceof MicrFace) {
            return MicrFont.INSTANCE;
        }
        return substitute == null ? null : new InstalledFont(request, substitute);
    }

    /** HP numbers the two typefaces 104 and 110; barcode cartridges use 23584 and 23590. */
    private static FontLibrary.@Nullable Installed ocr(int typeface, int symbolSet) {
        int family = FontMatcher.family(typeface);
        if (symbolSet == OCR_A_SET || family == 104 || typeface == 23_584) {
            return FontLibrary.Installed.OCR_A;
        }
        return symbolSet == OCR_B_SET || family == 110 || typeface == 23_590 ? FontLibrary.Installed.OCR_B : null;
    }

    @Override
    public boolean supports(SymbolSet symbolSet) {
        return true;
    }

    @Override
    public SelectedFont select(FontRequest request, SymbolSet symbolSet, FontSources sources) {
        Glyph measure = face.glyph(traits.proportional() ? ' ' : '0');
        double pitch = measure == null || measure.advance() <= 0 ? 0.5 : measure.advance();
        SelectedFont.Metrics metrics = new SelectedFont.Metrics(pitch, SelectedFont.Metrics.USUAL_UNDERLINE);
        Font font = Font.of(face, metrics.size(request, traits.proportional()));
        return new SelectedFont(this, request, sources.characters(face, symbolSet), symbolSet.type(), font, metrics);
    }
}
