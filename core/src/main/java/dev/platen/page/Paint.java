package dev.platen.page;

/**
 * How a mark combines with the page, after the print model of PCL 5. The mark's shape is the source: black inside.
 *
 * @param operation a ternary raster operation on texture, source and page, all in RGB, where 1 is white
 * @param opaqueSource whether the white pixels of an image, or of a bitmap glyph's box, are painted
 * @param opaqueTexture whether the white pixels of the texture are painted
 */
public record Paint(Texture texture, int operation, boolean opaqueSource, boolean opaqueTexture) {
    /** Texture or source: the mark shows in its texture. */
    public static final int NORMAL = 252;

    /** Not destination: black under the mark turns white, and white black. */
    public static final int INVERT = 85;

    /** Solid black, which covers what is under it. */
    public static final Paint BLACK = solid(Colors.BLACK);
    /** Solid white, which erases what is under it. */
    public static final Paint WHITE = solid(Colors.WHITE);
    /** Inverts what is under it, as reverse printing does. */
    public static final Paint INVERSE = new Paint(BLACK.texture, INVERT, false, true);

    /** A colour that covers what is under it. */
    public static Paint solid(int rgb) {
        return new Paint(new Texture.Solid(rgb), NORMAL, false, true);
    }

    /** Whether this paint can only erase, so that it leaves a blank page blank. */
    public boolean isWhite() {
        return operation == NORMAL && texture instanceof Texture.Solid solid && solid.rgb() == Colors.WHITE;
    }

    /** The same operation and transparency with another texture. */
    public Paint withTexture(Texture newTexture) {
        return new Paint(newTexture, operation, opaqueSource, opaqueTexture);
    }
}
