package dev.platen.server.internal.ports;

import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.queue.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The daemon commands of RFC 1179, section 5. */
public final class LpdProtocol extends Protocol {
    static final String NAME = "lpd";
    static final String YES = "\0";

    private static final int PRINT_WAITING_JOBS = 1;
    private static final int RECEIVE_JOB = 2;
    private static final int SHORT_QUEUE_STATE = 3;
    private static final int LONG_QUEUE_STATE = 4;
    private static final int REMOVE_JOBS = 5;
    private static final int LONGEST_LINE = 1024;

    private final Queues queues;

    public LpdProtocol(Queues queues) {
        this.queues = queues;
    }

    @Override
    String name() {
        return NAME;
    }

    @Override
    void converse(Connection connection) throws IOException {
        int command = connection.read();
        if (command < 0) {
            return;
        }
        if (command < PRINT_WAITING_JOBS || command > REMOVE_JOBS) {
            throw new Refusal("this is the LPD port, and that is no LPD command");
        }
        String name = readLine(connection).split("\\s", 2)[0];
        Intake intake =
                new Intake(queues.forLpd(name).orElseThrow(() -> new Refusal("there is no queue '" + name + "'")));
        switch (command) {
            case RECEIVE_JOB -> {
                try (LpdReceiver receiver = new LpdReceiver(connection, intake)) {
                    receiver.receive();
                }
            }
            case SHORT_QUEUE_STATE, LONG_QUEUE_STATE ->
                connection.write(
                        intake.waiting() == 0
                                ? "no entries\n"
                                : "Platen is printing; jobs waiting: " + intake.waiting() + "\n");
            case REMOVE_JOBS -> connection.write("Platen does not remove jobs\n");
            default -> connection.write(YES);
        }
    }

    @Override
    String refusal(String reason) {
        return "\1platen: " + reason + "\n";
    }

    static String readLine(Connection connection) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int b = connection.read(); b != '\n'; b = connection.read()) {
            if (b < 0 || line.size() == LONGEST_LINE) {
                throw new Refusal("an LPD command does not end in a line feed");
            }
            line.write(b);
        }
        return line.toString(StandardCharsets.UTF_8).strip();
    }
}
