package dev.platen.page;

/** An affine map: x' = a x + c y + e, and y' = b x + d y + f. */
public record Transform(double a, double b, double c, double d, double e, double f) {
    /** The map that changes nothing. */
    public static final Transform IDENTITY = new Transform(1, 0, 0, 1, 0, 0);

    /** A move by these distances. */
    public static Transform translation(double x, double y) {
        return new Transform(1, 0, 0, 1, x, y);
    }

    /** A scaling about the origin. A negative factor mirrors. */
    public static Transform scaling(double x, double y) {
        return new Transform(x, 0, 0, y, 0, 0);
    }

    /** The map that applies this one and then {@code next}. */
    public Transform then(Transform next) {
        return new Transform(
                next.a * a + next.c * b,
                next.b * a + next.d * b,
                next.a * c + next.c * d,
                next.b * c + next.d * d,
                next.x(e, f),
                next.y(e, f));
    }

    /** This map followed by a move. */
    public Transform moved(double x, double y) {
        return new Transform(a, b, c, d, e + x, f + y);
    }

    /** The x coordinate to which a point is mapped. */
    public double x(double x, double y) {
        return a * x + c * y + e;
    }

    /** The y coordinate to which a point is mapped. */
    public double y(double x, double y) {
        return b * x + d * y + f;
    }

    /** The smallest box round the image of a box. */
    public Box bounds(Box box) {
        double left = box.left();
        double top = box.top();
        double right = box.right();
        double bottom = box.bottom();
        return new Box(
                Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + e,
                Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + f,
                Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + e,
                Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + f);
    }

    /** The factor by which areas grow. It is negative if the map mirrors. */
    public double determinant() {
        return a * d - b * c;
    }

    /** The inverse map. Its figures are not finite when the determinant is zero. */
    public Transform inverse() {
        double det = determinant();
        return new Transform(d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
    }

    /** Whether the two maps turn and scale alike, and so differ by a move at most. */
    public boolean hasSameAxes(Transform other) {
        return a == other.a && b == other.b && c == other.c && d == other.d;
    }

    /** Whether boxes stay boxes: scaling, mirroring and quarter turns only. */
    public boolean keepsAxes() {
        return (b == 0 && c == 0) || (a == 0 && d == 0);
    }
}
