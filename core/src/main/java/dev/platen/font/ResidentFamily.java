package dev.platen.font;

/**
 * The faces that ship with Platen: Liberation, with box-drawing characters and symbols of our own. Each is read when
 * its first glyph is wanted and shared by the whole process.
 */
@SuppressWarnings("ImmutableEnumChecker") // The faces only cache what they read.
public enum ResidentFamily {
    /** Every character is 0.6 em wide. */
    MONO("LiberationMono", "LiberationMono", 1349, 1),
    /** Proportional with serifs, like Times. */
    SERIF("LiberationSerif", "LiberationSerif", 1341, 1),
    /** Proportional without serifs, like Helvetica. */
    SANS("LiberationSans", "LiberationSans", 1409, 1),
    /** {@link #SANS} at 82 % of its width. */
    CONDENSED("LiberationSansCondensed", "LiberationSans", 1409, 0.82);

    private static final double UNITS_PER_EM = 2048;

    private final Face[] faces = new Face[4];

    ResidentFamily(String name, String file, int capHeight, double width) {
        String[] styles = {"-Regular", "-Bold", "-Italic", "-BoldItalic"};
        for (int i = 0; i < styles.length; i++) {
            faces[i] =
                    new ResidentFace(name.concat(styles[i]), file.concat(styles[i]), capHeight / UNITS_PER_EM, width);
        }
    }

    /** The face that is neither bold nor italic. */
    public Face regular() {
        return face(false, false);
    }

    /** One of the four faces of the family. */
    public Face face(boolean bold, boolean italic) {
        return faces[(bold ? 1 : 0) + (italic ? 2 : 0)];
    }
}
