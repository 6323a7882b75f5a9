package dev.platen.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The fonts and tables that ship with Platen. */
final class BundledFiles {
    private BundledFiles() {}

    static byte[] bytes(String name) {
        // On the module path a class finds only its own module's files, and the fonts are in another.
        try (InputStream in = name.startsWith("/")
                ? BundledFiles.class.getClassLoader().getResourceAsStream(name.substring(1))
                : BundledFiles.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException(name + " is not on the class path");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines of a table, without empty ones and comments, which start with two slashes. */
    static List<String> lines(String name) {
        List<String> lines = new ArrayList<>();
        for (String line : new String(bytes(name), StandardCharsets.UTF_8).split("\n", -1)) {
            if (!line.isEmpty() && !line.startsWith("//")) {
                lines.add(line);
            }
        }
        return lines;
    }
}
