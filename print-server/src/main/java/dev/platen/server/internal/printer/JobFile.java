package dev.platen.server.internal.printer;

import dev.platen.Platen;
import dev.platen.page.Page;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Pages on their way into a file of a spooled job, in the format of its extension. A failure leaves no file open. */
final class JobFile implements PageWriter {
    private final PageWriter writer;
    private @Nullable OutputStream out;

    JobFile(SpooledJob job, String name, Platen platen) throws IOException {
        this.writer = platen.writer(name.substring(name.lastIndexOf('.') + 1), () -> {
            out = job.create(name);
            return out;
        });
    }

    @Override
    public void write(Page page) throws IOException {
        writer.write(page);
    }

    @Override
    public void finish() throws IOException {
        writer.finish();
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
