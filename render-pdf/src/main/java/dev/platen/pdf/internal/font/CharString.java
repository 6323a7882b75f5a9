package dev.platen.pdf.internal.font;

import dev.platen.page.Outline;
import dev.platen.pdf.internal.file.Syntax;

/** An outline as a Type 2 charstring (Adobe Technical Note 5177). */
final class CharString {
    private static final int LINE_TO = 5;
    private static final int CURVE_TO = 8;
    private static final int END = 14;
    private static final int MOVE_TO = 21;
    private static final int SHORT_INTEGER = 28;
    private static final int MAX_STACK_DEPTH = 48;

    // The encodings of a number in one byte and in two (section 3.2 of the note).
    private static final int MAX_ONE_BYTE = 107;
    private static final int MAX_TWO_BYTES = 1131;
    private static final int ONE_BYTE_ZERO = 139;
    private static final int POSITIVE_PREFIX = 247;
    private static final int NEGATIVE_PREFIX = 251;

    private final Syntax bytes = new Syntax();
    private int pending;
    private int depth;
    private int x;
    private int y;

    private CharString() {}

    /** Encodes an outline that is in glyph space. */
    static Syntax of(Outline outline, int width) {
        CharString glyph = new CharString();
        glyph.number(width);
        for (int i = 0, next = 0;
                i < outline.segmentCount();
                next += outline.verb(i++).points()) {
            glyph.segment(outline, outline.verb(i), next);
        }
        glyph.begin(END, 0);
        return glyph.bytes.add(END);
    }

    /** Subpaths close by themselves. */
    private void segment(Outline outline, Outline.Verb verb, int first) {
        if (verb == Outline.Verb.QUADRATIC) {
            begin(CURVE_TO, 3);
            for (int end = first - 1; end <= first + 1; end += 2) {
                point(
                        Syntax.cubicControl(outline.x(end), outline.x(first)),
                        Syntax.cubicControl(outline.y(end), outline.y(first)));
            }
            point(outline.x(first + 1), outline.y(first + 1));
        } else if (verb != Outline.Verb.CLOSE) {
            begin(verb == Outline.Verb.MOVE ? MOVE_TO : verb == Outline.Verb.LINE ? LINE_TO : CURVE_TO, verb.points());
            for (int point = first; point < first + verb.points(); point++) {
                point(outline.x(point), outline.y(point));
            }
        }
    }

    /** An operator follows its operands, and one serves a whole run of lines or of curves. */
    private void begin(int operator, int points) {
        if (pending != 0 && (operator != pending || operator == MOVE_TO || depth + 2 * points > MAX_STACK_DEPTH)) {
            bytes.add(pending);
            depth = 0;
        }
        pending = operator;
        depth += 2 * points;
    }

    private void point(double toX, double toY) {
        int nextX = Syntax.nearest(toX);
        int nextY = Syntax.nearest(toY);
        number(nextX - x);
        number(nextY - y);
        x = nextX;
        y = nextY;
    }

    private void number(int value) {
        int size = Math.abs(value);
        if (size <= MAX_ONE_BYTE) {
            bytes.add(value + ONE_BYTE_ZERO);
        } else if (size <= MAX_TWO_BYTES) {
            int excess = size - MAX_ONE_BYTE - 1;
            bytes.add((excess >> 8) + (value > 0 ? POSITIVE_PREFIX : NEGATIVE_PREFIX))
                    .add(excess);
        } else {
            bytes.add(SHORT_INTEGER).bigEndian(value, 2);
        }
    }
}
