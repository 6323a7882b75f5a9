package dev.platen.hpgl.internal.label;

/** The way that characters follow one another, as DV numbers it. The characters themselves stay upright. */
public enum TextPath {
    RIGHT(1, 0),
    DOWN(0, -1),
    LEFT(-1, 0),
    UP(0, 1);

    final int x;

    /** Upward is positive. */
    final int y;

    TextPath(int x, int y) {
        this.x = x;
        this.y = y;
    }

    boolean isStacked() {
        return x == 0;
    }
}
