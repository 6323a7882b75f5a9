package dev.platen.barcode;

import dev.platen.barcode.SymbolShape.Axis;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bars and spaces of a linear symbol, before it is given a size. */
public final class BarPattern {
    private static final int QUIET_MODULES = 10;

    private final Symbology symbology;
    private final String data;
    private final String text;
    private final byte[] sizes;
    private final @Nullable RetailLayout retail;

    /** The sizes are those of {@link BarWidths}, for bars and spaces in turn from the first bar to the last. */
    BarPattern(Symbology symbology, String data, byte[] sizes) {
        this(symbology, data, DataRules.printable(data), sizes, null);
    }

    BarPattern(Symbology symbology, String data, String text, byte[] sizes, @Nullable RetailLayout retail) {
        this.symbology = symbology;
        this.data = data;
        this.text = text;
        this.sizes = sizes;
        this.retail = retail;
    }

    /** Turns digits such as {@code 2122} into sizes. */
    static byte[] sizes(CharSequence digits) {
        byte[] sizes = new byte[digits.length()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = (byte) (digits.charAt(i) - '0');
        }
        return sizes;
    }

    /** What a scanner reads, with any optional check character. */
    public String data() {
        return data;
    }

    /** The usual readable line: the data without control codes, grouped where the symbology has a custom. */
    public String text() {
        return text;
    }

    /** Whether this is a UPC or EAN symbol, whose digits have fixed places between long guard bars. */
    public boolean isRetail() {
        return retail != null;
    }

    /** The same bars with another readable line. The digits of UPC and EAN symbols stay as they are. */
    public BarPattern withText(String newText) {
        return new BarPattern(symbology, data, newText, sizes, retail);
    }

    /** A UPC or EAN symbol whose centre guard bars are no longer than the bars of its digits. */
    public BarPattern withShortCentreGuard() {
        return retail == null ? this : new BarPattern(symbology, data, text, sizes, retail.withShortCentreGuard());
    }

    /** A UPC symbol that does not show its check digit beside the bars. Other symbols stay as they are. */
    public BarPattern withHiddenCheckDigit() {
        return retail == null ? this : new BarPattern(symbology, data, text, sizes, retail.withoutCheckDigit());
    }

    /** The distance from the start of the first bar to the end of the last. */
    public double width(BarWidths widths) {
        double width = 0;
        for (int i = 0; i < sizes.length; i++) {
            width += widths.width(i, sizes[i]);
        }
        return width;
    }

    /**
     * The bars and their readable line, with the origin at the top left corner of the first bar.
     *
     * @param height the length of the longest bars
     * @param inset how much shorter the bars above the text are; in UPC and EAN, all but the guard bars
     */
    public List<Mark> marks(BarWidths widths, double height, double inset, @Nullable ReadableLine line, Paint paint) {
        Axis columns = Axes.elements(sizes, widths);
        double[] tops = new double[(sizes.length + 1) / 2];
        double[] bottoms = new double[tops.length];
        Arrays.fill(bottoms, height);
        List<Mark> marks = new ArrayList<>();
        if (retail != null) {
            retail.shorten(tops, bottoms, inset, line);
            if (line != null) {
                marks.addAll(retail.digits(columns, widths.module(), line, paint));
            }
        } else if (line != null && !text.isEmpty()) {
            double middle = columns.edge(columns.count()) / 2;
            Mark.Text caption = line.centred(text, middle, paint);
            double reach = caption.glyphs().width() / 2 + widths.module();
            for (int bar = 1; bar < bottoms.length - 1; bar++) {
                if (columns.edge(2 * bar + 1) > middle - reach && columns.edge(2 * bar) < middle + reach) {
                    bottoms[bar] -= inset;
                }
            }
            marks.add(caption);
        }
        BarGrid grid = new BarGrid(columns, BarGrid.rowsOf(height, tops, bottoms), tops, bottoms, marks.size());
        Symbol symbol = new Symbol(
                symbology, data, grid, (retail == null ? QUIET_MODULES : RetailLayout.QUIET_MODULES) * widths.module());
        marks.add(0, new Mark.Barcode(symbol, Transform.IDENTITY, paint));
        return marks;
    }
}
