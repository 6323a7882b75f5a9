package dev.platen.server.internal.queue;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Metrics;
import dev.platen.server.internal.printer.JobRenderer;
import dev.platen.server.internal.spool.Spool;
import java.time.Duration;

/**
 * What all queues of a server share.
 *
 * @param maxWaiting how many jobs may wait to be rendered in each queue
 */
public record QueueContext(
        Spool spool,
        JobRenderer renderer,
        Log log,
        Metrics metrics,
        long maxJobSize,
        int maxWaiting,
        Duration renderTimeout) {}
