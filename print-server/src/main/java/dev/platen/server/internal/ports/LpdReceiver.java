package dev.platen.server.internal.ports;

import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Upload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The subcommands that carry jobs (RFC 1179, section 6). A data file becomes a job as soon as it and a control file
 * that names it have both arrived, in either order, and before the later of the two is acknowledged.
 */
final class LpdReceiver implements AutoCloseable {
    private static final int ABORT = 1;
    private static final int CONTROL_FILE = 2;
    private static final int DATA_FILE = 3;
    private static final int LARGEST_CONTROL_FILE = 1 << 20;
    private static final int MOST_UNCLAIMED_FILES = 52;

    /** Windows announces a count above this, and ends the file by closing, when its byte counting is off. */
    private static final long UNCOUNTED = 4_000_000_000L - 1;

    private final Connection connection;
    private final Intake intake;
    private final Map<String, Upload> unclaimed = new LinkedHashMap<>();
    private ControlFile control = ControlFile.NONE;

    LpdReceiver(Connection connection, Intake intake) {
        this.connection = connection;
        this.intake = intake;
    }

    void receive() throws IOException {
        connection.write(LpdProtocol.YES);
        for (int command = connection.read(); command >= 0; command = connection.read()) {
            switch (command) {
                case ABORT -> {
                    LpdProtocol.readLine(connection);
                    close();
                    control = ControlFile.NONE;
                    connection.write(LpdProtocol.YES);
                }
                case CONTROL_FILE, DATA_FILE -> {
                    if (!receiveFile(command)) {
                        acceptFiles(true);
                        return;
                    }
                    acceptFiles(false);
                    connection.write(LpdProtocol.YES);
                }
                case 0 -> {
                    // Some clients send one more zero after their last file.
                }
                default -> throw new Refusal("LPD subcommand " + command + " is not known");
            }
        }
        // Data that was acknowledged is printed even if no control file ever names it.
        acceptFiles(true);
    }

    /** Returns whether the sender goes on after the file. */
    private boolean receiveFile(int command) throws IOException {
        String[] operands = LpdProtocol.readLine(connection).split("\\s+", 2);
        if (operands.length < 2 || !operands[0].matches("\\d{1,18}")) {
            throw new Refusal("an LPD file needs a byte count and a name");
        }
        long count = Long.parseLong(operands[0]);
        if (command == DATA_FILE) {
            return receiveData(operands[1], count);
        }
        receiveControl(count);
        return connection.read() >= 0;
    }

    private void receiveControl(long count) throws IOException {
        if (count > LARGEST_CONTROL_FILE) {
            throw new Refusal("the LPD control file is larger than " + LARGEST_CONTROL_FILE + " bytes");
        }
        connection.write(LpdProtocol.YES);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (text.size() < count) {
            int b = connection.read();
            if (b < 0) {
                throw new Refusal("the LPD control file was cut short");
            }
            text.write(b);
        }
        control = ControlFile.parse(text.toString(StandardCharsets.UTF_8));
    }

    private boolean receiveData(String name, long count) throws IOException {
        boolean counted = count > 0 && count <= UNCOUNTED;
        if (counted) {
            intake.checkSize(count);
        }
        if (unclaimed.size() == MOST_UNCLAIMED_FILES || unclaimed.containsKey(name)) {
            acceptFiles(true);
        }
        Upload upload = intake.begin();
        unclaimed.put(name, upload);
        connection.write(LpdProtocol.YES);
        intake.copy(connection, upload, counted ? count : Long.MAX_VALUE);
        if (counted && upload.size() < count) {
            throw new Refusal("the data file ended after " + upload.size() + " of " + count
                    + " bytes; the host should send it again");
        }
        upload.sync();
        return counted && connection.read() >= 0;
    }

    private void acceptFiles(boolean evenUnnamed) throws IOException {
        for (Map.Entry<String, Integer> named : control.copies().entrySet()) {
            accept(named.getKey(), named.getValue());
        }
        if (evenUnnamed) {
            for (String name : List.copyOf(unclaimed.keySet())) {
                accept(name, 1);
            }
        }
    }

    private void accept(String file, int copies) throws IOException {
        try (Upload upload = unclaimed.remove(file)) {
            if (upload != null) {
                intake.accept(upload, LpdProtocol.NAME, connection, control.jobName(), control.user(), copies);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Upload upload : unclaimed.values()) {
            upload.close();
        }
        unclaimed.clear();
    }
}
