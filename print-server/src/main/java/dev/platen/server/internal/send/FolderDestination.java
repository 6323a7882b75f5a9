package dev.platen.server.internal.send;

import dev.platen.server.internal.spool.DurableFiles;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A folder that gets each job's PDF. The file is written under a hidden name and then renamed, and replaces no other. */
public final class FolderDestination implements Destination {
    private final Path folder;
    private final NamePattern pattern;
    private final Object namingLock;

    /** Destinations with the same folder share {@code namingLock}, so that two cannot choose the same free name. */
    public FolderDestination(Path folder, NamePattern pattern, Object namingLock) {
        this.folder = folder;
        this.pattern = pattern;
        this.namingLock = namingLock;
    }

    @Override
    public String name() {
        return folder.toString();
    }

    @Override
    public Receipt send(Attempt attempt) throws IOException {
        Files.createDirectories(folder);
        Path hidden = hiddenFile(attempt.job());
        try {
            // Unlike Files.copy of a file, this leaves the permissions to the umask.
            try (OutputStream out = Files.newOutputStream(hidden)) {
                Files.copy(attempt.file(), out);
            }
            DurableFiles.sync(hidden);
        } catch (IOException e) {
            Files.deleteIfExists(hidden);
            throw e;
        }
        attempt.beforeLastStep();
        return giveName(attempt.job());
    }

    /** The hidden file was whole before the last step began, so if it is gone it has been renamed. */
    @Override
    public Receipt resume(Attempt attempt) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(name());
        }
        return Files.exists(hiddenFile(attempt.job())) ? giveName(attempt.job()) : new Receipt(true, name());
    }

    /** Two servers may share a folder and a job number, but hardly also the time of arrival. */
    private Path hiddenFile(SpooledJob job) {
        return folder.resolve(".platen-" + job.id() + "-"
                + Integer.toHexString(job.ticket().received().hashCode()) + ".part");
    }

    private Receipt giveName(SpooledJob job) throws IOException {
        Path target;
        synchronized (namingLock) {
            target = pattern.fileFor(job, folder, freeChoice(job));
            Files.createDirectories(target.resolveSibling(""));
            Files.move(hiddenFile(job), target);
        }
        try {
            DurableFiles.syncFolder(target.resolveSibling(""));
        } catch (IOException e) {
            // Some network file systems cannot. The file is there, and to report a failure would deliver it twice.
        }
        return new Receipt(true, target.toString());
    }

    private int freeChoice(SpooledJob job) {
        int choice = 1;
        while (Files.exists(pattern.fileFor(job, folder, choice), LinkOption.NOFOLLOW_LINKS)) {
            choice++;
        }
        return choice;
    }
}
