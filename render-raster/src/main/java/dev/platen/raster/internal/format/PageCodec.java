package dev.platen.raster.internal.format;

import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.surface.Surface;
import java.io.IOException;
import java.io.OutputStream;

/** Turns the bands of a page into bytes, the same ones each time. Shared between threads. */
interface PageCodec {
    Encoder start(PageLayout layout, OutputStream out) throws IOException;

    /** Takes the bands of one page, from the top. */
    interface Encoder {
        void band(Surface band) throws IOException;

        void finish() throws IOException;
    }
}
