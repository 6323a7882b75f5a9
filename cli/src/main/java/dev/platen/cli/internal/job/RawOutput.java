package dev.platen.cli.internal.job;

import dev.platen.StagedFile;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A target for something other than pages. Whatever goes wrong in writing is a {@link FileProblem} that names it. */
public final class RawOutput implements AutoCloseable {
    /** Puts a writer of some kind on the stream. */
    public interface Opening<T> {
        T on(OutputStream stream) throws IOException;
    }

    private final OutputTarget target;
    private final @Nullable StagedFile staged;
    private final OutputStream stream;
    private final Runnable discard;

    public RawOutput(OutputTarget target, Console console) {
        this.target = target;
        Path file = target.file();
        try {
            staged = file == null ? null : StagedFile.create(file);
        } catch (IOException e) {
            throw FileProblem.writing(target.name(), e);
        }
        stream = staged == null ? console.out() : staged.stream();
        discard = staged == null ? () -> {} : staged::discard;
        UnfinishedFiles.add(discard);
    }

    public <T> T open(Opening<T> opening) {
        try {
            return opening.on(stream);
        } catch (IOException e) {
            close();
            throw FileProblem.writing(target.name(), e);
        }
    }

    public void write(FileProblem.Writing writing) {
        FileProblem.whileWriting(target.name(), writing);
    }

    public void commit() {
        write(staged == null ? stream::flush : staged::commit);
    }

    @Override
    public void close() {
        if (staged != null) {
            staged.close();
        }
        UnfinishedFiles.remove(discard);
    }
}
