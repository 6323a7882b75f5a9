package dev.platen.server.internal.spool;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** File operations that are whole and on the disk when they return. */
public final class DurableFiles {
    static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    private DurableFiles() {}

    /** Where a file is written before {@link #publish} gives it its name. */
    public static Path aside(Path file) {
        return file.resolveSibling(file.getFileName() + ".part");
    }

    public static void publish(Path file) throws IOException {
        sync(aside(file));
        move(aside(file), file);
    }

    public static void writeJson(Path file, Object value) throws IOException {
        Files.write(aside(file), toJson(value));
        publish(file);
    }

    public static byte[] toJson(Object value) throws IOException {
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(value);
    }

    public static <T> T readJson(Path file, Class<T> type) throws IOException {
        return readJson(file, type, Map.of());
    }

    /** Reads an object, with {@code defaults} for the keys that an earlier version did not write. */
    static <T> T readJson(Path file, Class<T> type, Map<String, ?> defaults) throws IOException {
        try {
            if (!(JSON.readTree(Files.readAllBytes(file)) instanceof ObjectNode object)) {
                throw new IOException(file + " is damaged: it holds no object");
            }
            defaults.forEach((key, value) -> object.putIfAbsent(key, JSON.valueToTree(value)));
            return JSON.treeToValue(object, type);
        } catch (JacksonException e) {
            throw new IOException(file + " is damaged: " + e.getOriginalMessage(), e);
        }
    }

    public static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(to.resolve("..").normalize());
    }

    public static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    public static void syncFolder(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (AccessDeniedException e) {
            // Windows cannot open a folder, and its file system journals a rename by itself.
        }
    }

    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> tree = Files.walk(root)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
