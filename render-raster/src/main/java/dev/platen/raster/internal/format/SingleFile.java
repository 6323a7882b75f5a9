package dev.platen.raster.internal.format;

import dev.platen.spi.OutputFormat;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The one file of a format that holds all pages. It is opened when there is something to write. */
final class SingleFile {
    private final OutputFormat.Destination destination;
    private @Nullable OutputStream out;

    SingleFile(OutputFormat.Destination destination) {
        this.destination = destination;
    }

    OutputStream out() throws IOException {
        if (out == null) {
            out = destination.next();
        }
        return out;
    }

    /** Declares the file whole, if there is one. */
    void complete() throws IOException {
        if (out != null) {
            out.close();
        }
    }
}
