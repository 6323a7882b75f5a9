package dev.platen.hpgl.internal.label;

/** A position of LO: 1 to 9, 11 to 19, or 21 (PCL 5 Technical Reference, 23-62). */
public record LabelOrigin(int position) {
    public static final LabelOrigin LEFT_BOTTOM = new LabelOrigin(1);
    public static final LabelOrigin CENTRE = new LabelOrigin(5);

    private static final int AS_PCL_TEXT = 21;

    public static boolean exists(int position) {
        return position == AS_PCL_TEXT || (position > 0 && position < 20 && position != 10);
    }

    /** How far across the label the pen is: 0 at the left, 1 at the right. */
    double across() {
        int column = (position % 10 - 1) / 3;
        return column / 2.0;
    }

    /** How far up the label the pen is: 0 at the bottom, 1 at the top. */
    double up() {
        return (position % 10 - 1) % 3 / 2.0;
    }

    /** Whether the label stands off from the pen. */
    boolean isOffset() {
        return position > 10 && position != AS_PCL_TEXT;
    }

    /** The pen moves on past a label only if it was at the end where the text starts. */
    boolean movesOn(TextPath path) {
        return switch (path) {
            case RIGHT -> across() == 0;
            case DOWN -> up() == 1;
            case LEFT -> across() == 1;
            case UP -> up() == 0;
        };
    }
}
