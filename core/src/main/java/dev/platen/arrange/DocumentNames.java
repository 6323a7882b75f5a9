package dev.platen.arrange;

import dev.platen.internal.file.PageNames;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of split documents, from a pattern such as <code>out/{2}/inv-{1}.pdf</code>. */
final class DocumentNames {
    /** A page's number and the extension. What tells two documents apart goes before them. */
    private static final Pattern ENDING = Pattern.compile("([-_. ]?%\\d{0,2}d)?(\\.[^.{}/]*)?$");

    private final Path folder;
    private final String stem;
    private final String ending;
    private final boolean isFilePerPage;

    /** The pattern is relative to {@code base}, whose own name is taken as it is. */
    DocumentNames(Path base, Path pattern, SplitRule rule, boolean isFilePerPage) {
        Path fixed = pattern.getRoot() == null ? base : pattern.getRoot();
        int count = pattern.getNameCount();
        int first = 0;
        while (first < count - 1
                && !SplitDocument.hasField(pattern.getName(first).toString())) {
            fixed = fixed.resolve(pattern.getName(first++));
        }
        String name = pattern.subpath(first, count).toString().replace(File.separatorChar, '/');
        if (Stream.of(name.split("/", -1)).anyMatch(part -> part.matches("\\.\\.?"))) {
            throw new IllegalArgumentException("'" + pattern + "' has . or .. as a folder after a field");
        }
        SplitDocument.checkFields(name, rule);
        String withoutEnding = ENDING.matcher(name).replaceFirst("");
        this.folder = fixed;
        this.stem = SplitDocument.withField(withoutEnding, rule.groupCount() > 0);
        this.ending = name.substring(withoutEnding.length());
        this.isFilePerPage = isFilePerPage;
    }

    /** The deepest folder that no document's values decide. */
    Path folder() {
        return folder;
    }

    /** A document's name, in which a page's number is still open. Each choice after the first adds its number. */
    Path name(SplitDocument document, int choice) {
        return FileNames.resolve(folder, document.fill(stem), (choice > 1 ? "~" + choice : "") + ending);
    }

    /** The files of the document of that name. Pages are numbered from 1 in each document. */
    List<Path> files(Path name, int count) {
        PageNames pages = PageNames.of(name);
        if (!isFilePerPage || (count == 1 && !pages.explicit())) {
            return List.of(name);
        }
        List<Path> files = new ArrayList<>(count);
        for (int page = 1; page <= count; page++) {
            files.add(pages.forPage(page));
        }
        return files;
    }
}
