package dev.platen.raster.internal.draw;

import dev.platen.page.Transform;

/** Transforms as cache keys. A record's own {@code equals} takes longer to link than a label takes to draw. */
final class Transforms {
    private Transforms() {}

    /** Whether two transforms differ by a move at most. */
    static boolean haveSameAxes(Transform one, Transform other) {
        return one.a() == other.a() && one.b() == other.b() && one.c() == other.c() && one.d() == other.d();
    }

    static int hashOfAxes(Transform transform) {
        return Double.hashCode(transform.a() + 3 * transform.b() + 7 * transform.c() + 31 * transform.d());
    }
}
