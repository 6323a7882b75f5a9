package dev.platen.hp.internal.font;

import dev.platen.font.SymbolSet;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Selection by characteristic (PCL 5 Technical Reference, chapter 8, "Summary of Priority"). */
final class FontMatcher {
    /** How many typeface numbers each vendor has. */
    static final int FAMILIES = 0x1000;

    /** Enough for a job to write the pitch 16.67 as 16.6 or 16.7. */
    private static final double PITCH_TOLERANCE = 0.07;

    private static final double HEIGHT_TOLERANCE = 0.25;
    /** Added to the distance of a value on the side that is tried second. */
    private static final double SECOND_CHOICE = 1000;

    private FontMatcher() {}

    /** The font with the symbol set that comes closest to a request, the first one in a tie; null if none has the set. */
    static @Nullable AvailableFont closest(
            List<? extends AvailableFont> fonts, FontRequest request, SymbolSet symbolSet) {
        AvailableFont best = null;
        double[] bestDistances = {Double.MAX_VALUE};
        for (AvailableFont font : fonts) {
            if (font.supports(symbolSet)) {
                double[] distances = distances(font, request);
                if (Arrays.compare(distances, bestDistances) < 0) {
                    best = font;
                    bestDistances = distances;
                }
            }
        }
        return best;
    }

    /** A typeface number without its top four bits, which name the vendor. */
    static int family(int typeface) {
        return typeface % FAMILIES;
    }

    /** How far a font is from each characteristic, in their order of priority. */
    private static double[] distances(AvailableFont font, FontRequest request) {
        FontRequest traits = font.traits();
        return new double[] {
            traits.proportional() == request.proportional() ? 0 : 1,
            font.isScalable() || traits.proportional() ? 0 : pitchDistance(traits.pitch() - request.pitch()),
            font.isScalable() ? 0 : Math.max(0, Math.abs(traits.height() - request.height()) - HEIGHT_TOLERANCE),
            traits.style() == request.style() ? 0 : 1,
            weightDistance(traits.weight(), request.weight()),
            typefaceDistance(traits.typeface(), request.typeface())
        };
    }

    /** The next greater pitch is tried before the next smaller. */
    private static double pitchDistance(double excess) {
        if (Math.abs(excess) <= PITCH_TOLERANCE) {
            return 0;
        }
        return excess > 0 ? excess : SECOND_CHOICE - excess;
    }

    /** From medium or bolder, thicker weights are tried first; from a light weight, thinner ones. */
    private static double weightDistance(int weight, int wanted) {
        int beyond = wanted >= 0 ? weight - wanted : wanted - weight;
        return beyond >= 0 ? beyond : SECOND_CHOICE - beyond;
    }

    private static double typefaceDistance(int typeface, int wanted) {
        if (typeface == wanted) {
            return 0;
        }
        return family(typeface) == family(wanted) ? 1 : 2;
    }
}
