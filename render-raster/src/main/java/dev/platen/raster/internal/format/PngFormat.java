package dev.platen.raster.internal.format;

import dev.platen.OutputOptions;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A PNG file for each page. */
public final class PngFormat implements OutputFormat {
    @Override
    public String name() {
        return "png";
    }

    @Override
    public List<String> extensions() {
        return List.of("png");
    }

    @Override
    public String mediaType() {
        return "image/png";
    }

    @Override
    public boolean isFilePerPage() {
        return true;
    }

    @Override
    public PageWriter open(Destination destination, OutputOptions options) {
        return new RasterWriter(options, PngEncoder::new, new FilePerPage(destination));
    }

    private record FilePerPage(Destination destination) implements RasterWriter.Files {
        @Override
        public void accept(EncodedPage page) throws IOException {
            // Closing a file declares it whole, so one that failed stays open for the caller to discard.
            OutputStream file = destination.next();
            page.writeTo(file);
            file.close();
        }

        @Override
        public void finish() {}
    }
}
