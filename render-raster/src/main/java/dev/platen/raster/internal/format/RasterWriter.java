package dev.platen.raster.internal.format;

import dev.platen.OutputOptions;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.spi.OrderedPipeline;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.util.concurrent.Callable;

/** Draws and encodes pages side by side, and hands them to a format's files in order. */
final class RasterWriter implements PageWriter {
    /** A thread's bands, its caches and the pages that wait for it. */
    private static final long HEAP_PER_THREAD = 32 << 20;

    /** An encoded page may take this share of its thread's part of the heap, since a few wait for each thread. */
    private static final int SHARE_FOR_A_PAGE = 16;

    /** Puts encoded pages into files. */
    interface Files extends OrderedPipeline.Sink<EncodedPage> {
        void finish() throws IOException;
    }

    private final OutputOptions options;
    private final PageCodec codec;
    private final Files files;
    private final long mostHeld;
    private final OrderedPipeline<EncodedPage> pipeline;

    RasterWriter(OutputOptions options, PageCodec codec, Files files) {
        long heap = Runtime.getRuntime().maxMemory();
        int threads = (int) Math.max(1, Math.min(options.threads(), heap / HEAP_PER_THREAD));
        this.mostHeld = heap / threads / SHARE_FOR_A_PAGE;
        this.options = options;
        this.codec = codec;
        this.files = files;
        this.pipeline = new OrderedPipeline<>(threads, files);
    }

    @Override
    public void write(Page page) throws IOException {
        pipeline.submit(
                new Encoding(page, PageLayout.of(page, options), codec, mostHeld), Marks.heapBytes(page.marks()));
    }

    @Override
    public void finish() throws IOException {
        pipeline.finish();
        files.finish();
    }

    @Override
    public void close() {
        pipeline.close();
    }

    private record Encoding(Page page, PageLayout layout, PageCodec codec, long mostHeld)
            implements Callable<EncodedPage> {
        @Override
        public EncodedPage call() throws IOException {
            return new EncodedPage(page, layout, codec, mostHeld);
        }
    }
}
