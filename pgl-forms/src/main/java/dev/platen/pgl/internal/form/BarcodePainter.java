package dev.platen.pgl.internal.form;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Units;
import dev.platen.pgl.internal.barcode.BarcodeDefinition;
import dev.platen.pgl.internal.barcode.BarcodeWarnings;
import dev.platen.pgl.internal.barcode.DrawnBarcode;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.Encoding;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The symbol of a BARCODE block. Its data is bytes, whatever the job's encoding. */
public record BarcodePainter(BarcodeDefinition definition) implements Painter {
    private static final int PAST_LENGTH = 98;
    private static final int PAST_WIDTH = 99;

    /** Bars that the form's edge cuts shorter still scan while this much of them is left. */
    private static final double MIN_BAR_HEIGHT = Units.INCH / 10;

    /** The share of a two-dimensional symbol that may be cut off, which is well within its error correction. */
    private static final double SPARE_SHARE = 0.02;

    @Override
    public Drawing draw(String data, DrawContext context) {
        DrawnBarcode drawn = definition.draw(data, BarcodeWarnings.to(context.reporter(), context.location()));
        return context.atCursor(drawn.marks(), drawn.extent());
    }

    @Override
    public Box greatestExtent(int length) {
        return definition.greatestExtent();
    }

    @Override
    public @Nullable String encode(String data, Encoding encoding) {
        return definition.allowsLineBreaks()
                ? Encoding.oneByteEach(data.getBytes(StandardCharsets.UTF_8))
                : Painter.super.encode(data, encoding);
    }

    @Override
    public String detail() {
        return definition.type();
    }

    /** A symbol that has lost modules would read wrongly or not at all, so little but the length of bars may be cut. */
    @Override
    public void checkFit(Drawing drawing, double right, double bottom) {
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Barcode code) {
                Box ink = code.bounds();
                boolean linear = !code.symbol().symbology().isTwoDimensional();
                boolean barsRunDown = code.placement().b() == 0;
                double spareWidth =
                        linear ? (barsRunDown ? 0 : ink.width() - MIN_BAR_HEIGHT) : SPARE_SHARE * ink.width();
                double spareHeight =
                        linear ? (barsRunDown ? ink.height() - MIN_BAR_HEIGHT : 0) : SPARE_SHARE * ink.height();
                checkEdge(ink.right() - right, spareWidth, PAST_WIDTH);
                checkEdge(ink.bottom() - bottom, spareHeight, PAST_LENGTH);
            }
        }
    }

    @Override
    public @Nullable Edge cutAt(Drawing drawing, Box page) {
        if (page.contains(drawing.extent())) {
            return null;
        }
        for (Mark mark : drawing.marks()) {
            double tolerance = mark instanceof Mark.Text ? TextPainter.UNNOTICED_CUT : PageFormat.SLACK;
            Edge edge = mark.bounds().isEmpty() ? null : Edge.passedBy(mark.bounds(), page, tolerance);
            if (edge != null) {
                return edge;
            }
        }
        return null;
    }

    @Override
    public String describe(Drawing drawing) {
        return "the " + definition.type() + " symbol";
    }

    private void checkEdge(double overrun, double spare, int printerError) {
        if (overrun > Math.max(spare, PageFormat.SLACK)) {
            Edge edge = printerError == PAST_WIDTH ? Edge.RIGHT : Edge.BOTTOM;
            throw new PglException(
                    PglCode.OFF_FORM,
                    printerError,
                    "the " + definition.type() + " symbol runs past the " + edge.title() + " of the form");
        }
    }
}
