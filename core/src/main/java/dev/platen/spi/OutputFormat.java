package dev.platen.spi;

import dev.platen.OutputOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A kind of file that pages can be written to. Instances are shared between threads, and cheap to create. */
public interface OutputFormat {
    /** The name used to ask for it, such as {@code tiff}. */
    String name();

    /** File name extensions without the dot, the usual one first. */
    List<String> extensions();

    /** The type under which a file is served, such as {@code image/tiff}. */
    String mediaType();

    /** Whether a file holds only one page. */
    boolean isFilePerPage();

    /** Starts one document. No file is opened before the first page comes. */
    PageWriter open(Destination destination, OutputOptions options) throws IOException;

    /** Where the files go. */
    @FunctionalInterface
    interface Destination {
        /**
         * Opens the next file, which the writer closes when it is whole. It is called on the thread that writes the
         * pages: for a document once, with its first page, and otherwise once for each page.
         */
        OutputStream next() throws IOException;
    }
}
