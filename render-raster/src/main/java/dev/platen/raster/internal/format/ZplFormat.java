package dev.platen.raster.internal.format;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.OutputStream;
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
        return new RasterWriter(
                options.withColor(ColorMode.MONO), new Codec(), new Labels(new SingleFile(destination)));
    }

    private static final class Codec implements PageCodec {
        @Override
        public Encoder start(Page page, PageLayout layout, OutputStream out) {
            return new ZplEncoder(layout, page.sheet().copies(), out);
        }
    }

    private record Labels(SingleFile singleFile) implements RasterWriter.Files {
        @Override
        public void accept(EncodedPage page) throws IOException {
            page.writeTo(singleFile.out());
        }

        @Override
        public void finish() throws IOException {
            singleFile.complete();
        }
    }
}
