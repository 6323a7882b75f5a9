package dev.platen.pdf.internal.content;

import dev.platen.page.Outline;
import dev.platen.page.Pen;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.raster.Rasterizer;
import java.io.IOException;

/** Strokes outlines. PDF's pen has no triangular ends or corners, open corners or square dots, so those are filled. */
final class StrokePainter {
    static final int ROUND = 1;

    private static final int BUTT_CAP = 0;
    private static final int SQUARE_CAP = 2;
    private static final int MITER_JOIN = 0;
    private static final int BEVEL_JOIN = 2;

    /** On a line no wider than this many dots, a triangle cannot be told from a half circle. */
    private static final double MAX_THIN_WIDTH = 4.5;

    private StrokePainter() {}

    /** Strokes an outline. A pen that is thinner than one printer dot is widened to a dot. */
    static void stroke(Outline outline, Pen pen, double dot, PdfPaint ink, ContentStream stream) throws IOException {
        if (outline.isEmpty() || ink.isNone()) {
            return;
        }
        double width = pen.width() > dot ? pen.width() : dot;
        boolean dots = hasDots(outline);
        if (width > MAX_THIN_WIDTH * dot && (hasNoPdfEquivalent(pen) || (dots && pen.cap() != Pen.Cap.ROUND))) {
            Outline shape = Rasterizer.expandStroke(outline, pen);
            if (!shape.isEmpty()) {
                stream.setFill(ink);
                stream.graphics().path(shape).add("f\n");
            }
            return;
        }
        stream.setStroke(ink);
        stream.setLine(width, dots ? ROUND : cap(pen), join(pen), pen.miterLimit());
        stream.graphics().path(dots ? withDotsDrawn(outline) : outline).add("S\n");
    }

    private static boolean hasNoPdfEquivalent(Pen pen) {
        return pen.cap() == Pen.Cap.TRIANGULAR || pen.join() == Pen.Join.TRIANGULAR || pen.join() == Pen.Join.NONE;
    }

    private static int cap(Pen pen) {
        return switch (pen.cap()) {
            case BUTT -> BUTT_CAP;
            case SQUARE -> SQUARE_CAP;
            case TRIANGULAR, ROUND -> ROUND;
        };
    }

    private static int join(Pen pen) {
        return switch (pen.join()) {
            case MITER -> MITER_JOIN;
            case TRIANGULAR, ROUND -> ROUND;
            case BEVEL, NONE -> BEVEL_JOIN;
        };
    }

    /** Whether any subpath has no length once it is in whole units. Only a round cap makes PDF paint one. */
    private static boolean hasDots(Outline outline) {
        int first = 0;
        int next = 0;
        for (int i = 0; i < outline.segmentCount(); i++) {
            next += outline.verb(i).points();
            if (endsSubpath(outline, i)) {
                if (isOnePlace(outline, first, next)) {
                    return true;
                }
                first = next;
            }
        }
        return false;
    }

    private static boolean isOnePlace(Outline outline, int first, int end) {
        for (int point = first + 1; point < end; point++) {
            if (Syntax.nearest(outline.x(point)) != Syntax.nearest(outline.x(first))
                    || Syntax.nearest(outline.y(point)) != Syntax.nearest(outline.y(first))) {
                return false;
            }
        }
        return true;
    }

    /** A move with nothing after it paints nothing, so each gets a line to its own place. */
    private static Outline withDotsDrawn(Outline outline) {
        Outline.Builder drawn = Outline.builder().append(outline);
        for (int i = 0, next = 0;
                i < outline.segmentCount();
                next += outline.verb(i++).points()) {
            if (outline.verb(i) == Outline.Verb.MOVE && endsSubpath(outline, i)) {
                drawn.moveTo(outline.x(next), outline.y(next)).lineTo(outline.x(next), outline.y(next));
            }
        }
        return drawn.build();
    }

    private static boolean endsSubpath(Outline outline, int segment) {
        return segment + 1 == outline.segmentCount() || outline.verb(segment + 1) == Outline.Verb.MOVE;
    }
}
