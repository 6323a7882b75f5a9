package dev.platen.pcl.internal.font;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the PCL commands that define something again. */
final class PclWriter {
    private static final int ESCAPE = 0x1B;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Writes an escape and then this text. */
    PclWriter command(String text) {
        bytes.write(ESCAPE);
        bytes.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    /** Writes a command such as {@code ESC(s#W} with its data. */
    PclWriter data(String group, byte[] data) {
        command(group + data.length + "W");
        bytes.writeBytes(data);
        return this;
    }

    byte[] toByteArray() {
        return bytes.toByteArray();
    }
}
