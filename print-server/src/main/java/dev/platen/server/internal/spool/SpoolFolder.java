package dev.platen.server.internal.spool;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The spool's folder, held by one server at a time. docs/spool.md describes its layout. */
final class SpoolFolder implements Closeable {
    static final String MEMORY = "memory.json";

    private static final int VERSION = 1;
    private static final String HEADER = "spool.json";
    private static final String LOCK = "lock";
    private static final Set<String> HARMLESS = Set.of(LOCK, HEADER + ".part", "lost+found");

    /** {@code lastId} is at least the number of every job that was removed, so that no number is used twice. */
    record Header(int version, long lastId) {}

    record Version(int version) {}

    private final Path root;
    private final FileChannel lock;

    private SpoolFolder(Path root) throws IOException {
        this.root = root;
        this.lock = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Opens a spool or makes one in an empty folder. */
    static SpoolFolder open(Path path) throws IOException {
        Path root = Files.createDirectories(path.toAbsolutePath().normalize());
        if (!Files.exists(root.resolve(HEADER))
                && !DurableFiles.list(root).stream()
                        .allMatch(entry -> HARMLESS.contains(String.valueOf(entry.getFileName())))) {
            throw new IOException(path + " holds other files and is not a spool; choose a new or empty folder");
        }
        SpoolFolder folder = new SpoolFolder(root);
        try {
            if (!folder.tryLock()) {
                throw new IOException("another server is using the spool " + path);
            }
            folder.prepare();
            return folder;
        } catch (IOException e) {
            folder.close();
            throw e;
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private void prepare() throws IOException {
        if (!Files.exists(root.resolve(HEADER))) {
            saveLastId(0);
        }
        int version = DurableFiles.readJson(root.resolve(HEADER), Version.class).version();
        if (version != VERSION) {
            throw new IOException("the spool " + root + " has version " + version + ", and this Platen reads version "
                    + VERSION + "; use a newer Platen");
        }
        DurableFiles.deleteTree(incoming());
        for (Path part : List.of(incoming(), jobs(), journals(), queues())) {
            Files.createDirectories(part);
        }
        DurableFiles.syncFolder(root);
    }

    long savedLastId() throws IOException {
        return DurableFiles.readJson(root.resolve(HEADER), Header.class).lastId();
    }

    void saveLastId(long id) throws IOException {
        DurableFiles.writeJson(root.resolve(HEADER), new Header(VERSION, id));
    }

    Path root() {
        return root;
    }

    /** What is not a job yet, or no longer. Each start empties it. */
    Path incoming() {
        return root.resolve("incoming");
    }

    Path jobs() {
        return root.resolve("jobs");
    }

    Path journals() {
        return root.resolve("journals");
    }

    private Path queues() {
        return root.resolve("queues");
    }

    Path memoryOf(String queue) {
        return queue.equalsIgnoreCase(Ticket.DEFAULT_QUEUE)
                ? root.resolve(MEMORY)
                : queues().resolve(queue.toLowerCase(Locale.ROOT) + ".memory.json");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
