package dev.platen.cli.internal.batch;

import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a batch's inputs: the named files, and the files under the named folders in order of name, each once. */
final class InputSearch {
    /** What Windows leaves in folders. It hides them by an attribute, which a share or a copy often drops. */
    private static final Set<String> SYSTEM_FILES = Set.of("thumbs.db", "ehthumbs.db", "desktop.ini");

    private final List<BatchInput> inputs = new ArrayList<>();
    private final List<Ignored> ignored = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Set<Path> above = new HashSet<>();
    private final Set<Path> ownFiles;
    private final NameFilter filter;

    /** A file or folder that is not taken for a job. */
    record Ignored(Path file, Reason reason) {}

    /** Why a file is ignored. The report shows these names. */
    enum Reason {
        FILTERED,
        SYSTEM_FILE,
        EARLIER_OUTPUT
    }

    /**
     * Searches.
     *
     * @param ownFiles the {@linkplain BatchInput#identity identities} of the output folder and the report
     */
    InputSearch(List<String> operands, NameFilter filter, Set<Path> ownFiles) {
        this.filter = filter;
        this.ownFiles = ownFiles;
        for (String operand : operands) {
            Path path = Arguments.path(operand);
            if (Files.isDirectory(path)) {
                folder(path, path);
            } else {
                file(new BatchInput(path, Objects.requireNonNullElse(path.getFileName(), path), null));
            }
        }
    }

    List<BatchInput> inputs() {
        return inputs;
    }

    List<Ignored> ignored() {
        return ignored;
    }

    /** Takes the files that an earlier run wrote out of the inputs. */
    void ignoreOutputs(Predicate<BatchInput> isOutput) {
        inputs.stream()
                .filter(isOutput)
                .forEach(input -> ignored.add(new Ignored(input.file(), Reason.EARLIER_OUTPUT)));
        inputs.removeIf(isOutput);
    }

    /** The entries of a folder, in order of name. */
    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void file(BatchInput input) {
        if (!seen.add(input.file().toAbsolutePath().normalize())) {
            return;
        }
        if (filter.includes(input.place()) && !filter.excludes(input.place())) {
            inputs.add(input);
        } else {
            ignored.add(new Ignored(input.file(), Reason.FILTERED));
        }
    }

    private void folder(Path root, Path folder) {
        // A link may lead back to a folder that is being searched.
        if (!above.add(BatchInput.identity(folder))) {
            return;
        }
        try {
            for (Path entry : list(folder)) {
                entry(root, entry);
            }
        } catch (IOException e) {
            inputs.add(new BatchInput(folder, root.relativize(folder), FileProblem.reading(folder.toString(), e)));
        }
        above.remove(BatchInput.identity(folder));
    }

    private void entry(Path root, Path entry) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".") || ownFiles.contains(BatchInput.identity(entry))) {
            return;
        }
        Path place = root.relativize(entry);
        if (filter.excludes(place)) {
            ignored.add(new Ignored(entry, Reason.FILTERED));
        } else if (Files.isDirectory(entry)) {
            folder(root, entry);
        } else if (SYSTEM_FILES.contains(name.toLowerCase(Locale.ROOT))) {
            ignored.add(new Ignored(entry, Reason.SYSTEM_FILE));
        } else if (Files.isRegularFile(entry) || !Files.exists(entry)) {
            file(new BatchInput(entry, place, null));
        } else {
            // Reading a pipe or a device that nobody asked for could wait for ever.
            file(new BatchInput(entry, place, FileProblem.refused(entry.toString(), "is not a regular file")));
        }
    }
}
