package dev.platen.cli.internal.batch;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input, and the {@linkplain OutputFolder name of its output}.
 *
 * @param earlier what an earlier run made of the same job under that name
 * @param finished the files of that run, if they are whole and the job is to be skipped
 */
record BatchTask(BatchInput input, String output, @Nullable OutputOrigin earlier, List<Path> finished) {}
