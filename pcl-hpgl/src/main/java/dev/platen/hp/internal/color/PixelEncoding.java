package dev.platen.hp.internal.color;

/** How raster data spells its pixels (PCL 5 Color Technical Reference, Configure Image Data). */
public enum PixelEncoding {
    /** One plane for each bit of the palette index, the lowest first. */
    INDEXED_BY_PLANE,
    /** Palette indices of 1, 2, 4 or 8 bits, packed in one plane. */
    INDEXED_BY_PIXEL,
    /** Three planes with one bit of each primary. */
    DIRECT_BY_PLANE,
    /** Three bytes for each pixel. */
    DIRECT_BY_PIXEL
}
