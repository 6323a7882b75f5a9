package dev.platen.raster.internal.format;

import dev.platen.Diagnostic;
import dev.platen.OutputOptions;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import dev.platen.raster.internal.draw.Drawings;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.spi.OrderedPipeline;
import dev.platen.spi.PageWriter;
import dev.platen.spi.StationeryFeed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Draws and encodes pages side by side, and hands them to a format's files in order. */
final class RasterWriter implements PageWriter {
    /** A thread's bands, its caches and the pages that wait for it. */
    private static final long HEAP_PER_THREAD = 32 << 20;

    /** An encoded page may take this share of its thread's part of the heap, since a few wait for each thread. */
    private static final int SHARE_FOR_A_PAGE = 16;

    /** A page whose marks hold more bytes than this is not kept to see whether a copy follows. */
    private static final long MAX_KEPT_PAGE_BYTES = 1 << 20;

    /** Puts encoded pages into files. */
    interface Files extends OrderedPipeline.Sink<EncodedPage> {
        void finish() throws IOException;

        default List<Diagnostic> warnings() {
            return List.of();
        }
    }

    private final OutputOptions options;
    private final PageCodec codec;
    private final Files files;
    private final StationeryFeed stationery;
    private final long maxHeldBytes;
    private final OrderedPipeline<EncodedPage> pipeline;
    private @Nullable Encoding last;

    RasterWriter(OutputOptions options, PageCodec codec, Files files) {
        long heap = Runtime.getRuntime().maxMemory();
        int threads = (int) Math.max(1, Math.min(options.threads(), heap / HEAP_PER_THREAD));
        this.maxHeldBytes = heap / threads / SHARE_FOR_A_PAGE;
        this.options = options;
        this.codec = codec;
        this.files = files;
        this.stationery = new StationeryFeed(options);
        this.pipeline = new OrderedPipeline<>(threads, files);
    }

    @Override
    public void write(Page given) throws IOException {
        Page page = Drawings.resolve(given, options, stationery.next(given.sheet()));
        Encoding encoding = last != null && last.isOfSamePicture(page) ? last : new Encoding(page);
        long bytes = Marks.heapBytes(page.marks());
        last = bytes <= MAX_KEPT_PAGE_BYTES ? encoding : null;
        pipeline.submit(encoding, bytes);
    }

    @Override
    public void finish() throws IOException {
        pipeline.finish();
        files.finish();
    }

    @Override
    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(files.warnings());
        warnings.addAll(stationery.warnings());
        return warnings;
    }

    @Override
    public void close() {
        pipeline.close();
    }

    /** Encodes a page once, however many copies of it follow. */
    private final class Encoding implements Callable<EncodedPage> {
        private final Page page;
        private final PageLayout layout;
        private @Nullable EncodedPage encoded;

        Encoding(Page page) {
            this.page = page;
            this.layout = PageLayout.of(page, options);
        }

        boolean isOfSamePicture(Page other) {
            return page.marks().equals(other.marks()) && page.sheet().equals(other.sheet());
        }

        @Override
        public synchronized EncodedPage call() throws IOException {
            if (encoded == null) {
                encoded = new EncodedPage(page, layout, codec, maxHeldBytes);
            }
            return encoded;
        }
    }
}
