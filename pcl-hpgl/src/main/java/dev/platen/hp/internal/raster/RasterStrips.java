package dev.platen.hp.internal.raster;

import java.util.List;

/**
 * Deals raster data out to the images that it is for. That is one image, except after Configure Raster Data with four
 * inks. The data then comes in strips: one or more rows of black, and the row of colour that lies under them.
 */
public final class RasterStrips {
    /** An image, and how many of its rows each strip holds. */
    public record Part(RasterImage image, int rows) {
        int planes() {
            return rows * image.planes();
        }
    }

    private final List<Part> parts;
    private final int planesPerStrip;
    private int nextPlane;

    /** Takes the parts in the order of their data. */
    public RasterStrips(List<Part> parts) {
        this.parts = parts;
        int planes = 0;
        for (Part part : parts) {
            planes += part.planes();
        }
        this.planesPerStrip = planes;
    }

    /** See {@link RasterImage#setSeedSource}. */
    public void setSeedSource(int planesBack) {
        for (Part part : parts) {
            part.image().setSeedSource(planesBack);
        }
    }

    /** Y Offset counts strips. */
    public void skip(int strips) {
        nextPlane = 0;
        for (Part part : parts) {
            part.image().skipRows((int) Math.min(Integer.MAX_VALUE, (long) strips * part.rows()));
        }
    }

    /** Transfer Raster Data by Plane. Planes past the end of the strip are dropped. */
    public void transferPlane(Compression method, byte[] data, int length) {
        if (parts.size() == 1) {
            parts.get(0).image().transferPlane(method, data, length);
            return;
        }
        int plane = nextPlane;
        nextPlane = Math.min(planesPerStrip, nextPlane + 1);
        for (Part part : parts) {
            if (plane < part.planes()) {
                RasterImage image = part.image();
                if ((plane + 1) % image.planes() == 0) {
                    image.transferRow(method, data, length);
                } else {
                    image.transferPlane(method, data, length);
                }
                return;
            }
            plane -= part.planes();
        }
    }

    /** Transfer Raster Data by Row, which ends the strip. The planes that it still lacks count as empty transfers. */
    public void transferLast(Compression method, byte[] data, int length) {
        if (parts.size() == 1) {
            parts.get(0).image().transferRow(method, data, length);
            return;
        }
        transferPlane(method, data, length);
        while (nextPlane < planesPerStrip) {
            transferPlane(method, data, 0);
        }
        nextPlane = 0;
    }
}
