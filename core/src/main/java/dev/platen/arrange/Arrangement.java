package dev.platen.arrange;

import dev.platen.OutputOptions;
import dev.platen.spi.PageWriter;
import org.jspecify.annotations.Nullable;

/**
 * How pages are arranged. They are split first, so that each document has sheets of its own.
 *
 * @param split null to keep all pages in one document
 * @param layout null to give each label a page of its own
 */
public record Arrangement(
        @Nullable SplitRule split, @Nullable SheetLayout layout) {
    /** One document, with the pages as they were printed. */
    public static final Arrangement NONE = new Arrangement(null, null);

    /**
     * Makes sure that the output options go with this arrangement.
     *
     * @throws IllegalArgumentException if each split document would get the whole job attached
     */
    public void check(OutputOptions options) {
        if (split != null && options.pdf().attachesJob()) {
            throw new IllegalArgumentException("split and attach-job do not go together, since each document would"
                    + " hold the data of all the others; use pdf-a");
        }
    }

    /** The writer of one document behind the layout, or the writer itself if there is no layout. */
    public PageWriter laidOut(PageWriter document, OutputOptions options) {
        return layout == null ? document : layout.writingTo(document, options.limits());
    }
}
