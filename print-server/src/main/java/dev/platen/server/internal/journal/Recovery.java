package dev.platen.server.internal.journal;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.spool.DurableFiles;
import dev.platen.server.internal.spool.Ending;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Makes jobs of what connections had sent when an earlier server stopped or was killed. */
public final class Recovery {
    private Recovery() {}

    /** A journal that cannot be used is logged and left as it is. */
    public static void run(Queues queues, JournalCutter.Context context, Log log) throws IOException {
        for (Path folder : DurableFiles.list(context.spool().journals())) {
            try {
                Optional<Journal> journal = Journal.open(folder);
                if (journal.isPresent()) {
                    finish(journal.get(), queues, context, log);
                } else {
                    DurableFiles.deleteTree(folder);
                }
            } catch (IOException e) {
                log.error("the journal " + folder + " is left as it is, and its bytes are not printed", e);
            }
        }
    }

    private static void finish(Journal journal, Queues queues, JournalCutter.Context context, Log log)
            throws IOException {
        Checkpoint checkpoint = journal.checkpoint();
        try (journal) {
            PrintQueue queue = queues.named(checkpoint.queue())
                    .orElseThrow(() -> new IOException("there is no queue " + checkpoint.queue()));
            if (journal.uncut() > 0) {
                log.info("taking up " + journal.uncut() + " bytes that " + checkpoint.client()
                        + " had sent when the server stopped");
            }
            new JournalCutter(queue, context).finish(journal, Ending.STOPPED, (cuts, offset) -> {});
        }
    }
}
