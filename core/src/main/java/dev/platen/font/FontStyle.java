package dev.platen.font;

/**
 * The style of a font, in OpenType's figures.
 *
 * @param weight 400 for regular and 700 for bold
 * @param width from 1 to 9, where 5 is normal
 */
record FontStyle(int weight, int width, boolean italic, boolean fixedPitch) {
    static final FontStyle REGULAR = new FontStyle(400, 5, false, false);

    private static final int BOLD = 700;
    /** The wrong posture shows more than any difference in weight, and a step in width less than a step in weight. */
    private static final int POSTURE_DISTANCE = 1000;

    private static final int WIDTH_DISTANCE = 50;
    /** Less than from regular to bold: a glyph can be fitted to another spacing, but not to another weight. */
    private static final int SPACING_DISTANCE = 200;

    /** The style of a face, whose name states its weight and posture, as in {@code Courier Bold Italic}. */
    static FontStyle of(Face face) {
        String name = face.name();
        return new FontStyle(
                name.contains("Bold") ? BOLD : REGULAR.weight,
                REGULAR.width,
                name.contains("Italic") || name.contains("Oblique"),
                hasFixedPitch(face));
    }

    static boolean hasFixedPitch(Face face) {
        Glyph narrow = face.glyph('i');
        Glyph wide = face.glyph('W');
        return narrow != null && wide != null && narrow.advance() == wide.advance();
    }

    boolean isBold() {
        return weight >= BOLD;
    }

    int distance(FontStyle other) {
        return Math.abs(weight - other.weight)
                + WIDTH_DISTANCE * Math.abs(width - other.width)
                + (fixedPitch == other.fixedPitch ? 0 : SPACING_DISTANCE)
                + (italic == other.italic ? 0 : POSTURE_DISTANCE);
    }
}
