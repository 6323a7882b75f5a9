package dev.platen.hp.internal.syntax;

import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the PCL commands that define something again. */
public final class EscapeWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Writes an escape and then this text. */
    public EscapeWriter command(String text) {
        bytes.write(JobInput.ESC);
        bytes.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    /** Writes a command such as {@code ESC(s#W} with its data. */
    public EscapeWriter data(String group, byte[] data) {
        command(group + data.length + "W");
        bytes.writeBytes(data);
        return this;
    }

    public byte[] toByteArray() {
        return bytes.toByteArray();
    }
}
