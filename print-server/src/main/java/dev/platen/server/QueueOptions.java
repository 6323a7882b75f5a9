package dev.platen.server;

import dev.platen.Platen;
import dev.platen.arrange.Arrangement;
import dev.platen.server.internal.queue.JobOutput;
import dev.platen.server.internal.send.NamePattern;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One queue of a {@link PrintServer}: a printer with its own settings, memory and destinations. LPD hosts and the HTTP
 * API call it by its name. Each method changes one option and returns this object.
 *
 * <pre>{@code
 * new ServerOptions(spool)
 *         .queue(new QueueOptions("dock").rawPort(9101).forward("zebra.example", 9100, ForwardFormat.ZPL))
 *         .queue(new QueueOptions("office").deliver(Path.of("invoices")));
 * }</pre>
 */
public final class QueueOptions {
    /** A name is part of file names and URLs, and must suit every LPD host. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    /** Another printer, by an unresolved address, and the file of a job that it gets. */
    record Forward(InetSocketAddress target, String file) {}

    final String name;

    @Nullable
    Integer rawPort;

    @Nullable
    Path watch;

    @Nullable
    Duration watchSettle;

    @Nullable
    Platen printer;

    @Nullable
    Forward forward;

    @Nullable
    Duration confirmTimeout;

    @Nullable
    Path deliver;

    @Nullable
    NamePattern deliverName;

    @Nullable
    Arrangement arrangement;

    /**
     * A queue with no raw port, and with the server's printer settings and destinations.
     *
     * @param name up to 64 ASCII letters, digits, dots, hyphens and underscores; case does not tell queues apart
     */
    public QueueOptions(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' is no name for a queue; use up to 64 letters (A to Z), "
                    + "digits, dots, hyphens and underscores, starting with a letter or digit");
        }
        this.name = name;
    }

    /** Opens a raw print port for this queue. Port 0 takes any free port. */
    public QueueOptions rawPort(int port) {
        rawPort = OptionValues.port(port);
        return this;
    }

    /** Takes each file that appears in a folder as a job, and deletes it there. */
    public QueueOptions watch(Path folder) {
        watch = folder.toAbsolutePath().normalize();
        return this;
    }

    /** How long a file in the watched folder must stay unchanged before it is taken. */
    public QueueOptions watchSettle(Duration time) {
        watchSettle = OptionValues.positive("settle time", time);
        return this;
    }

    /** The settings, preloads and output options of this queue, in place of those that the server is started with. */
    public QueueOptions printer(Platen platen) {
        printer = platen;
        return this;
    }

    /** Passes each rendered job on to the raw port of another printer. */
    public QueueOptions forward(String host, int port, ServerOptions.ForwardFormat format) {
        String file = switch (format) {
            case ZPL -> JobOutput.FORWARD_ZPL;
            case PDF -> JobOutput.FORWARD_PDF;
        };
        forward = new Forward(InetSocketAddress.createUnresolved(host, OptionValues.port(port)), file);
        return this;
    }

    /** How long that printer has to close the connection after a job, before the job counts as unconfirmed. */
    public QueueOptions confirmTimeout(Duration time) {
        confirmTimeout = OptionValues.positive("time to confirm", time);
        return this;
    }

    /** Puts each job's PDF in a folder. */
    public QueueOptions deliver(Path folder) {
        deliver = folder.toAbsolutePath().normalize();
        return this;
    }

    /**
     * How delivered files are named, such as <code>{queue}/{time}-{id}</code>. The other fields are {@code date},
     * {@code name} and {@code user}, and with a split {@code n} and the numbers of its groups.
     */
    public QueueOptions deliverName(String pattern) {
        deliverName = new NamePattern(pattern);
        return this;
    }

    /** Splits each job into documents, which are delivered as a file each, or puts its labels on office sheets. */
    public QueueOptions arrange(Arrangement pages) {
        arrangement = pages;
        return this;
    }

    /** This queue, with the server's options where it has none. One destination of its own replaces all of those. */
    QueueOptions orElse(QueueOptions server) {
        QueueOptions merged = new QueueOptions(name);
        QueueOptions destinations = forward != null || deliver != null ? this : server;
        merged.rawPort = rawPort;
        merged.watch = watch;
        merged.printer = printer;
        merged.forward = destinations.forward;
        merged.deliver = destinations.deliver;
        merged.watchSettle = watchSettle != null ? watchSettle : server.watchSettle;
        merged.confirmTimeout = confirmTimeout != null ? confirmTimeout : server.confirmTimeout;
        merged.deliverName = deliverName != null ? deliverName : server.deliverName;
        merged.arrangement = arrangement != null ? arrangement : server.arrangement;
        return merged;
    }
}
