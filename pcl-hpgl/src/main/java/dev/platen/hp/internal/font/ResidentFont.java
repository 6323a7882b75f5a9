package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.FittedFace;
import dev.platen.font.Font;
import dev.platen.font.MicrFace;
import dev.platen.font.ResidentFamily;
import dev.platen.font.SymbolSet;
import dev.platen.page.Box;
import dev.platen.page.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the printer's own fonts: a row of {@code resident-fonts.txt}. Shared by the whole process. */
final class ResidentFont implements AvailableFont, FittedFace.Metrics {
    /** In the order in which they win a tie. */
    static final List<ResidentFont> ALL = read();

    private static final int LINE_PRINTER = 0;
    private static final int POSTSCRIPT_COURIER = 24579;
    private static final int AGFA = 1;
    private static final int DINGBATS = SymbolSet.id(14, 'L');
    private static final int POSTSCRIPT_DINGBATS = SymbolSet.id(10, 'L');

    /** The sets that hold no text, which only fonts of their own have: Symbol, Wingdings, Dingbats and E-13B. */
    private static final List<Integer> PICTURE_SETS =
            List.of(SymbolSet.id(19, 'M'), SymbolSet.id(579, 'L'), DINGBATS, POSTSCRIPT_DINGBATS, MicrFont.SYMBOL_SET);

    private final String[] row;
    private final FontRequest traits;
    private final Map<Face, Face> fitted = new HashMap<>();
    private volatile @Nullable ResidentMetrics loadedMetrics;

    private ResidentFont(String[] row) {
        this.row = row;
        traits = new FontRequest(number(4), number(5) == 0, 50.0 / 3, 8.5, number(2), number(3), number(1));
    }

    private static List<ResidentFont> read() {
        List<ResidentFont> fonts = new ArrayList<>();
        for (String[] row : ResourceTable.rows("resident-fonts.txt")) {
            fonts.add(new ResidentFont(row));
        }
        return List.copyOf(fonts);
    }

    private int number(int column) {
        return Integer.parseInt(row[column]);
    }

    private double ems(int column) {
        return number(column) / 10_000.0;
    }

    @Override
    public FontRequest traits() {
        return traits;
    }

    /** Line Printer is a bitmap font on the printer, so it comes in one size. */
    @Override
    public boolean isScalable() {
        return traits.typeface() != LINE_PRINTER;
    }

    @Override
    public boolean isBound() {
        return traits.symbolSet() != 0;
    }

    @Override
    public boolean supports(SymbolSet symbolSet) {
        if (isBound()) {
            return traits.symbolSet() == (symbolSet.id() == POSTSCRIPT_DINGBATS ? DINGBATS : symbolSet.id());
        }
        if (!isScalable()) {
            // The PC and ISO Latin sets end in U and N; Line Printer has no Windows, publishing or math set.
            String label = SymbolSet.label(symbolSet.id());
            return (symbolSet.type() == SymbolSet.Type.SEVEN_BIT && symbolSet.id() != MicrFont.SYMBOL_SET)
                    || label.endsWith("N")
                    || (label.endsWith("U") && !symbolSet.name().startsWith("Windows"));
        }
        return !PICTURE_SETS.contains(symbolSet.id()) && ResidentGlyphs.script(symbolSet) == null;
    }

    @Override
    public SelectedFont select(FontRequest request, SymbolSet symbolSet, FontSources sources) {
        Face substitute = sources.substitute(traits);
        if (substitute instanceof MicrFace) {
            return MicrFont.INSTANCE.select(request, symbolSet, sources);
        }
        Face face = fitted(substitute != null ? substitute : usualSubstitute());
        // The space is not a glyph but the font's pitch, which is kept in thousandths of an em.
        double pitch = traits.proportional() ? Math.round(1000 * advance(' ')) / 1000.0 : advance(' ');
        SelectedFont.Metrics metrics = new SelectedFont.Metrics(pitch, SelectedFont.Metrics.USUAL_UNDERLINE);
        double size = isScalable() ? metrics.size(request, traits.proportional()) : traits.height() * Units.POINT;
        double width = isScalable() ? size : Units.INCH / traits.pitch() / metrics.pitch();
        return new SelectedFont(
                this,
                request,
                sources.characters(face, symbolSet),
                symbolSet.type(),
                new Font(face, width, size, 0, 0),
                metrics);
    }

    private Face usualSubstitute() {
        return ResidentFamily.valueOf(row[6]).face(row[7].contains("bold"), row[7].contains("italic"));
    }

    private synchronized Face fitted(Face substitute) {
        Face face = fitted.get(substitute);
        if (face == null) {
            face = new FittedFace(name(), substitute, this);
            fitted.put(substitute, face);
        }
        return face;
    }

    private ResidentMetrics metrics() {
        // Two threads may both read the table; either result will do.
        ResidentMetrics known = loadedMetrics;
        if (known == null) {
            known = new ResidentMetrics(row[1], name());
            loadedMetrics = known;
        }
        return known;
    }

    String name() {
        return row[0];
    }

    @Override
    public double capHeight() {
        return ems(8);
    }

    @Override
    public double xHeight() {
        return ems(9);
    }

    @Override
    public double descender() {
        return ems(10);
    }

    @Override
    public @Nullable Box ink(int codePoint) {
        Box own = metrics().ink(codePoint);
        if (own != null || codePoint < '′' || !traits.proportional()) {
            return own;
        }
        // A sign with the width of the shared one is taken to be that sign.
        return advance(codePoint) == ResidentMetrics.shared().advance(codePoint)
                ? ResidentMetrics.shared().ink(codePoint)
                : null;
    }

    @Override
    public boolean hasSlabSerifs() {
        return traits.typeface() == FontRequest.COURIER || traits.typeface() == POSTSCRIPT_COURIER;
    }

    @Override
    public double extraWeight() {
        return ems(11);
    }

    @Override
    public double advance(int codePoint) {
        if (!traits.proportional()) {
            return ems(5);
        }
        double own = metrics().advance(codePoint);

        boolean shared = traits.typeface() >> 12 == AGFA || (codePoint >= '←' && !isBound());
        return Double.isNaN(own) && shared ? ResidentMetrics.shared().advance(codePoint) : own;
    }
}
