package dev.platen.server.internal.journal;

import dev.platen.server.internal.spool.DurableFiles;
import dev.platen.stream.StreamState;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * One connection's folder: its latest bytes, in a file that is named for the offset of the first, and a checkpoint.
 * One thread may append while another cuts.
 *
 * <p>It uses file streams, since the interrupt that ends a slow reading would close a channel.
 */
public final class Journal implements Closeable {
    private static final String CHECKPOINT = "checkpoint.json";
    private static final String SUFFIX = ".prn";

    /** Fewer used bytes than this are not worth a new file. */
    private static final long MIN_DROPPED_BYTES = 64 << 10;

    private final Path folder;
    private FileOutputStream out;
    private long base;
    private volatile long end;
    private volatile Checkpoint checkpoint;
    private boolean isNamedOnDisk;

    private Journal(Path folder, long base, Checkpoint checkpoint) throws IOException {
        this.folder = folder;
        this.base = base;
        this.checkpoint = checkpoint;
        this.out = new FileOutputStream(file(base).toFile(), true);
        this.end = base + Files.size(file(base));
    }

    /** Starts a journal without waiting for the disk. What is appended survives the death of the process at once. */
    public static Journal create(Path journals, String queue, String client) throws IOException {
        Path folder = Files.createDirectory(journals.resolve(UUID.randomUUID().toString()));
        Checkpoint first = new Checkpoint(queue, client, 0, StreamState.INITIAL, List.of());
        Files.write(folder.resolve(CHECKPOINT), DurableFiles.toJson(first));
        return new Journal(folder, 0, first);
    }

    /** Opens what an earlier run left. A folder without bytes was being made or removed, and is no journal. */
    static Optional<Journal> open(Path folder) throws IOException {
        long base = DurableFiles.list(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.matches("\\d{1,18}\\" + SUFFIX))
                .mapToLong(name -> Long.parseLong(name.replace(SUFFIX, "")))
                .max()
                .orElse(-1);
        return base < 0
                ? Optional.empty()
                : Optional.of(
                        new Journal(folder, base, DurableFiles.readJson(folder.resolve(CHECKPOINT), Checkpoint.class)));
    }

    String name() {
        return String.valueOf(folder.getFileName());
    }

    /** Adds bytes. If that fails part of the way, those that were written still count. */
    public synchronized void append(byte[] bytes, int length) throws IOException {
        try {
            out.write(bytes, 0, length);
            end += length;
        } catch (IOException e) {
            end = base + Files.size(file(base));
            throw e;
        }
    }

    /** How many bytes the connection has brought. */
    long end() {
        return end;
    }

    /** How many of them have been dealt with. */
    public long cutTo() {
        return checkpoint.cutTo();
    }

    /** How many bytes are in no job yet. */
    public long uncut() {
        return end - checkpoint.cutTo();
    }

    Checkpoint checkpoint() {
        return checkpoint;
    }

    /** Whether the byte at an offset is still here. */
    synchronized boolean holds(long offset) {
        return offset >= base;
    }

    /** The bytes between two offsets. */
    synchronized InputStream read(long from, long to) throws IOException {
        if (from < base || to > end) {
            throw new EOFException(folder + " lacks the bytes from " + from + " to " + to);
        }
        return new FilePart(new FileInputStream(file(base).toFile()), from - base, to - from);
    }

    /** Puts all that has been appended on the disk, where it survives a loss of power too. */
    void sync() throws IOException {
        out.getFD().sync();
        if (!isNamedOnDisk) {
            DurableFiles.sync(folder.resolve(CHECKPOINT));
            DurableFiles.syncFolder(folder);
            DurableFiles.syncFolder(folder.resolve("..").normalize());
            isNamedOnDisk = true;
        }
    }

    /** Moves on. Without jobs this needs no disk, since after a crash the same bytes would again give none. */
    void advance(Checkpoint next) throws IOException {
        if (!next.jobs().isEmpty()) {
            DurableFiles.writeJson(folder.resolve(CHECKPOINT), next);
        }
        checkpoint = next;
    }

    /** Drops the bytes that are in the spool, once they outweigh those that have to be copied. */
    synchronized void dropUsed() throws IOException {
        long cutTo = checkpoint.cutTo();
        if (cutTo - base < Math.max(MIN_DROPPED_BYTES, uncut())) {
            return;
        }
        DurableFiles.writeJson(folder.resolve(CHECKPOINT), checkpoint);
        try (InputStream rest = read(cutTo, end);
                OutputStream copy = Files.newOutputStream(DurableFiles.aside(file(cutTo)))) {
            rest.transferTo(copy);
        }
        DurableFiles.sync(DurableFiles.aside(file(cutTo)));
        // Once the new file has its name it is the journal, so nothing more may go to the old one, whatever fails.
        Files.move(DurableFiles.aside(file(cutTo)), file(cutTo), StandardCopyOption.ATOMIC_MOVE);
        Path old = file(base);
        base = cutTo;
        out.close();
        out = new FileOutputStream(file(base).toFile(), true);
        DurableFiles.syncFolder(folder);
        Files.delete(old);
    }

    /** Removes the journal, the oldest bytes first, so that a crash never leaves bytes without their checkpoint. */
    public synchronized void delete() throws IOException {
        close();
        for (Path file : DurableFiles.list(folder)) {
            if (!file.equals(file(base)) && !file.endsWith(CHECKPOINT)) {
                Files.delete(file);
            }
        }
        Files.deleteIfExists(file(base));
        DurableFiles.deleteTree(folder);
    }

    @Override
    public synchronized void close() throws IOException {
        out.close();
    }

    private Path file(long firstOffset) {
        return folder.resolve(firstOffset + SUFFIX);
    }
}
