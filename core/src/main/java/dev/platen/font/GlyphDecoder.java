package dev.platen.font;

import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Turns one simple or composite glyph of a {@code glyf} table into an outline (OpenType specification, "glyf"). */
final class GlyphDecoder {
    private static final int HEADER_SIZE = 10;
    // Far above any real glyph, and low enough that components that call one another stay cheap.
    private static final int MAX_POINTS = 16_384;
    private static final int MAX_COMPONENTS = 64;

    private static final int ON_CURVE = 0x01;
    private static final int X_SHORT = 0x02;
    private static final int Y_SHORT = 0x04;
    private static final int REPEAT = 0x08;
    private static final int X_SAME_OR_POSITIVE = 0x10;
    private static final int Y_SAME_OR_POSITIVE = 0x20;
    /** Our own flag, above the format's eight. */
    private static final int ENDS_CONTOUR = 0x100;

    private static final int ARGUMENTS_ARE_WORDS = 0x01;
    private static final int ARGUMENTS_ARE_OFFSETS = 0x02;
    private static final int HAS_SCALE = 0x08;
    private static final int MORE_COMPONENTS = 0x20;
    private static final int HAS_X_AND_Y_SCALE = 0x40;
    private static final int HAS_TWO_BY_TWO = 0x80;

    private final TrueTypeTables.Descriptions descriptions;
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int[] flags = new int[0];
    private int points;
    private int components;

    GlyphDecoder(TrueTypeTables.Descriptions descriptions) {
        this.descriptions = descriptions;
    }

    Outline decode(int glyphId, double emsPerUnit) throws MalformedFontException {
        try {
            read(glyphId);
        } catch (BufferUnderflowException e) {
            throw new MalformedFontException("its TrueType outline is cut short", e);
        }
        transform(0, Transform.scaling(emsPerUnit, -emsPerUnit));
        Outline.Builder outline = Outline.builder();
        int first = 0;
        for (int i = 0; i < points; i++) {
            if ((flags[i] & ENDS_CONTOUR) != 0) {
                trace(first, i, outline);
                first = i + 1;
            }
        }
        return outline.build();
    }

    private void read(int glyphId) throws MalformedFontException {
        ByteBuffer description = descriptions.of(glyphId);
        if (description == null || description.limit() < HEADER_SIZE) {
            return;
        }
        ByteBuffer data = description.duplicate().position(HEADER_SIZE);
        int contours = data.getShort(0);
        if (contours > 0) {
            readSimple(data, contours);
        } else if (contours < 0) {
            readComposite(data);
        }
    }

    private void readSimple(ByteBuffer data, int contours) throws MalformedFontException {
        int[] ends = new int[contours];
        for (int i = 0; i < contours; i++) {
            ends[i] = points + data.getChar();
            if (i > 0 && ends[i] < ends[i - 1]) {
                throw new MalformedFontException("its TrueType contours are out of order");
            }
        }
        int first = points;
        points = ends[contours - 1] + 1;
        if (points > MAX_POINTS) {
            throw new MalformedFontException("its TrueType outline has more than " + MAX_POINTS + " points");
        }
        xs = Arrays.copyOf(xs, points);
        ys = Arrays.copyOf(ys, points);
        flags = Arrays.copyOf(flags, points);
        int instructions = data.getChar();
        data.position(Math.min(data.limit(), data.position() + instructions));
        readFlags(data, first);
        readCoordinates(data, first, xs, X_SHORT, X_SAME_OR_POSITIVE);
        readCoordinates(data, first, ys, Y_SHORT, Y_SAME_OR_POSITIVE);
        for (int end : ends) {
            flags[end] |= ENDS_CONTOUR;
        }
    }

    private void readFlags(ByteBuffer data, int first) {
        int next = first;
        while (next < points) {
            int flag = data.get() & 0xFF;
            int end = Math.min(points, next + 1 + ((flag & REPEAT) == 0 ? 0 : data.get() & 0xFF));
            Arrays.fill(flags, next, end, flag);
            next = end;
        }
    }

    private void readCoordinates(ByteBuffer data, int first, double[] target, int isShort, int sameOrPositive) {
        int value = 0;
        for (int i = first; i < points; i++) {
            if ((flags[i] & isShort) != 0) {
                int step = data.get() & 0xFF;
                value += (flags[i] & sameOrPositive) != 0 ? step : -step;
            } else if ((flags[i] & sameOrPositive) == 0) {
                value += data.getShort();
            }
            target[i] = value;
        }
    }

    private void readComposite(ByteBuffer data) throws MalformedFontException {
        int parent = points;
        int options;
        do {
            if (++components > MAX_COMPONENTS) {
                throw new MalformedFontException("its TrueType outline has more than " + MAX_COMPONENTS + " parts");
            }
            options = data.getChar();
            int glyphId = data.getChar();
            int one = argument(data, options);
            int two = argument(data, options);
            int first = points;
            read(glyphId);
            transform(first, scale(data, options));
            if ((options & ARGUMENTS_ARE_OFFSETS) != 0) {
                transform(first, Transform.translation(one, two));
            } else if (parent + one < first && first + two < points) {
                int fixed = parent + one;
                int moving = first + two;
                transform(first, Transform.translation(xs[fixed] - xs[moving], ys[fixed] - ys[moving]));
            }
        } while ((options & MORE_COMPONENTS) != 0);
    }

    /** A signed offset, or the unsigned number of a point. */
    private static int argument(ByteBuffer data, int options) {
        boolean signed = (options & ARGUMENTS_ARE_OFFSETS) != 0;
        if ((options & ARGUMENTS_ARE_WORDS) != 0) {
            return signed ? data.getShort() : data.getChar();
        }
        return signed ? data.get() : data.get() & 0xFF;
    }

    private static Transform scale(ByteBuffer data, int options) {
        if ((options & HAS_SCALE) != 0) {
            double scale = fraction(data);
            return Transform.scaling(scale, scale);
        }
        if ((options & HAS_X_AND_Y_SCALE) != 0) {
            return Transform.scaling(fraction(data), fraction(data));
        }
        if ((options & HAS_TWO_BY_TWO) != 0) {
            return new Transform(fraction(data), fraction(data), fraction(data), fraction(data), 0, 0);
        }
        return Transform.IDENTITY;
    }

    private static double fraction(ByteBuffer data) {
        return data.getShort() / 16_384.0;
    }

    private void transform(int first, Transform transform) {
        for (int i = first; i < points; i++) {
            double x = transform.x(xs[i], ys[i]);
            ys[i] = transform.y(xs[i], ys[i]);
            xs[i] = x;
        }
    }

    /** Between two control points in a row, the curve passes through their midpoint. */
    private void trace(int first, int last, Outline.Builder outline) {
        if (last - first < 2) {
            return;
        }
        int before = onCurve(first) ? first : last;
        int after = onCurve(before) ? before : first;
        outline.moveTo((xs[before] + xs[after]) / 2, (ys[before] + ys[after]) / 2);
        for (int i = first; i <= last; i++) {
            int next = i == last ? first : i + 1;
            if (!onCurve(i)) {
                int other = onCurve(next) ? next : i;
                outline.quadraticTo(xs[i], ys[i], (xs[other] + xs[next]) / 2, (ys[other] + ys[next]) / 2);
            } else if (i > first && onCurve(i - 1)) {
                outline.lineTo(xs[i], ys[i]);
            }
        }
        outline.close();
    }

    private boolean onCurve(int point) {
        return (flags[point] & ON_CURVE) != 0;
    }
}
