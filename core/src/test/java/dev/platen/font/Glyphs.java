package dev.platen.font;

import static java.util.Objects.requireNonNull;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import java.awt.geom.Path2D;

/** Looks at the glyphs of a face. */
final class Glyphs {
    private Glyphs() {}

    static Glyph of(Face face, int codePoint) {
        return requireNonNull(face.glyph(codePoint), () -> face.name() + " lacks " + Character.toString(codePoint));
    }

    static Box bounds(Face face, int codePoint) {
        return of(face, codePoint).shape().bounds();
    }

    static Outline outline(Face face, int codePoint) {
        return ((GlyphShape.Filled) of(face, codePoint).shape()).outline();
    }

    /** Whether a point, in ems, is inked. The polygon of the control points stands for the curves. */
    static boolean inks(Face face, int codePoint, double x, double y) {
        Outline outline = outline(face, codePoint);
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
        int point = 0;
        for (int i = 0; i < outline.segmentCount(); i++) {
            for (int n = 0; n < outline.verb(i).points(); n++, point++) {
                if (outline.verb(i) == Outline.Verb.MOVE) {
                    path.moveTo(outline.x(point), outline.y(point));
                } else {
                    path.lineTo(outline.x(point), outline.y(point));
                }
            }
        }
        return path.contains(x, y);
    }
}
