package dev.platen.hpgl.internal.state;

import dev.platen.page.Transform;

/** The three kinds of user units that SC sets up. */
public sealed interface UserScale {
    /** From user units to plotter units measured from P1, given the distance to P2. */
    Transform onto(double spanX, double spanY);

    /** The range fills the area between P1 and P2. */
    record Anisotropic(double xMin, double xMax, double yMin, double yMax) implements UserScale {
        @Override
        public Transform onto(double spanX, double spanY) {
            return new PointFactor(xMin, spanX / (xMax - xMin), yMin, spanY / (yMax - yMin)).onto(spanX, spanY);
        }
    }

    /**
     * The range is as large as fits with square units.
     *
     * @param left the share of the unused width that lies on P1's side
     */
    record Isotropic(Anisotropic range, double left, double bottom) implements UserScale {
        @Override
        public Transform onto(double spanX, double spanY) {
            Transform stretched = range.onto(spanX, spanY);
            double unit = Math.min(Math.abs(stretched.a()), Math.abs(stretched.d()));
            double usedX = spanX * unit / Math.abs(stretched.a());
            double usedY = spanY * unit / Math.abs(stretched.d());
            return range.onto(usedX, usedY).moved(left * (spanX - usedX), bottom * (spanY - usedY));
        }
    }

    /** P1 has the given coordinates, and the factors are plotter units for each user unit. */
    record PointFactor(double xMin, double xFactor, double yMin, double yFactor) implements UserScale {
        @Override
        public Transform onto(double spanX, double spanY) {
            return new Transform(xFactor, 0, 0, yFactor, -xMin * xFactor, -yMin * yFactor);
        }
    }
}
