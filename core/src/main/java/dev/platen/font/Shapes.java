package dev.platen.font;

import dev.platen.page.Outline;
import java.awt.geom.PathIterator;

/** Between the JDK's geometry and ours. */
final class Shapes {
    private Shapes() {}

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
}
