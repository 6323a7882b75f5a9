package dev.platen.cli.internal.batch;

import dev.platen.spi.OutputFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Names the outputs of a batch, so that none overwrites another or an input. Names are compared in lower case, as some
 * file systems do, and depend only on the list of inputs, so that a run can be resumed.
 */
final class Layout {
    private static final int PAGE_DIGITS = 4;

    /**
     * An input and the name of its output.
     *
     * @param name from the output folder, without a page number or an extension
     */
    record Task(Input input, String name) {}

    private final Path folder;
    private final Path realFolder;
    private final String extension;
    private final boolean filePerPage;

    Layout(Path folder, OutputFormat format) {
        this.folder = folder;
        this.realFolder = Input.identity(folder);
        this.extension = "." + format.extensions().get(0);
        this.filePerPage = format.isFilePerPage();
    }

    /** Gives each input its stem; failing that its whole name; and failing that its whole name and a number. */
    List<Task> plan(List<Input> inputs) {
        Set<String> taken = new HashSet<>();
        Set<Path> files = new HashSet<>();
        Map<String, Integer> stems = new HashMap<>();
        for (Input input : inputs) {
            taken.add(nameOfOutput(input.file()));
            files.add(Input.identity(input.file()));
            stems.merge(key(input.stem()), 1, Integer::sum);
        }
        // A link in the output folder may lead to an input under any name.
        Predicate<String> claim = name -> taken.add(key(name)) && !files.contains(Input.identity(file(name, 1)));
        Map<String, Integer> numbers = new HashMap<>();
        List<Task> tasks = new ArrayList<>();
        for (Input input : inputs) {
            String name = input.stem();
            if (stems.getOrDefault(key(name), 0) > 1 || !claim.test(name)) {
                name = input.place().toString();
                while (stems.getOrDefault(key(name), 0) == 1 || !claim.test(name)) {
                    name = input.place() + "~"
                            + (numbers.merge(key(input.place().toString()), 1, Integer::sum) + 1);
                }
            }
            tasks.add(new Task(input, name));
        }
        return tasks;
    }

    /** The inputs without the files that an earlier run wrote among them. */
    List<Input> withoutOutputs(List<Input> inputs) {
        Set<String> names = new HashSet<>();
        for (Input input : inputs) {
            if (nameOfOutput(input.file()).isEmpty()) {
                names.add(key(input.stem()));
                names.add(key(input.place().toString()));
            }
        }
        return inputs.stream()
                .filter(input -> !names.contains(nameOfOutput(input.file())))
                .toList();
    }

    /** The file to write, as a pattern if there is one for each page. */
    Path target(String name) {
        Path file = folder.resolve(name + extension);
        if (!filePerPage) {
            return file;
        }
        String stem = String.valueOf(folder.resolve(name).getFileName());
        return file.resolveSibling(stem.replace("%", "%%") + "-%0" + PAGE_DIGITS + "d" + extension);
    }

    /** The files that an earlier run finished. A job's first page is the last to get its name. */
    List<Path> existing(String name, int firstPage) {
        List<Path> files = new ArrayList<>();
        for (int page = firstPage; (filePerPage || files.isEmpty()) && Files.isRegularFile(file(name, page)); page++) {
            files.add(file(name, page));
        }
        return files;
    }

    private Path file(String name, int page) {
        String number = filePerPage ? String.format(Locale.ROOT, "-%0" + PAGE_DIGITS + "d", page) : "";
        return folder.resolve(name + number + extension);
    }

    /** The key of the name whose output a file would be, or nothing if no name leads to it. */
    private String nameOfOutput(Path file) {
        Path real = Input.identity(file);
        String name =
                real.startsWith(realFolder) ? key(realFolder.relativize(real).toString()) : "";
        if (!name.endsWith(extension)) {
            return "";
        }
        name = name.substring(0, name.length() - extension.length());
        if (!filePerPage) {
            return name;
        }
        int dash = name.lastIndexOf('-');
        return dash > 0 && name.substring(dash + 1).matches("\\d{" + PAGE_DIGITS + ",}") ? name.substring(0, dash) : "";
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
