package dev.platen.server.internal.ports;

import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Upload;
import java.io.IOException;

/** Takes jobs from the ports into the spool, within the bounds on their size and on the queue. */
public final class Intake {
    private final PrintQueue queue;

    public Intake(PrintQueue queue) {
        this.queue = queue;
    }

    int waiting() {
        return queue.waiting();
    }

    Upload begin() throws IOException {
        queue.checkRoom();
        return queue.receive();
    }

    void checkSize(long size) throws Refusal {
        queue.checkSize(size);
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
            upload.write(buffer, 0, count);
        }
    }

    /** Makes a job safe, so that it may be acknowledged. */
    void accept(Upload upload, String protocol, Connection from, String name, String user, int copies)
            throws IOException {
        queue.submit(
                upload,
                new Ticket(
                        Ticket.now(),
                        protocol,
                        from.client(),
                        name,
                        user,
                        copies,
                        upload.size(),
                        queue.name(),
                        "",
                        "",
                        0));
    }
}
