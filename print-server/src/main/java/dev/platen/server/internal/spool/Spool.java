package dev.platen.server.internal.spool;

import dev.platen.PrinterMemory;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;

/** The spool folder, held by one server at a time. docs/server.md describes its layout. */
public final class Spool implements Closeable {
    private static final int VERSION = 1;
    private static final String HEADER = "spool.json";
    private static final String MEMORY = "memory.json";
    private static final String LOCK = "lock";
    private static final Set<String> HARMLESS = Set.of(LOCK, HEADER + ".part", "lost+found");

    /** {@code lastId} is at least the number of every job that was removed, so that no number is used twice. */
    record Header(int version, long lastId) {}

    record Version(int version) {}

    private final Path root;
    private final Path jobsFolder;
    private final Path incoming;
    private final FileChannel lock;
    private final NavigableMap<Long, SpooledJob> jobs = new ConcurrentSkipListMap<>();
    private volatile PrinterMemory memory = PrinterMemory.EMPTY;
    private long lastId;

    private Spool(Path root, FileChannel lock) {
        this.root = root;
        this.jobsFolder = root.resolve("jobs");
        this.incoming = root.resolve("incoming");
        this.lock = lock;
    }

    /** Opens a spool or makes one in an empty folder, and completes what a crash interrupted. */
    public static Spool open(Path folder, Consumer<String> log) throws IOException {
        Path root = Files.createDirectories(folder.toAbsolutePath().normalize());
        if (!Files.exists(root.resolve(HEADER))
                && !DurableFiles.list(root).stream()
                        .allMatch(
                                path -> HARMLESS.contains(root.relativize(path).toString()))) {
            throw new IOException(folder + " holds other files and is not a spool; choose a new or empty folder");
        }
        Spool spool = new Spool(
                root, FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        try {
            if (!spool.tryLock()) {
                throw new IOException("another server is using the spool " + folder);
            }
            spool.readHeader();
            spool.recover(log);
            return spool;
        } catch (IOException e) {
            spool.close();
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

    private void readHeader() throws IOException {
        Path file = root.resolve(HEADER);
        if (!Files.exists(file)) {
            DurableFiles.writeJson(file, new Header(VERSION, 0));
        }
        int version = DurableFiles.readJson(file, Version.class).version();
        if (version != VERSION) {
            throw new IOException("the spool " + root + " has version " + version + ", and this Platen reads version "
                    + VERSION + "; use a newer Platen");
        }
        lastId = DurableFiles.readJson(file, Header.class).lastId();
    }

    private void recover(Consumer<String> log) throws IOException {
        DurableFiles.deleteTree(incoming);
        Files.createDirectories(incoming);
        for (Path folder : DurableFiles.list(Files.createDirectories(jobsFolder))) {
            try {
                long id = Long.parseLong(jobsFolder.relativize(folder).toString());
                lastId = Math.max(lastId, id);
                jobs.put(id, SpooledJob.load(id, folder));
            } catch (IOException | NumberFormatException e) {
                log.accept(folder + " is not a readable job (" + e.getMessage() + "); it is left as it is");
            }
        }
        for (SpooledJob job : jobs.values()) {
            if (job.outcome().isPresent() && Files.exists(job.file(MEMORY))) {
                DurableFiles.move(job.file(MEMORY), root.resolve(MEMORY));
            }
        }
        if (Files.exists(root.resolve(MEMORY))) {
            memory = StoredMemory.read(root.resolve(MEMORY));
        }
    }

    public Upload receive() throws IOException {
        return new Upload(Files.createTempDirectory(incoming, "job"));
    }

    /** Gives an upload its number. When this returns the job is safely on disk, and may be acknowledged. */
    public SpooledJob accept(Upload upload, Ticket ticket) throws IOException {
        upload.sync();
        DurableFiles.writeJson(upload.folder().resolve(SpooledJob.TICKET), ticket);
        synchronized (this) {
            long id = ++lastId;
            Path folder = jobsFolder.resolve(String.format(Locale.ROOT, "%08d", id));
            DurableFiles.move(upload.folder(), folder);
            SpooledJob job = new SpooledJob(id, folder, ticket);
            jobs.put(id, job);
            return job;
        }
    }

    /**
     * Marks a job as rendered and takes over the memory that it leaves, as one step: the new memory waits in the job's
     * folder until the report is written, so after a crash a job is either done or runs again on the old memory.
     */
    public void complete(SpooledJob job, Report report, PrinterMemory newMemory) throws IOException {
        boolean changed = !newMemory.equals(memory);
        if (changed) {
            StoredMemory.write(job.file(MEMORY), newMemory);
        }
        job.record(report);
        if (changed) {
            memory = newMemory;
            DurableFiles.move(job.file(MEMORY), root.resolve(MEMORY));
        }
    }

    /** Removes the finished jobs that arrived before a time, and the oldest finished ones beyond a number. */
    public void prune(Instant before, int most) throws IOException {
        int excess = jobs.size() - most;
        for (SpooledJob job : jobs.values()) {
            if (excess <= 0 && !arrivedBefore(job, before)) {
                break;
            }
            if (job.outcome().isPresent() && !job.awaitsDelivery()) {
                remove(job);
                excess--;
            }
        }
    }

    private static boolean arrivedBefore(SpooledJob job, Instant time) {
        try {
            return Instant.parse(job.ticket().received()).isBefore(time);
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private void remove(SpooledJob job) throws IOException {
        if (jobs.higherKey(job.id()) == null) {
            DurableFiles.writeJson(root.resolve(HEADER), new Header(VERSION, job.id()));
        }
        jobs.remove(job.id());
        // Moved out first, so that a crash cannot leave a job without its report, to be printed again.
        Path doomed = incoming.resolve("old" + job.id());
        DurableFiles.move(job.folder(), doomed);
        DurableFiles.deleteTree(doomed);
    }

    public PrinterMemory memory() {
        return memory;
    }

    public Optional<SpooledJob> job(long id) {
        return Optional.ofNullable(jobs.get(id));
    }

    /** A live view of the jobs after a number, oldest first. */
    public Collection<SpooledJob> after(long id) {
        return Collections.unmodifiableCollection(jobs.tailMap(id, false).values());
    }

    /** A live view of the jobs before a number, newest first. */
    public Collection<SpooledJob> before(long id) {
        return Collections.unmodifiableCollection(
                jobs.headMap(id, false).descendingMap().values());
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
