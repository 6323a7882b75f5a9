package dev.platen.server.internal.send;

import dev.platen.arrange.SplitDocument;
import dev.platen.server.internal.spool.DocumentList;
import dev.platen.server.internal.spool.DurableFiles;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A folder that gets each job's PDF, or its documents. A file is written under a hidden name and then renamed, and replaces no other. */
public final class FolderDestination implements Destination {
    /** A file on its way. It has no document if it holds the whole job. */
    private record Delivery(
            Path source, Path hidden, @Nullable SplitDocument document) {}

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
        List<Delivery> deliveries = deliveries(attempt);
        try {
            for (Delivery delivery : deliveries) {
                attempt.checkWanted();
                Destination.requireFile(delivery.source());
                // Unlike Files.copy of a file, this leaves the permissions to the umask.
                try (OutputStream out = Files.newOutputStream(delivery.hidden())) {
                    Files.copy(delivery.source(), out);
                }
                DurableFiles.sync(delivery.hidden());
                attempt.progressed();
            }
        } catch (IOException e) {
            for (Delivery delivery : deliveries) {
                Files.deleteIfExists(delivery.hidden());
            }
            throw e;
        }
        attempt.beforeLastStep();
        return resume(attempt);
    }

    /** The hidden files were whole before the last step began, so any that is gone has been renamed. */
    @Override
    public Receipt resume(Attempt attempt) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                throw new NoSuchFileException(name());
            }
            List<Path> files = giveNames(attempt);
            for (Path parent : files.stream()
                    .map(file -> file.resolveSibling(""))
                    .distinct()
                    .toList()) {
                syncFolder(parent);
            }
            String more = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
            return new Receipt(true, files.isEmpty() ? name() : files.get(0) + more);
        } catch (IOException e) {
            throw new UnfinishedStepException(e);
        }
    }

    private List<Delivery> deliveries(Attempt attempt) throws IOException {
        SpooledJob job = attempt.job();
        if (!attempt.file().endsWith(DocumentList.FILE)) {
            return List.of(new Delivery(attempt.file(), hiddenFile(job, ""), null));
        }
        return DurableFiles.readJson(attempt.file(), DocumentList.class).documents().stream()
                .map(document -> new Delivery(
                        job.file(DocumentList.fileOf(document)), hiddenFile(job, "-" + document.number()), document))
                .toList();
    }

    /** Two servers may share a folder and a job number, but hardly also the time of arrival. */
    private Path hiddenFile(SpooledJob job, String part) {
        return folder.resolve(".platen-" + job.id() + "-"
                + Integer.toHexString(job.ticket().received().hashCode()) + part + ".part");
    }

    private List<Path> giveNames(Attempt attempt) throws IOException {
        List<Path> files = new ArrayList<>();
        Map<Path, Integer> lastChoices = new HashMap<>();
        for (Delivery delivery : deliveries(attempt)) {
            if (Files.exists(delivery.hidden())) {
                Path usual = pattern.fileFor(attempt.job(), delivery.document(), folder, 1);
                Path target;
                synchronized (namingLock) {
                    do {
                        int choice = lastChoices.merge(usual, 1, Integer::sum);
                        target = pattern.fileFor(attempt.job(), delivery.document(), folder, choice);
                    } while (Files.exists(target, LinkOption.NOFOLLOW_LINKS));
                    Files.createDirectories(target.resolveSibling(""));
                    Files.move(delivery.hidden(), target);
                }
                files.add(target);
                attempt.progressed();
            }
        }
        return files;
    }

    private static void syncFolder(Path parent) {
        try {
            DurableFiles.syncFolder(parent);
        } catch (IOException e) {
            // Some network file systems cannot. The files are there, so this is no failure to deliver.
        }
    }
}
