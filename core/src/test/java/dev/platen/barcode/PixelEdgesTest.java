package dev.platen.barcode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.oned.Code128Reader;
import com.google.zxing.oned.Code39Reader;
import dev.platen.barcode.SymbolShape.Grid;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Widths are given in dots of a 203 dpi printer. */
class PixelEdgesTest {
    private static final double AT_300 = 300 / 203.0;

    @Test
    void theModuleIsRoundedOnceAndItsMultiplesFollow() throws Exception {
        // 3 dots are 4.43 pixels; rounding each width would give 4, 9, 13 and 18.
        assertArrayEquals(new int[] {4, 8, 12, 16}, pixels(code128(), BarWidths.ofModule(3), AT_300));
    }

    @Test
    void aModuleIsRoundedDownIfRoundingUpWouldWidenItMuch() throws Exception {
        assertEquals(2, pixels(code128(), BarWidths.ofModule(2.6), 1)[0]);
        assertEquals(3, pixels(code128(), BarWidths.ofModule(2.8), 1)[0]);
        assertEquals(1, pixels(code128(), BarWidths.ofModule(0.3), 1)[0]);
    }

    @Test
    void wholePixelsAreKeptWhateverTheirRatios() throws Exception {
        assertArrayEquals(new int[] {3, 6, 9, 12}, pixels(code39(), BarWidths.of(3, 6, 9, 12), 1));
    }

    @Test
    void wideElementsStayBetweenTwiceAndThriceTheNarrow() throws Exception {
        assertArrayEquals(new int[] {1, 3}, pixels(code39(), BarWidths.ofNarrowAndWide(1, 3), AT_300));
        assertArrayEquals(new int[] {3, 7}, pixels(code39(), BarWidths.ofNarrowAndWide(2, 5), AT_300));
    }

    @Test
    void postalBarsKeepOnePitch() throws Exception {
        Grid grid = (Grid)
                PostalCodes.postnet("30471").symbol(0.02, 1 / 22.0, 0.125).shape();

        // The pitch of 13.6 pixels becomes 14: a bar of 6 and a space of 8.
        assertArrayEquals(new int[] {6, 8}, Shapes.pixelWidths(grid.columns(), 300));
    }

    @Property(tries = 300, seed = "203")
    void symbolsScanAtAnyResolutionAndBarelyGrow(
            @ForAll @IntRange(min = 2, max = 6) int dots, @ForAll @IntRange(min = 102, max = 1200) int dpi)
            throws Exception {
        double scale = dpi / 203.0;
        BarWidths modules = BarWidths.ofModule(dots);
        var narrowAndWide = Shapes.scanLine(code39(), BarWidths.ofNarrowAndWide(dots, 2.5 * dots), scale);

        assertEquals(
                "PLATEN",
                new Code39Reader().decodeRow(0, narrowAndWide, Map.of()).getText());
        assertEquals(
                "Platen 128",
                new Code128Reader()
                        .decodeRow(0, Shapes.scanLine(code128(), modules, scale), Map.of())
                        .getText());
        assertTrue(pixels(code128(), modules, scale)[0] <= 1.12 * dots * scale);
    }

    private static BarPattern code128() throws BarcodeDataException {
        return new Code128(Code128.Subset.B, 6).encode("Platen 128");
    }

    private static BarPattern code39() throws BarcodeDataException {
        return Code39.standard("PLATEN", false);
    }

    private static int[] pixels(BarPattern pattern, BarWidths widths, double scale) {
        return Shapes.pixelWidths(((Grid) Shapes.symbol(pattern, widths).shape()).columns(), scale);
    }
}
