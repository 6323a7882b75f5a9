package dev.platen.server.internal.queue;

import dev.platen.Platen;
import dev.platen.PrinterMemory;
import dev.platen.server.internal.spool.Spool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One queue's printer memory: the preloads of its profile, and what its jobs have stored in the spool. */
public final class QueueMemory {
    /** Writes a change to the disk, and returns whether it was made. */
    interface Commit {
        /** {@code stored} is null if the memory stays as it is. */
        boolean store(@Nullable PrinterMemory stored) throws IOException;
    }

    private final String queue;
    private final Spool spool;
    private final Platen profile;
    private PrinterMemory stored;
    private Platen printer;

    QueueMemory(String queue, Spool spool, Platen profile) throws IOException {
        this.queue = queue;
        this.spool = spool;
        this.profile = profile;
        this.stored = spool.readMemory(queue);
        this.printer = withStored(profile, stored);
    }

    /** Preloads come first, so that a download of the same name replaces one. */
    private static Platen withStored(Platen profile, PrinterMemory stored) {
        List<PrinterMemory.Item> items =
                new ArrayList<>(profile.settings().memory().items());
        items.addAll(stored.items());
        return profile.with(
                profile.settings().toBuilder().memory(new PrinterMemory(items)).build());
    }

    /** The printer with all of its memory. It is the same object until the memory changes. */
    synchronized Platen printer() {
        return printer;
    }

    /** What jobs have stored. */
    public synchronized List<PrinterMemory.Item> items() {
        return stored.items();
    }

    public synchronized void delete(PrinterMemory.Item item) throws IOException {
        List<PrinterMemory.Item> items = new ArrayList<>(stored.items());
        items.remove(item);
        PrinterMemory rest = new PrinterMemory(items);
        spool.writeMemory(queue, rest);
        set(rest);
    }

    /**
     * Takes over the memory that a job leaves. Preloads stay out of the spool, so that an edited preload takes effect at
     * the next start, and what was deleted while the job was being rendered stays deleted.
     */
    synchronized boolean update(PrinterMemory before, PrinterMemory after, Commit commit) throws IOException {
        List<PrinterMemory.Item> preloadedOrDeleted = new ArrayList<>(before.items());
        preloadedOrDeleted.removeAll(stored.items());
        List<PrinterMemory.Item> items = new ArrayList<>(after.items());
        items.removeAll(preloadedOrDeleted);
        PrinterMemory next = new PrinterMemory(items);
        boolean changed = !next.equals(stored);
        boolean committed = commit.store(changed ? next : null);
        if (committed && changed) {
            set(next);
        }
        return committed;
    }

    private void set(PrinterMemory memory) {
        stored = memory;
        printer = withStored(profile, memory);
    }
}
