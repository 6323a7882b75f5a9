package dev.platen.pcl.internal.macro;

import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Raster;
import java.util.List;

/** Compares marks by what they draw. Glyph runs, outlines and rasters are otherwise equal only to themselves. */
final class SameMarks {
    private SameMarks() {}

    static boolean test(List<Mark> these, List<Mark> those) {
        boolean same = these.size() == those.size();
        for (int i = 0; same && i < these.size(); i++) {
            same = same(these.get(i), those.get(i));
        }
        return same;
    }

    private static boolean same(Mark one, Mark other) {
        if (one instanceof Mark.Text a && other instanceof Mark.Text b) {
            return a.equals(new Mark.Text(b.font(), a.glyphs(), b.placement(), b.paint()))
                    && same(a.glyphs(), b.glyphs());
        } else if (one instanceof Mark.Image a && other instanceof Mark.Image b) {
            return a.equals(new Mark.Image(a.raster(), b.placement(), b.paint())) && same(a.raster(), b.raster());
        } else if (one instanceof Mark.Stroke a && other instanceof Mark.Stroke b) {
            return a.equals(new Mark.Stroke(a.outline(), b.pen(), b.paint())) && same(a.outline(), b.outline());
        } else if (one instanceof Mark.Area a && other instanceof Mark.Area b) {
            return a.equals(new Mark.Area(a.outline(), b.rule(), b.paint())) && same(a.outline(), b.outline());
        } else if (one instanceof Mark.Clipped a && other instanceof Mark.Clipped b) {
            return a.window().equals(b.window()) && test(a.marks(), b.marks());
        }
        return one.equals(other);
    }

    private static boolean same(GlyphRun a, GlyphRun b) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = a.glyph(i).equals(b.glyph(i)) && a.offset(i + 1) == b.offset(i + 1);
        }
        return same;
    }

    private static boolean same(Raster a, Raster b) {
        return a.format() == b.format() && a.width() == b.width() && a.samples().equals(b.samples());
    }

    private static boolean same(Outline a, Outline b) {
        boolean same = a.segmentCount() == b.segmentCount();
        for (int i = 0; same && i < a.segmentCount(); i++) {
            same = a.verb(i) == b.verb(i);
        }
        for (int i = 0; same && i < a.pointCount(); i++) {
            same = a.x(i) == b.x(i) && a.y(i) == b.y(i);
        }
        return same;
    }
}
