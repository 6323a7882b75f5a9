package dev.platen.page;

/** What the ink of a mark looks like. Colours are 0xRRGGBB. */
public sealed interface Texture {
    /** One colour. On a black-and-white surface every colour but white prints black, as a pen does. */
    record Solid(int rgb) implements Texture {}

    /**
     * A tint, which a black-and-white surface dithers by its brightness.
     *
     * @param coverage the share of the paper that the colour covers, from 0 to 1
     */
    record Shade(int rgb, double coverage) implements Texture {}

    /**
     * A cell repeated in both directions.
     *
     * @param placement from the cell's pixels to the page; it keeps the axes
     * @param rgb the colour of a bilevel cell's ink
     */
    record Tile(Raster cell, Transform placement, int rgb) implements Texture {}
}
