package dev.platen.stream;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The modes and settings that a printer is in between two jobs of a stream, such as a form that is being executed.
 * Like {@link dev.platen.PrinterMemory} it is held as printer language, so it can be saved. Immutable.
 *
 * @param entries in the order in which they are read again
 * @param pages how many pages have been printed since PJL last started a job
 */
public record StreamState(List<Entry> entries, long pages) {
    /** The state in which a connection starts. */
    public static final StreamState INITIAL = new StreamState(List.of(), 0);

    /**
     * Commands that set something.
     *
     * @param language the name of a dialect, or {@code pjl}
     * @param name what a later entry replaces it by, or empty
     * @param commands one byte to a character
     */
    public record Entry(String language, String name, String commands) {}

    /** Copies the entries. */
    public StreamState {
        entries = List.copyOf(entries);
    }

    /** The commands that bring a fresh printer to this state, for {@link dev.platen.Platen#resuming}. */
    public byte[] commands() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Entry entry : entries) {
            bytes.writeBytes(entry.commands().getBytes(StandardCharsets.ISO_8859_1));
        }
        return bytes.toByteArray();
    }
}
