package dev.platen.server.internal.ports;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Ending;
import java.io.IOException;

/** The daemon commands of RFC 1179, section 5. */
public final class LpdProtocol extends Protocol {
    private static final int PRINT_WAITING_JOBS = 1;
    private static final int RECEIVE_JOB = 2;
    private static final int SHORT_QUEUE_STATE = 3;
    private static final int LONG_QUEUE_STATE = 4;
    private static final int REMOVE_JOBS = 5;

    private final Queues queues;
    private final Log log;

    public LpdProtocol(Queues queues, Log log) {
        this.queues = queues;
        this.log = log;
    }

    @Override
    String name() {
        return LpdFiles.PROTOCOL;
    }

    @Override
    boolean converse(Connection connection) throws IOException {
        int command = connection.read();
        if (command < 0) {
            return connection.ending() == Ending.CLOSED;
        }
        if (command < PRINT_WAITING_JOBS || command > REMOVE_JOBS) {
            throw new Refusal("this is the LPD port, and that is no LPD command");
        }
        String name = LpdReceiver.readLine(connection).split("\\s", 2)[0];
        PrintQueue queue = queues.forLpd(name).orElseThrow(() -> new Refusal("there is no queue " + name));
        switch (command) {
            case RECEIVE_JOB -> {
                try (LpdFiles files = new LpdFiles(queue, connection.client(), log)) {
                    new LpdReceiver(connection, queue, files).receive();
                }
                return connection.ending() == Ending.CLOSED;
            }
            case SHORT_QUEUE_STATE, LONG_QUEUE_STATE ->
                connection.write(
                        queue.waiting() == 0
                                ? "no entries\n"
                                : "Platen is printing; jobs waiting: " + queue.waiting() + "\n");
            case REMOVE_JOBS -> connection.write("Platen does not remove jobs\n");
            default -> connection.write(LpdReceiver.YES);
        }
        return true;
    }

    @Override
    String refusal(String reason) {
        return "\1platen: " + reason + "\n";
    }
}
