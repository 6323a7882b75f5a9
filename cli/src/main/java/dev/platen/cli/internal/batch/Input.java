package dev.platen.cli.internal.batch;

import dev.platen.cli.internal.job.Target;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file of a batch.
 *
 * @param place its path from the folder that it was found under, or else its name
 * @param problem why it cannot be read, if that is known already
 */
record Input(Path file, Path place, @Nullable FileProblem problem) {
    /** The named files, and the files under the named folders in order of name, each once. */
    static List<Input> find(List<String> operands, Set<Path> passedOver) {
        Search search = new Search(passedOver);
        for (String operand : operands) {
            Path path = Arguments.path(operand);
            if (Files.isDirectory(path)) {
                search.folder(path, path);
            } else {
                search.file(path, Objects.requireNonNullElse(path.getFileName(), path));
            }
        }
        return search.found;
    }

    /** The path that all ways of naming a file have in common, whether it exists or not. */
    static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** The place without its extension. */
    String stem() {
        String name = place.toString();
        int extension = Target.extension(place).length();
        return extension == 0 ? name : name.substring(0, name.length() - extension - 1);
    }

    private static final class Search {
        final List<Input> found = new ArrayList<>();
        private final Set<Path> seen = new HashSet<>();
        private final Set<Path> above = new HashSet<>();
        private final Set<Path> passedOver;

        Search(Set<Path> passedOver) {
            this.passedOver = passedOver;
        }

        void file(Path file, Path place) {
            if (seen.add(file.toAbsolutePath().normalize())) {
                found.add(new Input(file, place, null));
            }
        }

        void folder(Path root, Path folder) {
            // A link may lead back to a folder that is being searched.
            if (!above.add(identity(folder))) {
                return;
            }
            try {
                for (Path entry : list(folder)) {
                    entry(root, entry);
                }
            } catch (IOException e) {
                found.add(new Input(folder, root.relativize(folder), FileProblem.reading(folder.toString(), e)));
            }
            above.remove(identity(folder));
        }

        private void entry(Path root, Path entry) {
            if (String.valueOf(entry.getFileName()).startsWith(".") || passedOver.contains(identity(entry))) {
                return;
            }
            if (Files.isDirectory(entry)) {
                folder(root, entry);
            } else if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                file(entry, root.relativize(entry));
            } else {
                // Reading a pipe or a device that nobody asked for could wait for ever.
                FileProblem problem = FileProblem.refused(entry.toString(), "is not a regular file");
                found.add(new Input(entry, root.relativize(entry), problem));
            }
        }

        private static List<Path> list(Path folder) throws IOException {
            List<Path> entries = new ArrayList<>();
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
                stream.forEach(entries::add);
            } catch (DirectoryIteratorException e) {
                throw new IOException(e.getMessage(), e);
            }
            Collections.sort(entries);
            return entries;
        }
    }
}
