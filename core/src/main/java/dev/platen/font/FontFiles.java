package dev.platen.font;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The font files in folders, found by name. Listings and faces are kept for the life of the process. */
final class FontFiles {
    private static final List<String> EXTENSIONS = List.of(".ttf", ".otf", ".ttc");
    private static final int MAX_DEPTH = 5;
    private static final Map<Path, Map<String, Path>> LISTINGS = new HashMap<>();
    private static final Map<Path, Optional<Face>> FACES = new HashMap<>();

    private FontFiles() {}

    static List<Path> withSystemFolders(List<Path> first) {
        List<Path> folders = new ArrayList<>(first);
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

    /** The first readable, suitable font with one of the stems, in the first folder that holds any. */
    static synchronized @Nullable Face find(List<Path> folders, Predicate<Face> suitable, String... stems) {
        for (Path folder : folders) {
            Map<String, Path> listing = LISTINGS.computeIfAbsent(folder, key -> list(key, 0, new HashMap<>()));
            for (String stem : stems) {
                Path file = listing.get(stem);
                Optional<Face> face =
                        file == null ? Optional.empty() : FACES.computeIfAbsent(file, InstalledFace::read);
                if (face.filter(suitable).isPresent()) {
                    return face.get();
                }
            }
        }
        return null;
    }

    private static Map<String, Path> list(Path folder, int depth, Map<String, Path> listing) {
        for (Path entry : entries(folder)) {
            String name = String.valueOf(entry.getFileName());
            if (isFont(name.toLowerCase(Locale.ROOT))) {
                listing.putIfAbsent(stem(name), entry);
            } else if (depth < MAX_DEPTH && Files.isDirectory(entry)) {
                list(entry, depth + 1, listing);
            }
        }
        return listing;
    }

    /** Sorted, so that the same file wins on every machine. A folder that is absent or unreadable is empty. */
    private static List<Path> entries(Path folder) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
        Collections.sort(entries);
        return entries;
    }

    private static boolean isFont(String lowerCaseName) {
        int dot = lowerCaseName.lastIndexOf('.');
        return dot >= 0 && EXTENSIONS.contains(lowerCaseName.substring(dot));
    }
}
