package dev.platen.server.internal.ports;

import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Ending;
import dev.platen.server.internal.spool.Upload;
import java.io.IOException;
import java.time.Duration;

/** The subcommands that carry jobs (RFC 1179, section 6). A job is in the spool before its last file is acknowledged. */
final class LpdReceiver {
    static final String YES = "\0";

    private static final int ABORT = 1;
    private static final int CONTROL_FILE = 2;
    private static final int DATA_FILE = 3;
    private static final int MAX_CONTROL_FILE = 1 << 20;
    private static final int MAX_LINE = 1024;
    private static final int CHUNK_BYTES = 1 << 16;

    /** Windows announces a count above this, and ends the file by closing, when its byte counting is off. */
    private static final long MAX_COUNT = 4_000_000_000L - 1;

    /** The sender of an empty file now waits for its answer, whereas data that starts with a NUL goes on at once. */
    private static final Duration EMPTY_FILE_SILENCE = Duration.ofMillis(500);

    private final Connection connection;
    private final PrintQueue queue;
    private final LpdFiles files;

    LpdReceiver(Connection connection, PrintQueue queue, LpdFiles files) {
        this.connection = connection;
        this.queue = queue;
        this.files = files;
    }

    /** The operands of a command, up to its line feed. */
    static String readLine(Connection connection) throws Refusal {
        StringBuilder line = new StringBuilder();
        for (int b = connection.read(); b != '\n'; b = connection.read()) {
            if (b < 0 || line.length() == MAX_LINE) {
                throw new Refusal("an LPD command does not end in a line feed");
            }
            line.append((char) b);
        }
        return ControlFile.decoded(line.toString());
    }

    /** Reads subcommands until the connection ends. */
    void receive() throws IOException {
        connection.write(YES);
        for (int command = connection.read(); command >= 0; command = connection.read()) {
            switch (command) {
                case ABORT -> {
                    readLine(connection);
                    files.discard();
                    connection.write(YES);
                }
                case CONTROL_FILE, DATA_FILE -> receiveFile(command);
                case 0 -> {
                    // Some clients send one more zero after their last file.
                }
                default -> throw new Refusal("LPD subcommand " + command + " is not known");
            }
        }
        files.submitAll();
    }

    private void receiveFile(int command) throws IOException {
        String[] operands = readLine(connection).split("\\s+", 2);
        if (operands.length < 2 || !operands[0].matches("\\d{1,18}")) {
            throw new Refusal("an LPD file needs a byte count and a name");
        }
        long count = Long.parseLong(operands[0]);
        boolean awaitsAnswer = command == DATA_FILE ? receiveData(operands[1], count) : receiveControl(count);
        if (awaitsAnswer) {
            connection.write(YES);
        }
    }

    private boolean receiveControl(long count) throws IOException {
        if (count > MAX_CONTROL_FILE) {
            throw new Refusal("the LPD control file is larger than " + MAX_CONTROL_FILE + " bytes");
        }
        connection.write(YES);
        byte[] text = new byte[(int) count];
        for (int i = 0; i < text.length; i++) {
            int b = connection.read();
            if (b < 0) {
                throw new Refusal("the LPD control file was cut short");
            }
            text[i] = (byte) b;
        }
        boolean awaitsAnswer = readEndOfFile(count);
        files.add(ControlFile.parse(text));
        return awaitsAnswer;
    }

    private boolean receiveData(String name, long count) throws IOException {
        boolean isCounted = count > 0 && count <= MAX_COUNT;
        queue.checkSize(isCounted ? count : 0);
        queue.checkRoom();
        Upload upload = queue.receive();
        boolean awaitsAnswer;
        try {
            connection.write(YES);
            awaitsAnswer = isCounted ? copyCounted(upload, count) : copyUncounted(upload, count);
            upload.sync();
        } catch (IOException e) {
            upload.close();
            throw e;
        }
        files.add(name, upload, isCounted || awaitsAnswer ? Ending.END_OF_JOB : connection.ending());
        return awaitsAnswer;
    }

    private boolean copyCounted(Upload upload, long count) throws IOException {
        copy(upload, count);
        if (upload.size() < count) {
            throw new Refusal("the data file ended after " + upload.size() + " of " + count
                    + " bytes; the host should send it again");
        }
        return readEndOfFile(count);
    }

    /** A count of 0 stands both for an empty file and for one that runs to the end of the connection. */
    private boolean copyUncounted(Upload upload, long count) throws IOException {
        int first = connection.read();
        if (count == 0 && first == 0 && !connection.await(EMPTY_FILE_SILENCE)) {
            return true;
        } else if (first >= 0) {
            upload.write(new byte[] {(byte) first}, 0, 1);
            copy(upload, Long.MAX_VALUE);
        }
        return false;
    }

    private void copy(Upload upload, long length) throws IOException {
        byte[] chunk = new byte[CHUNK_BYTES];
        while (upload.size() < length) {
            int count = connection.read(chunk, (int) Math.min(chunk.length, length - upload.size()));
            if (count < 0) {
                return;
            }
            queue.checkSize(upload.size() + count);
            upload.write(chunk, 0, count);
        }
    }

    /** Reads the zero byte that says a file is complete. Tells whether it came, or the sender closed instead. */
    private boolean readEndOfFile(long count) throws Refusal {
        int b = connection.read();
        if (b > 0) {
            throw new Refusal("no zero byte follows the " + count
                    + " bytes that were announced, so the count is wrong or the host has withdrawn the file");
        }
        return b == 0;
    }
}
