package dev.platen.internal.text;

import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job's text in UTF-8, laid out as on the page, with a form feed between pages. */
public final class TextFormat implements OutputFormat {
    @Override
    public String name() {
        return "text";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt");
    }

    @Override
    public String mediaType() {
        return "text/plain; charset=utf-8";
    }

    @Override
    public boolean isFilePerPage() {
        return false;
    }

    @Override
    public PageWriter open(Destination destination, OutputOptions options) {
        return new TextWriter(destination);
    }

    /** The text of one page, in its rows and columns. */
    public static String textOf(Page page) {
        StringBuilder text = new StringBuilder();
        String separator = "";
        for (TextBlock block : TextBlock.of(ShownMark.flatten(page.marks()))) {
            new CharacterGrid(block).appendTo(text.append(separator));
            separator = "\n";
        }
        return text.toString();
    }

    private static final class TextWriter implements PageWriter {
        private final Destination destination;
        private @Nullable OutputStream out;

        TextWriter(Destination destination) {
            this.destination = destination;
        }

        @Override
        public void write(Page page) throws IOException {
            if (out == null) {
                out = destination.next();
            } else {
                out.write('\f');
            }
            out.write(textOf(page).getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public void finish() throws IOException {
            if (out != null) {
                out.close();
            }
        }

        @Override
        public void close() {}
    }
}
