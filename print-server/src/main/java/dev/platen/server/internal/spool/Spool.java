package dev.platen.server.internal.spool;

import dev.platen.PrinterMemory;
import dev.platen.server.internal.log.Log;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The jobs on disk and in memory. Each change is on the disk before it is seen. */
public final class Spool implements Closeable {
    /** An index is compacted when most of its lines are of removed jobs, and at least this many. */
    private static final int MIN_STALE_LINES = 1000;

    /** A change to an index. */
    private interface Indexing {
        void run() throws IOException;
    }

    private final SpoolFolder folder;
    private final Path jobsFolder;
    private final Log log;
    private final IndexFile jobLines;
    private final IndexFile textLines;
    private final JobIndex jobIndex;
    private final TextIndex textIndex;
    private final ConcurrentSkipListMap<Long, SpooledJob> jobs = new ConcurrentSkipListMap<>();
    private final Map<String, SpooledJob> lastOfJournal = new ConcurrentHashMap<>();
    private final ParallelSync disk = new ParallelSync();
    private long lastId;
    private int staleLines;

    private Spool(SpoolFolder folder, Log log) throws IOException {
        this.folder = folder;
        this.jobsFolder = folder.jobs();
        this.log = log;
        this.jobLines = new IndexFile(folder.root().resolve("jobs.index"));
        this.textLines = new IndexFile(folder.root().resolve("text.index"));
        this.jobIndex = new JobIndex(jobLines);
        this.textIndex = new TextIndex(textLines);
    }

