package dev.platen.server.internal.ports;

import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Upload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Port 9100: the job is all that arrives until the sender closes or goes idle, and our close acknowledges it. */
public final class RawProtocol extends Protocol {
    private static final int OPENING = 6;

    private final Intake intake;

    public RawProtocol(Intake intake) {
        this.intake = intake;
    }

    @Override
    String name() {
        return "raw";
    }

    @Override
    void converse(Connection connection) throws IOException {
        byte[] opening = new byte[OPENING];
        int length = 0;
        while (length < OPENING) {
            int b = connection.read();
            if (b < 0) {
                break;
            }
            opening[length++] = (byte) b;
        }
        // Hosts and monitors connect without sending anything, to see whether the printer is up.
        if (length == 0) {
            return;
        }
        // Any web page can make a browser post to this port.
        String start = new String(opening, 0, length, StandardCharsets.ISO_8859_1);
        if (start.startsWith("POST /") || start.startsWith("GET /") || start.startsWith("HEAD /")) {
            throw new Refusal("this is the raw print port, and an HTTP request is not a job");
        }
        try (Upload upload = intake.begin()) {
            upload.write(opening, 0, length);
            if (length == OPENING) {
                intake.copy(connection, upload, Long.MAX_VALUE);
            }
            intake.accept(upload, name(), connection, "", "", 1);
        }
    }

    @Override
    String refusal(String reason) {
        return "platen: " + reason + "\r\n";
    }
}
