package dev.platen.cli.internal.batch;

import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.spi.OutputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The files that outputs have in a batch's folder. An output is named by its path from that folder, with its extension
 * and without a page number: {@code 2024/a.png} has the files {@code 2024/a-0001.png} and so on.
 */
final class OutputFolder {
    private static final int PAGE_DIGITS = 4;

    private final Path folder;
    private final Path realFolder;
    private final String extension;
    private final boolean filePerPage;
    private final Map<Path, Map<String, List<Path>>> listings = new HashMap<>();

    OutputFolder(Path folder, OutputFormat format) {
        this.folder = folder;
        this.realFolder = BatchInput.identity(folder);
        this.extension = "." + format.extensions().get(0);
        this.filePerPage = format.isFilePerPage();
    }

    static void create(Path folder) {
        if (!Files.isDirectory(folder)) {
            FileProblem.whileWriting(folder.toString(), () -> Files.createDirectories(folder));
        }
    }

    /** The dot and the extension that every output ends in. */
    String extension() {
        return extension;
    }

    /** How many files an output of so many pages has. */
    int fileCount(int pages) {
        return filePerPage ? pages : 1;
    }

    /** The file to write, as a pattern if there is one for each page. */
    Path target(String output) {
        Path file = folder.resolve(output);
        return filePerPage
                ? file.resolveSibling(stem(file).replace("%", "%%") + "-%0" + PAGE_DIGITS + "d" + extension)
                : file;
    }

    /** The batch's folder. */
    Path path() {
        return folder;
    }

    /** The pattern of the files of split documents, from that of their names without an extension. */
    Path splitPattern(String names) {
        return Path.of(
                filePerPage ? names.replace("%", "%%") + "-%0" + PAGE_DIGITS + "d" + extension : names + extension);
    }

    /** The output that a file of this batch belongs to. */
    String outputAt(Path file) {
        String name = folder.relativize(file).toString();
        return filePerPage ? name.substring(0, name.lastIndexOf('-')) + extension : name;
    }

    /** The file that holds a page of an output. */
    Path file(String output, int page) {
        Path file = folder.resolve(output);
        String number = filePerPage ? String.format(Locale.ROOT, "-%0" + PAGE_DIGITS + "d", page) : "";
        return file.resolveSibling(stem(file) + number + extension);
    }

    /** The files that an output had before this run, in page order. Each folder is listed once. */
    List<Path> existing(String output) {
        Path file = folder.resolve(output);
        return listings.computeIfAbsent(file.resolveSibling(""), this::list)
                .getOrDefault(OutputOrigin.key(String.valueOf(file.getFileName())), List.of());
    }

    /** The {@linkplain OutputOrigin#key key} of the output that a file would belong to, or nothing if none leads to it. */
    String outputOf(Path file) {
        Path real = BatchInput.identity(file);
        return real.startsWith(realFolder)
                ? withoutPage(realFolder.relativize(real).toString())
                : "";
    }

    private Map<String, List<Path>> list(Path parent) {
        List<Path> files = new ArrayList<>();
        try {
            files.addAll(Files.isDirectory(parent) ? InputSearch.list(parent) : List.of());
        } catch (IOException e) {
            throw FileProblem.reading(parent.toString(), e);
        }
        // Page 10000 follows page 9999.
        files.sort(Comparator.comparingInt(file -> file.toString().length()));
        Map<String, List<Path>> outputs = new HashMap<>();
        for (Path file : files) {
            String output = withoutPage(String.valueOf(file.getFileName()));
            if (!output.isEmpty() && Files.isRegularFile(file)) {
                outputs.computeIfAbsent(output, key -> new ArrayList<>(1)).add(file);
            }
        }
        return outputs;
    }

    private String withoutPage(String fileName) {
        String name = OutputOrigin.key(fileName);
        if (!name.endsWith(extension)) {
            return "";
        } else if (!filePerPage) {
            return name;
        }
        int dash = name.lastIndexOf('-');
        String number = name.substring(dash + 1, name.length() - extension.length());
        return dash > 0 && number.matches("\\d{" + PAGE_DIGITS + ",}") ? name.substring(0, dash) + extension : "";
    }

    private String stem(Path output) {
        String name = String.valueOf(output.getFileName());
        return name.substring(0, name.length() - extension.length());
    }
}