    /** Opens a spool or makes one in an empty folder, and completes what a crash interrupted. */
    public static Spool open(Path path, Log log) throws IOException {
        SpoolFolder folder = SpoolFolder.open(path);
        Closeable opened = folder;
        try {
            Spool spool = new Spool(folder, log);
            opened = spool;
            spool.recover();
            return spool;
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    private void recover() throws IOException {
        Map<Long, SpooledJob> indexed = jobIndex.read(jobsFolder);
        lastId = Math.max(folder.savedLastId(), indexed.isEmpty() ? 0 : Collections.max(indexed.keySet()));
        for (Path path : DurableFiles.list(jobsFolder)) {
            try {
                long id = Long.parseLong(String.valueOf(path.getFileName()));
                lastId = Math.max(lastId, id);
                SpooledJob job = indexed.remove(id);
                register(job != null ? job : load(id));
            } catch (IOException | NumberFormatException e) {
                log.warning(path + " is not a readable job (" + Log.reason(e) + "); it is left as it is");
            }
        }
        staleLines = indexed.size();
        forgetDeletedJournals();
    }

    private SpooledJob load(long id) throws IOException {
        SpooledJob job = SpooledJob.load(jobsFolder, id);
        if (job.outcome().isEmpty()) {
            job.discardOutputs();
        } else if (Files.exists(job.file(SpoolFolder.MEMORY))) {
            takeOverMemory(job);
        }
        if (job.isFinished()) {
            index(() -> textIndex.add(job));
        }
        indexIfFinished(job);
        return job;
    }

    private void register(SpooledJob job) {
        jobs.put(job.id(), job);
        if (!job.ticket().journal().isEmpty()) {
            lastOfJournal.put(job.ticket().journal(), job);
        }
    }

    public Upload receive() throws IOException {
        return new Upload(Files.createTempDirectory(folder.incoming(), "job"));
    }

    /** Gives an upload its number. When this returns the job is safely on disk, and may be acknowledged. */
    public SpooledJob accept(Upload upload, Ticket ticket) throws IOException {
        upload.endData();
        Files.write(upload.folder().resolve(SpooledJob.TICKET), DurableFiles.toJson(ticket));
        disk.sync(upload.folder(), Set.of());
        SpooledJob job;
        synchronized (this) {
            job = new SpooledJob(jobsFolder, ++lastId, ticket);
            Files.move(upload.folder(), job.folder(), StandardCopyOption.ATOMIC_MOVE);
            register(job);
        }
        DurableFiles.syncFolder(jobsFolder);
        return job;
    }

    /**
     * Marks a job as rendered, starts its transfers and stores the memory that it leaves, as one step. All else waits in
     * the job's folder until the report is written, so after a crash a job is either done or runs again on the old
     * memory.
     *
     * @param newMemory the queue's memory, or null if the job does not change it
     * @return false, with nothing changed, if the job has a report already
     */
    public boolean complete(
            SpooledJob job, Report report, Map<Route, Transfer> transfers, @Nullable PrinterMemory newMemory)
            throws IOException {
        synchronized (job) {
            if (job.outcome().isPresent()) {
                return false;
            }
            job.restoreFolder();
            if (newMemory != null) {
                Files.write(job.file(SpoolFolder.MEMORY), DurableFiles.toJson(StoredMemory.of(newMemory)));
            }
            for (Map.Entry<Route, Transfer> transfer : transfers.entrySet()) {
                Files.write(job.file(transfer.getKey().fileName()), DurableFiles.toJson(transfer.getValue()));
            }
            Path reportFile = job.file(SpooledJob.REPORT);
            Files.write(DurableFiles.aside(reportFile), DurableFiles.toJson(report));
            disk.sync(job.folder(), SpooledJob.AS_RECEIVED);
            DurableFiles.move(DurableFiles.aside(reportFile), reportFile);
            if (newMemory != null) {
                takeOverMemory(job);
            }
            job.set(report.outcome(), transfers);
            index(() -> textIndex.add(job));
            indexIfFinished(job);
            return true;
        }
    }

    private void takeOverMemory(SpooledJob job) throws IOException {
        DurableFiles.move(
                job.file(SpoolFolder.MEMORY), folder.memoryOf(job.ticket().queue()));
    }

    /** Changes a job's transfer, unless it is no longer the expected one or the job has been removed. */
    public boolean replace(SpooledJob job, Route route, Transfer expected, Transfer next) throws IOException {
        synchronized (job) {
            if (!jobs.containsKey(job.id()) || !expected.equals(job.transfers().get(route))) {
                return false;
            }
            if (job.isFinished()) {
                jobIndex.withdraw(job);
            }
            job.restoreFolder();
            DurableFiles.writeJson(job.file(route.fileName()), next);
            Map<Route, Transfer> transfers = new EnumMap<>(job.transfers());
            transfers.put(route, next);
            job.set(job.outcome().orElseThrow(), transfers);
            indexIfFinished(job);
            return true;
        }
    }

    private void indexIfFinished(SpooledJob job) {
        if (job.isFinished()) {
            index(() -> jobIndex.add(job));
        }
    }

    /** The job's folder has all that an index would, so a failure here only costs time later. */
    private void index(Indexing change) {
        try {
            change.run();
        } catch (IOException e) {
            log.warning("an index of the spool could not be written: " + Log.reason(e));
        }
    }

    /** Deletes those of these jobs that are removable. Only one thread calls this. */
    void remove(List<SpooledJob> old) throws IOException {
        synchronized (this) {
            folder.saveLastId(lastId);
        }
        // Moved out first, so that a crash cannot leave a job without its report, to be printed again.
        Path removed = Files.createTempDirectory(folder.incoming(), "old");
        for (SpooledJob job : old) {
            synchronized (job) {
                if (isRemovable(job)) {
                    if (Files.exists(job.folder())) {
                        Files.move(job.folder(), removed.resolve(Long.toString(job.id())));
                    }
                    jobs.remove(job.id());
                    staleLines++;
                }
            }
        }
        DurableFiles.syncFolder(jobsFolder);
        DurableFiles.deleteTree(removed);
        if (staleLines > Math.max(MIN_STALE_LINES, size())) {
            jobLines.compact(jobs::containsKey);
            textLines.compact(jobs::containsKey);
            staleLines = 0;
        }
    }

    /** A journal's last job says how much of the journal is printed, so it stays as long as the journal. */
    boolean isRemovable(SpooledJob job) {
        return job.isFinished() && !job.equals(lastOfJournal.get(job.ticket().journal()));
    }

    void forgetDeletedJournals() {
        lastOfJournal.keySet().removeIf(journal -> Files.notExists(journals().resolve(journal)));
    }

    /** The folder for bytes that have arrived but are no job yet. The spool deletes nothing in it. */
    public Path journals() {
        return folder.journals();
    }

    /** The offset at which the last job from a journal in {@link #journals} ended, or 0 if it gave none. */
    public long journalEnd(String journal) {
        SpooledJob last = lastOfJournal.get(journal);
        return last == null ? 0 : last.ticket().journalEnd();
    }

    /** What jobs have stored in a queue's printer. */
    public PrinterMemory readMemory(String queue) throws IOException {
        Path file = folder.memoryOf(queue);
        return Files.exists(file) ? StoredMemory.read(file) : PrinterMemory.EMPTY;
    }

    public void writeMemory(String queue, PrinterMemory memory) throws IOException {
        DurableFiles.writeJson(folder.memoryOf(queue), StoredMemory.of(memory));
    }

    public Optional<SpooledJob> job(long id) {
        return Optional.ofNullable(jobs.get(id));
    }

    /** A live view of the jobs, oldest first. */
    public Collection<SpooledJob> all() {
        return Collections.unmodifiableCollection(jobs.values());
    }

    /** A live view of the jobs before a number, newest first. */
    public Collection<SpooledJob> before(long id) {
        return Collections.unmodifiableCollection(
                jobs.headMap(id, false).descendingMap().values());
    }

    public int size() {
        return jobs.size();
    }

    /** A test for the jobs whose text or barcodes hold a phrase, in any case and with any blanks. */
    public Predicate<SpooledJob> printing(String phrase, Runnable onJobWithoutText) throws IOException {
        Map.Entry<Long, SpooledJob> first = jobs.firstEntry();
        return textIndex.printing(phrase, first == null ? 0 : first.getKey(), onJobWithoutText);
    }

    /** The room on the spool's disk, or 0 if the spool is gone. */
    public long freeBytes() {
        return folder.root().toFile().getUsableSpace();
    }

    @Override
    public void close() throws IOException {
        try (folder;
                disk;
                jobLines) {
            textLines.close();
        }
    }
}
