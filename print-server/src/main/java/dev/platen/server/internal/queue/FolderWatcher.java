package dev.platen.server.internal.queue;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Problem;
import dev.platen.server.internal.monitor.Worker;
import dev.platen.server.internal.spool.DurableFiles;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Upload;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Takes the files that appear in a folder as jobs, once they have stopped changing.
 *
 * <p>A file is first moved into a hidden folder with a name of its own, which its job's ticket repeats. So after a crash
 * it is known whether the file became a job, and a new file with the old name is not mistaken for it.
 */
public final class FolderWatcher implements Closeable {
    private static final String PROTOCOL = "folder";
    private static final String CLAIM_PREFIX = ".platen-taking-";

    /** A share whose server is away blocks and does not fail. Filling an empty queue takes less than this. */
    private static final Duration MAX_LOOK_TIME = Duration.ofMinutes(5);

    /** The names under which programs write a file before they give it its own. */
    private static final Pattern TEMPORARY =
            Pattern.compile("(?is)\\..*|~\\$.*|.*\\.(tmp|part|partial|filepart|crdownload)|thumbs\\.db|desktop\\.ini");

    /** A file's size and time, and when they were first seen so. */
    private record Sighting(long size, FileTime modified, long sinceNanos) {
        boolean isUnchangedIn(Sighting later) {
            return size == later.size && modified.equals(later.modified);
        }
    }

    private final Path folder;
    private final Duration settleTime;
    private final PrintQueue queue;
    private final Log log;
    private final Worker worker;
    private final TakenFiles taken;
    private final Map<Path, String> refused = new ConcurrentHashMap<>();
    private Map<Path, Sighting> sightings = Map.of();
    private String lastClaim;

    public FolderWatcher(Path folder, Duration settleTime, PrintQueue queue, QueueContext context) {
        this.folder = folder;
        this.settleTime = settleTime;
        this.queue = queue;
        this.log = context.log();
        this.taken = new TakenFiles(settleTime);
        this.worker = new Worker("watching " + folder, this::look, log);
        this.lastClaim = context.spool().before(Long.MAX_VALUE).stream()
                .map(SpooledJob::ticket)
                .filter(ticket -> ticket.client().equals(folder.toString())
                        && !ticket.journal().isEmpty())
                .map(Ticket::journal)
                .findFirst()
                .orElse("");
    }

    public void start() {
        worker.start();
    }

    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        worker.problem().or(() -> worker.stuckLongerThan(MAX_LOOK_TIME)).ifPresent(problems::add);
        refused.values().forEach(reason -> problems.add(Problem.degraded(reason)));
        return problems;
    }

    private boolean look() throws IOException {
        taken.resubmitGrown((name, file) -> {
            SpooledJob job = submit(name, file, "");
            log.warning(name + " in " + folder + " grew after it was taken, so job " + job.id()
                    + " is the whole file again; raise --watch-settle");
        });
        List<Path> entries = DurableFiles.list(folder);
        for (Path entry : entries) {
            if (nameOf(entry).startsWith(CLAIM_PREFIX)) {
                finishClaim(entry);
            }
        }
        for (Path file : settled(entries)) {
            if (queue.isFull()) {
                break;
            }
            take(file);
        }
        refused.keySet().retainAll(sightings.keySet());
        return false;
    }

    /** The files that have not changed for the settle time, oldest first. An empty one may yet be filled. */
    private List<Path> settled(List<Path> entries) throws IOException {
        long now = System.nanoTime();
        Map<Path, Sighting> seen = new LinkedHashMap<>();
        for (Path file : entries) {
            try {
                BasicFileAttributes attributes =
                        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (attributes.isRegularFile()
                        && attributes.size() > 0
                        && !TEMPORARY.matcher(nameOf(file)).matches()) {
                    Sighting earlier = sightings.get(file);
                    Sighting latest = new Sighting(attributes.size(), attributes.lastModifiedTime(), now);
                    seen.put(file, earlier != null && earlier.isUnchangedIn(latest) ? earlier : latest);
                }
            } catch (NoSuchFileException renamedOrRemoved) {
                // Under a new name it is seen at the next look.
            }
        }
        sightings = seen;
        return seen.entrySet().stream()
                .filter(entry -> now - entry.getValue().sinceNanos() >= settleTime.toNanos())
                .sorted(Comparator.comparing(entry -> entry.getValue().modified()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A file that cannot be taken stays where it is, and holds up no other. */
    private void take(Path file) throws IOException {
        Path claim = folder.resolve(CLAIM_PREFIX + UUID.randomUUID());
        try {
            queue.checkSize(Files.size(file));
            if (!Files.isReadable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            Files.move(file, Files.createDirectory(claim).resolve(folder.relativize(file)));
            refused.remove(file);
        } catch (IOException e) {
            Files.deleteIfExists(claim);
            String problem = file + " is left where it is: " + Log.reason(e);
            if (Files.exists(file) && refused.put(file, problem) == null) {
                log.warning(problem);
            }
            return;
        }
        finishClaim(claim);
    }

    private void finishClaim(Path claim) throws IOException {
        if (!nameOf(claim).equals(lastClaim)) {
            for (Path file : DurableFiles.list(claim)) {
                submitAndKeepOpen(file, nameOf(claim));
            }
            lastClaim = nameOf(claim);
        }
        try {
            DurableFiles.deleteTree(claim);
        } catch (IOException e) {
            // Windows and network file systems keep a folder while a file that was in it is open.
            taken.close();
            DurableFiles.deleteTree(claim);
        }
    }

    private void submitAndKeepOpen(Path file, String claim) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS);
        try {
            submit(nameOf(file), channel, claim);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        taken.add(nameOf(file), channel);
    }

    private SpooledJob submit(String name, FileChannel file, String claim) throws IOException {
        try (Upload upload = queue.receive()) {
            Channels.newInputStream(file.position(0)).transferTo(upload.asStream(size -> {}));
            Ticket ticket = new Ticket(
                    Ticket.now(), PROTOCOL, folder.toString(), name, "", 1, upload.size(), queue.name(), "", claim, 0);
            return queue.submit(upload, ticket);
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }

    @Override
    public void close() throws IOException {
        worker.close();
        taken.close();
    }
}
