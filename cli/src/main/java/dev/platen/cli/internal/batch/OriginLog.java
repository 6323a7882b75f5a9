package dev.platen.cli.internal.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.setting.SettingValues;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The record, in an output folder, of which job each output was made from: a line of JSON for each, of which the last
 * for an output counts. It is locked for the whole run, so that two runs cannot choose the same name.
 */
final class OriginLog implements AutoCloseable {
    private static final String FILE_NAME = ".platen-batch.jsonl";

    private final JsonFactory json = new JsonFactory();
    private final Map<String, OutputOrigin> byOutput = new LinkedHashMap<>();
    private final Path file;
    private final FileChannel channel;

    private OriginLog(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /**
     * Opens the record of a folder that exists, or starts one.
     *
     * @param onWait is run before waiting for another process that writes to the folder
     */
    static OriginLog open(Path folder, Runnable onWait) {
        Path file = folder.resolve(FILE_NAME);
        try {
            OriginLog log = new OriginLog(file, lock(file, onWait));
            log.read();
            return log;
        } catch (IOException e) {
            throw FileProblem.writing(file.toString(), e);
        }
    }

    /** Every output that is recorded, whether or not its files are still there. */
    Collection<OutputOrigin> all() {
        return byOutput.values();
    }

    synchronized Optional<OutputOrigin> of(String output) {
        return Optional.ofNullable(byOutput.get(OutputOrigin.key(output)));
    }

    /** Records outputs before they take their names, so that a crash cannot leave one under another job's record. */
    synchronized void add(List<OutputOrigin> origins) {
        try {
            boolean changesARecord = false;
            for (OutputOrigin origin : origins) {
                OutputOrigin previous = byOutput.get(OutputOrigin.key(origin.output()));
                if (!origin.equals(previous)) {
                    append(toLine(origin));
                    byOutput.put(OutputOrigin.key(origin.output()), origin);
                    changesARecord |= previous != null;
                }
            }
            // If a power failure takes a name's first line, the output is only unrecorded, and is never replaced.
            if (changesARecord) {
                channel.force(false);
            }
        } catch (IOException e) {
            throw FileProblem.writing(file.toString(), e);
        }
    }

    @Override
    public synchronized void close() {
        try (channel) {
            if (channel.size() == 0) {
                Files.deleteIfExists(file);
            } else {
                channel.force(false);
            }
        } catch (IOException e) {
            throw FileProblem.writing(file.toString(), e);
        }
    }

    private static FileChannel lock(Path file, Runnable onWait) throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                onWait.run();
                channel.lock();
            }
        } catch (IOException e) {
            // Some network mounts have no locks. One run at a time needs none.
        }
        if (Files.exists(file)) {
            return channel;
        }
        // The run that was waited for wrote nothing, and deleted its empty record.
        channel.close();
        return lock(file, onWait);
    }

    private void read() throws IOException {
        // The reader stays open: closing it would close the channel, and give up the lock.
        BufferedReader lines =
                new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), StandardCharsets.UTF_8));
        for (String line; (line = lines.readLine()) != null; ) {
            parse(line).ifPresent(origin -> byOutput.put(OutputOrigin.key(origin.output()), origin));
        }
    }

    /** A crash or a full disk may have left the last line unfinished, and the new one must not join it. */
    private void append(byte[] line) throws IOException {
        ByteBuffer last = ByteBuffer.allocate(1);
        boolean unfinished = channel.size() > 0 && channel.read(last, channel.size() - 1) == 1 && last.get(0) != '\n';
        channel.position(channel.size());
        if (unfinished) {
            Channels.newOutputStream(channel).write('\n');
        }
        Channels.newOutputStream(channel).write(line);
    }

    private byte[] toLine(OutputOrigin origin) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (JsonGenerator out = json.createGenerator(line)) {
            out.writeStartObject();
            out.writeStringField("output", origin.output());
            out.writeStringField("input", origin.input());
            out.writeStringField("sha256", origin.digest());
            out.writeNumberField("files", origin.files());
            out.writeStringField("status", SettingValues.name(origin.status()));
            if (!origin.split().isEmpty()) {
                out.writeStringField("split", origin.split());
                out.writeNumberField("documents", origin.documents());
            }
            out.writeEndObject();
            out.writeRaw('\n');
        }
        return line.toByteArray();
    }

    /** A damaged line records nothing, which leaves its output as safe as any other file of unknown origin. */
    private Optional<OutputOrigin> parse(String line) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser in = json.createParser(line)) {
            in.nextToken();
            for (String key; (key = in.nextFieldName()) != null; in.skipChildren()) {
                in.nextToken();
                values.put(key, in.getText());
            }
            return Optional.of(new OutputOrigin(
                    values.getOrDefault("output", ""),
                    values.getOrDefault("input", ""),
                    values.getOrDefault("sha256", ""),
                    Integer.parseInt(values.getOrDefault("files", "")),
                    OutputOrigin.Status.valueOf(
                            values.getOrDefault("status", "").toUpperCase(Locale.ROOT)),
                    values.getOrDefault("split", ""),
                    Integer.parseInt(values.getOrDefault("documents", "1"))));
        } catch (JsonProcessingException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
