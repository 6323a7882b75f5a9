package dev.platen.pgl.internal.form;

import dev.platen.page.Raster;

/**
 * A black-and-white picture in the printer's memory.
 *
 * @param printerDots whether a pixel is a printer dot, rather than an IGP dot
 * @param definition the commands that create it, one byte to a character
 */
public record Logo(Raster raster, boolean printerDots, String definition) {
    /** What follows the SFCC at the end of an image file. */
    public static final String RASTER_END = "RASTEREND";

    /** The definition for a printer with an SFCC. */
    public String definition(char sfcc) {
        StringBuilder commands = new StringBuilder(definition);
        commands.setCharAt(0, sfcc);
        int end = definition.lastIndexOf(definition.charAt(0) + RASTER_END);
        if (end > 0) {
            commands.setCharAt(end, sfcc);
        }
        return commands.toString();
    }

    /** The bytes that the logo takes in memory. */
    public long size() {
        return raster.heapBytes() + definition.length();
    }
}
