package dev.platen.pgl.internal.form;

/**
 * The grid of copies that HDUP and VDUP make. The counts include the original, and the steps are in page units.
 */
public record Duplication(int across, double stepX, int down, double stepY) {
    public static final Duplication SINGLE = new Duplication(1, 0, 1, 0);

    public Duplication withAcross(int count, double step) {
        return new Duplication(count, step, down, stepY);
    }

    public Duplication withDown(int count, double step) {
        return new Duplication(across, stepX, count, step);
    }

    public int count() {
        return across * down;
    }

    /** How far a copy lies to the right of the original. Copies count from left to right, then from top to bottom. */
    double x(int copy) {
        return stepX * (copy % across);
    }

    double y(int copy) {
        int row = copy / across;
        return stepY * row;
    }
}
