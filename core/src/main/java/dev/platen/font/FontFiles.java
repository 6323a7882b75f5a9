package dev.platen.font;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The font files in a folder and in those inside it. A folder is listed once for the life of the process. */
final class FontFiles {
    private static final List<String> EXTENSIONS = List.of(".ttf", ".otf", ".ttc");
    private static final int MAX_DEPTH = 5;
    private static final Map<Path, FontFiles> LISTINGS = new HashMap<>();

    private final List<FontFile> files = new ArrayList<>();
    private final Map<String, FontFile> byStem = new HashMap<>();

    private FontFiles(Path folder) {
        list(folder, 0);
    }

    static synchronized FontFiles in(Path folder) {
        return LISTINGS.computeIfAbsent(folder, FontFiles::new);
    }

    static List<Path> systemFolders() {
        List<Path> folders = new ArrayList<>();
        String home = System.getProperty("user.home", "");
        for (String folder : List.of(".local/share/fonts", ".fonts", "Library/Fonts")) {
            folders.add(Path.of(home, folder));
        }
        for (String folder :
                List.of("/usr/local/share/fonts", "/usr/share/fonts", "/Library/Fonts", "/System/Library/Fonts")) {
            folders.add(Path.of(folder));
        }
        String windows = System.getenv("WINDIR");
        if (windows != null) {
            folders.add(Path.of(windows, "Fonts"));
        }
        return folders;
    }

    /** A file's name in lower case, without its extension and punctuation: {@code OCR-B.otf} gives {@code ocrb}. */
    static String stem(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        int end = isFont(name) ? name.lastIndexOf('.') : name.length();
        StringBuilder stem = new StringBuilder();
        for (int i = 0; i < end; i++) {
            if (" -_".indexOf(name.charAt(i)) < 0) {
                stem.append(name.charAt(i));
            }
        }
        return stem.toString();
    }

    /** In the order of their paths. */
    List<FontFile> all() {
        return files;
    }

    @Nullable
    FontFile named(String stem) {
        return byStem.get(stem);
    }

    private void list(Path folder, int depth) {
        for (Path entry : entries(folder)) {
            String name = String.valueOf(entry.getFileName());
            // macOS leaves a "._" file of attributes beside each font that it copies.
            if (isFont(name.toLowerCase(Locale.ROOT)) && !name.startsWith("._") && Files.isRegularFile(entry)) {
                FontFile file = new FontFile(entry);
                files.add(file);
                byStem.putIfAbsent(stem(name), file);
            } else if (depth < MAX_DEPTH && Files.isDirectory(entry)) {
                list(entry, depth + 1);
            }
        }
    }

    /** Sorted, so that the same file wins on every machine. A folder that is absent or unreadable is empty. */
    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static boolean isFont(String lowerCaseName) {
        int dot = lowerCaseName.lastIndexOf('.');
        return dot >= 0 && EXTENSIONS.contains(lowerCaseName.substring(dot));
    }
}
