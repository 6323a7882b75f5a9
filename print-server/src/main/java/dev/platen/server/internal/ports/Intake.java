package dev.platen.server.internal.ports;

import dev.platen.server.internal.printer.Printer;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Upload;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Takes jobs from the ports into the spool, within the bounds on their size and on the queue. */
public final class Intake {
    private final Spool spool;
    private final Printer printer;
    private final long maxJobSize;
    private final int maxQueue;

    public Intake(Spool spool, Printer printer, long maxJobSize, int maxQueue) {
        this.spool = spool;
        this.printer = printer;
        this.maxJobSize = maxJobSize;
        this.maxQueue = maxQueue;
    }

    int waiting() {
        return printer.waiting();
    }

    Upload begin() throws IOException {
        if (waiting() >= maxQueue) {
            throw new Refusal("the queue is full (" + maxQueue + " jobs, --max-queue); send the job again later");
        }
        return spool.receive();
    }

    void checkSize(long size) throws Refusal {
        if (size > maxJobSize) {
            throw new Refusal("the job is larger than " + maxJobSize + " bytes (--max-job-size)");
        }
    }

    /** Copies from a connection until a length is reached or the sender stops. */
    void copy(Connection connection, Upload upload, long length) throws IOException {
        byte[] buffer = new byte[1 << 16];
        while (upload.size() < length) {
            int count = connection.read(buffer, (int) Math.min(buffer.length, length - upload.size()));
            if (count < 0) {
                return;
            }
            checkSize(upload.size() + count);
            upload.write(buffer, count);
        }
    }

    /** Makes a job safe, so that it may be acknowledged. */
    void accept(Upload upload, String protocol, Connection from, String name, String user, int copies)
            throws IOException {
        String now = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        spool.accept(upload, new Ticket(now, protocol, from.client(), name, user, copies, upload.size()));
        printer.jobArrived();
    }
}
