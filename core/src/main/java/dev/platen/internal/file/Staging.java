package dev.platen.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Files that are written under hidden names beside their targets, and take their real names together. Whatever has not
 * been committed is deleted on closing.
 */
public final class Staging implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int MAX_LINKS = 40;

    private record PendingFile(Path aside, Path target) {}

    /** Also the lock for itself and {@code discarded}, so that discarding never waits for a pipe or a sync. */
    private final List<PendingFile> entries = new ArrayList<>();

    private @Nullable OutputStream current;
    private boolean discarded;

    /** Whether a path is a device, a pipe or an open descriptor: something to write into, and never to replace. */
    public static boolean isStream(Path target) throws IOException {
        return replaceable(target) == null;
    }

    /** Opens the next file. The one before it is closed, if it is still open. */
    public synchronized OutputStream open(Path target) throws IOException {
        requireLive();
        closeCurrent();
        Path file = replaceable(target);
        OutputStream stream = file == null
                ? Files.newOutputStream(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND)
                : openAside(file);
        current = new BufferedOutputStream(stream, BUFFER_SIZE);
        return current;
    }

    /** Opens the next file in a folder, to be named by {@link #commitAs}. */
    public synchronized OutputStream openUnnamed(Path folder) throws IOException {
        closeCurrent();
        current = new BufferedOutputStream(openAside(folder.resolve("unnamed")), BUFFER_SIZE);
        return current;
    }

    /** Gives the first file another target in the same folder. */
    public void retargetFirst(Path target) throws IOException {
        Path file = replaceable(target);
        synchronized (entries) {
            requireLive();
            entries.set(0, new PendingFile(entries.get(0).aside(), file == null ? target : file));
        }
    }

    /** Syncs every file and then renames them, the first one last: if it is there, so are the others. */
    public synchronized void commit() throws IOException {
        commit(target -> true);
    }

    /**
     * Commits the files under these names, in or below their folders. Only the names in {@code replaced} may exist.
     * After a failure, no file keeps one of the others.
     */
    public synchronized void commitAs(List<Path> targets, Set<Path> replaced) throws IOException {
        synchronized (entries) {
            requireLive();
            for (int i = 0; i < entries.size(); i++) {
                entries.set(i, new PendingFile(entries.get(i).aside(), targets.get(i)));
            }
        }
        commit(replaced::contains);
    }

    private void commit(Predicate<Path> mayReplace) throws IOException {
        closeCurrent();
        List<Path> asides = new ArrayList<>();
        Set<Path> folders = new HashSet<>();
        synchronized (entries) {
            for (PendingFile entry : entries) {
                asides.add(entry.aside());
                folders.add(entry.target().toAbsolutePath().resolveSibling(""));
            }
        }
        try {
            DiskSync.files(asides);
        } catch (NoSuchFileException e) {
            requireLive();
            throw e;
        }
        renameAll(mayReplace);
        for (Path folder : folders) {
            DiskSync.folder(folder);
        }
    }

    /** Deletes what has not been committed, and makes later calls fail. Any thread may call it, at any time. */
    public void discard() {
        synchronized (entries) {
            discarded = true;
            for (PendingFile entry : entries) {
                try {
                    Files.deleteIfExists(entry.aside());
                } catch (IOException e) {
                    // The failure that led here is the one to report; a hidden file is all that stays behind.
                }
            }
            entries.clear();
        }
    }

    @Override
    public synchronized void close() {
        try {
            closeCurrent();
        } catch (IOException e) {
            // The file is being given up, so what could not be written to it no longer matters.
        }
        discard();
    }

    private OutputStream openAside(Path file) throws IOException {
        long token = ThreadLocalRandom.current().nextLong();
        Path aside = file.resolveSibling(".platen-" + Long.toHexString(token) + ".part");
        synchronized (entries) {
            requireLive();
            OutputStream stream = Files.newOutputStream(aside, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
            entries.add(new PendingFile(aside, file));
            return stream;
        }
    }

    private void renameAll(Predicate<Path> mayReplace) throws IOException {
        synchronized (entries) {
            requireLive();
            NewNames newNames = new NewNames();
            try {
                for (int i = entries.size() - 1; i >= 0; i--) {
                    PendingFile entry = entries.get(i);
                    if (mayReplace.test(entry.target())) {
                        keepPermissions(entry);
                        Files.move(entry.aside(), entry.target(), StandardCopyOption.ATOMIC_MOVE);
                    } else {
                        newNames.move(entry.aside(), entry.target());
                    }
                    entries.remove(i);
                }
            } catch (IOException e) {
                newNames.undo();
                throw e;
            }
        }
    }

    private void closeCurrent() throws IOException {
        OutputStream stream = current;
        current = null;
        if (stream != null) {
            stream.close();
        }
    }

    private void requireLive() throws IOException {
        synchronized (entries) {
            if (discarded) {
                throw new InterruptedIOException("the run was stopped");
            }
        }
    }

    private static void keepPermissions(PendingFile entry) throws IOException {
        PosixFileAttributeView view = Files.exists(entry.target())
                ? Files.getFileAttributeView(entry.aside(), PosixFileAttributeView.class)
                : null;
        if (view != null) {
            try {
                view.setPermissions(Files.getPosixFilePermissions(entry.target()));
            } catch (FileSystemException e) {
                // Some mounts, such as FAT and SMB, have no permissions to keep.
            }
        }
    }

    /** The regular file, existing or not, that a path leads to through its links, or null if it is a stream. */
    private static @Nullable Path replaceable(Path target) throws IOException {
        Path file = target;
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(target.toString(), null, "too many levels of symbolic links");
            }
            if (isDescriptor(file)) {
                return null;
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        if (!Files.exists(file)) {
            return file;
        } else if (Files.isDirectory(file)) {
            throw new FileSystemException(target.toString(), null, "it is a folder");
        } else if (!Files.isWritable(file)) {
            throw new AccessDeniedException(target.toString());
        }
        return Files.isRegularFile(file) && !isDescriptor(file) ? file : null;
    }

    /** /dev/stdout leads to a regular file when the shell has redirected it, but the shell holds that file open. */
    private static boolean isDescriptor(Path file) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("").toRealPath();
        return folder.endsWith("fd") && (folder.startsWith("/proc") || folder.startsWith("/dev"));
    }
}
