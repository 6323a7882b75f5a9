package dev.platen.raster.internal.format;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.util.List;

/** A job for a Zebra printer, with a label for each page. It is black and white whatever the options say. */
public final class ZplFormat implements OutputFormat {
    @Override
    public String name() {
        return "zpl";
    }

    @Override
    public List<String> extensions() {
        return List.of("zpl");
    }

    @Override
    public String mediaType() {
        return "application/x-zpl";
    }

    @Override
    public boolean isFilePerPage() {
        return false;
    }

    @Override
    public PageWriter open(Destination destination, OutputOptions options) {
        PageCodec codec = (layout, out) -> new ZplEncoder(layout, options.zplEncoding(), out);
        return new RasterWriter(options.withColor(ColorMode.MONO), codec, new ZplLabels(new SingleFile(destination)));
    }
}
