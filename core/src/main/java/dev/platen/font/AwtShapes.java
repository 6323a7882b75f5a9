package dev.platen.font;

import dev.platen.page.Outline;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;

/** Converts between outlines and the paths of {@code java.awt.geom}. */
final class AwtShapes {
    private AwtShapes() {}

    static Outline outline(PathIterator path) {
        Outline.Builder outline = Outline.builder();
        double[] p = new double[6];
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> outline.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> outline.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> outline.quadraticTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> outline.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> outline.close();
            }
        }
        return outline.build();
    }

    /** The path of a figure of {@link GlyphDrawings}, which has only lines and cubic curves. */
    static Path2D path(Outline figure) {
        Path2D path = new Path2D.Double();
        int p = 0;
        for (int i = 0; i < figure.segmentCount(); i++) {
            if (figure.verb(i) == Outline.Verb.CUBIC) {
                path.curveTo(
                        figure.x(p), figure.y(p), figure.x(p + 1), figure.y(p + 1), figure.x(p + 2), figure.y(p + 2));
            } else if (figure.verb(i) == Outline.Verb.LINE) {
                path.lineTo(figure.x(p), figure.y(p));
            } else {
                path.moveTo(figure.x(p), figure.y(p));
            }
            p += figure.verb(i).points();
        }
        return path;
    }
}
