package dev.platen.barcode;

import dev.platen.barcode.BarcodeDataException.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import uk.org.okapibarcode.backend.HumanReadableLocation;
import uk.org.okapibarcode.backend.OkapiInputException;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.graphics.Rectangle;

/** Runs the encoders of OkapiBarcode, and reads patterns back from the rectangles that they draw. */
final class Okapi {
    /** More than any symbol holds; it bounds the time that an encoder can take. */
    private static final int MAX_DATA_LENGTH = 4096;

    private static final String FUNCTION_ESCAPE = "\\<FNC";

    private Okapi() {}

    /** Fills an encoder with data, in which {@link Code128#FNC1} is a function character. */
    static <S extends Symbol> S encode(Symbology symbology, S encoder, String data) throws BarcodeDataException {
        DataRules.requireAtMost(symbology, data, MAX_DATA_LENGTH);
        DataRules.requireUpTo(symbology, encoder.supportsGs1() ? data.replace(Code128.FNC1, ' ') : data, 0xFF);
        if (data.contains(FUNCTION_ESCAPE)) {
            // The library would read it as a function character, and has no way to quote it.
            throw DataRules.badCharacter(symbology, data, data.indexOf(FUNCTION_ESCAPE));
        }
        try {
            encoder.setHumanReadableLocation(HumanReadableLocation.NONE);
            encoder.setContent(data.replace(String.valueOf(Code128.FNC1), FUNCTION_ESCAPE + "1>"));
            return encoder;
        } catch (OkapiInputException e) {
            String reason = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
            boolean length = reason.contains("too ") || reason.contains("length") || reason.contains("fit");
            throw new BarcodeDataException(
                    length ? Fault.LENGTH : Fault.CHARACTER,
                    symbology.title() + " cannot hold the data (" + reason + ")");
        } catch (RuntimeException e) {
            // Some encoders overrun their tables before they notice that the data is too long.
            throw new BarcodeDataException(Fault.LENGTH, symbology.title() + " cannot hold the data");
        }
    }

    /** The bars of a symbol of one row, from left to right. */
    static List<Rectangle> bars(Symbol encoded) {
        List<Rectangle> bars = new ArrayList<>(encoded.getRectangles());
        bars.sort(Comparator.comparingDouble(bar -> bar.x));
        return bars;
    }

    /** The widths of bars and spaces in turn, in modules. Bars that touch count as one. */
    static byte[] sizes(Symbol encoded) {
        List<Rectangle> bars = bars(encoded);
        byte[] sizes = new byte[2 * bars.size() - 1];
        int last = 0;
        double end = bars.get(0).x;
        for (Rectangle bar : bars) {
            if (bar.x > end) {
                sizes[last + 1] = (byte) Math.round(bar.x - end);
                last += 2;
            }
            sizes[last] += (byte) Math.round(bar.width);
            end = bar.x + bar.width;
        }
        return Arrays.copyOf(sizes, last + 1);
    }

    /** The modules of a symbol. Neighbouring rows that are alike become one taller row. */
    static ModuleMatrix matrix(Symbology symbology, String data, Symbol encoded) {
        TreeSet<Integer> edges = new TreeSet<>(List.of(0, encoded.getHeight()));
        for (Rectangle box : encoded.getRectangles()) {
            edges.add((int) box.y);
            edges.add((int) (box.y + box.height));
        }
        int[] rowEdges = new int[edges.size()];
        int[] rowAt = new int[edges.last() + 1];
        int count = 0;
        for (int edge : edges) {
            rowAt[edge] = count;
            rowEdges[count++] = edge;
        }
        int width = encoded.getWidth();
        int words = (width + Long.SIZE - 1) / Long.SIZE;
        long[] bits = new long[words * (count - 1)];
        for (Rectangle box : encoded.getRectangles()) {
            for (int row = rowAt[(int) box.y]; row < rowAt[(int) (box.y + box.height)]; row++) {
                for (int x = (int) box.x; x < (int) (box.x + box.width); x++) {
                    bits[row * words + x / Long.SIZE] |= 1L << x;
                }
            }
        }
        return new ModuleMatrix(symbology, Gs1.scanned(data), width, rowEdges, bits);
    }
}
