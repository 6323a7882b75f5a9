package dev.platen.cli.internal.batch;

import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Usage;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.cli.Option;

/** Chooses a batch's inputs by {@code --include} and {@code --exclude}. Case does not matter, since hosts differ in it. */
record NameFilter(List<PathMatcher> includes, List<PathMatcher> excludes) {
    private static final Option INCLUDE =
            Usage.value("include", "GLOB", "Take only files that match, such as '*.prn'; may be repeated");
    private static final Option EXCLUDE =
            Usage.value("exclude", "GLOB", "Leave out files and folders that match, such as '*.log'; may be repeated");
    static final Usage.Section OPTIONS = new Usage.Section("Inputs", List.of(INCLUDE, EXCLUDE));

    static NameFilter from(Arguments arguments) {
        return new NameFilter(arguments.all(INCLUDE, NameFilter::matcher), arguments.all(EXCLUDE, NameFilter::matcher));
    }

    boolean includes(Path place) {
        return includes.isEmpty() || includes.stream().anyMatch(matcher -> matcher.matches(place));
    }

    boolean excludes(Path place) {
        return excludes.stream().anyMatch(matcher -> matcher.matches(place));
    }

    /** A pattern with a slash must match the whole path from the searched folder, and any other only the last name. */
    private static PathMatcher matcher(String text) {
        String pattern = text.toLowerCase(Locale.ROOT).replaceAll("^\\./|/$", "");
        PathMatcher glob;
        try {
            // As in a shell, **/ also stands for no folder at all; Java needs one. Braces cannot be nested.
            String optional = pattern.replaceAll("\\*\\*/(?![^{]*})", "{,**/}");
            glob = FileSystems.getDefault().getPathMatcher("glob:" + optional);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("'" + text + "' is not a valid pattern: " + e.getDescription(), e);
        }
        return place -> glob.matches(Path.of(String.valueOf(pattern.contains("/") ? place : place.getFileName())
                .toLowerCase(Locale.ROOT)));
    }
}
