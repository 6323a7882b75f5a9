package dev.platen.font;

import dev.platen.page.Outline;
import java.util.Arrays;

/** Removes the dot from Liberation's 0 and the foot from its 1, because the printers' faces have neither. */
final class PlainDigits {
    /** The foot of the 1 is the only detail lower than this, in ems. */
    private static final double FOOT_ZONE = -0.2;

    private PlainDigits() {}

    /** The dot in Liberation Mono's zero is the contour with the fewest points. */
    static Outline zeroWithoutDot(Outline zero) {
        int dotStart = 0;
        int dotSize = Integer.MAX_VALUE;
        int start = 0;
        for (int end : Outlines.contourEnds(zero)) {
            if (end - start < dotSize) {
                dotStart = start;
                dotSize = end - start;
            }
            start = end;
        }
        double[] xs = new double[zero.pointCount()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = i == dotStart ? Double.NaN : zero.x(i);
            ys[i] = zero.y(i);
        }
        return Outlines.rebuilt(zero, xs, ys);
    }

    /** The top of the foot of Liberation Sans's 1 has four points, and the inner two are the sides of the stem. */
    static Outline oneWithoutFoot(Outline one) {
        double[] footTop = new double[one.pointCount()];
        int count = 0;
        double baseLeft = Double.MAX_VALUE;
        for (int i = 0; i < one.pointCount(); i++) {
            if (one.y(i) == 0) {
                baseLeft = Math.min(baseLeft, one.x(i));
            } else if (one.y(i) > FOOT_ZONE) {
                footTop[count++] = one.x(i);
            }
        }
        Arrays.sort(footTop, 0, count);
        double[] xs = new double[one.pointCount()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            ys[i] = one.y(i);
            double slant = ys[i] == 0 ? baseLeft - footTop[0] : 0;
            double onStem = Math.max(footTop[1] + slant, Math.min(footTop[count - 2] + slant, one.x(i)));
            xs[i] = ys[i] > FOOT_ZONE ? onStem : one.x(i);
        }
        return Outlines.rebuilt(one, xs, ys);
    }
}
