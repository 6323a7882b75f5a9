package dev.platen.server.internal.queue;

import dev.platen.Diagnostic;
import dev.platen.JobSource;
import dev.platen.Platen;
import dev.platen.page.Page;
import dev.platen.spi.PageWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pages on their way into a file, in the format of its extension. A failure leaves no file open. */
final class JobFile implements PageWriter {
    private final PageWriter writer;
    private @Nullable OutputStream out;

    JobFile(Path path, Platen platen) throws IOException {
        String name = path.toString();
        this.writer = platen.writer(name.substring(name.lastIndexOf('.') + 1), () -> {
            out = new BufferedOutputStream(Files.newOutputStream(path));
            return out;
        });
    }

    @Override
    public void write(Page page) throws IOException {
        writer.write(page);
    }

    @Override
    public void addSource(String fileName, JobSource source) {
        writer.addSource(fileName, source);
    }

    /** Adds a line to a file of text, after the page that was written last. */
    void appendLine(String line) throws IOException {
        Objects.requireNonNull(out).write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void finish() throws IOException {
        writer.finish();
    }

    @Override
    public List<Diagnostic> warnings() {
        return writer.warnings();
    }

    @Override
    public void close() {
        writer.close();
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException abandoned) {
            // A finished writer has closed the file already, so this one is being thrown away.
        }
    }
}
