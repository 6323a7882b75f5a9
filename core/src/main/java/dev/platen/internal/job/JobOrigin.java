package dev.platen.internal.job;

import dev.platen.JobSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Gathers who printed a job and when, and the job's bytes if they are wanted, while it is read. */
public final class JobOrigin implements JobSource {
    // HP's drivers state the user and the time as accounting attributes.
    private static final String USER_ATTRIBUTE = "JobAcct1=";
    private static final String TIME_ATTRIBUTE = "JobAcct4=";

    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private @Nullable OutputStream copy;
    private String user = "";
    private String time = "";

    /** A stream that reads the job and keeps a compressed copy of it. */
    public InputStream copying(InputStream job) {
        OutputStream target = new DeflaterOutputStream(compressed);
        copy = target;
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = job.read(bytes, offset, length);
                target.write(bytes, offset, Math.max(0, count));
                return count;
            }
        };
    }

    /** Takes note of the options of a PJL SET command. The first user and time in a job stand. */
    void set(Map<String, String> options) {
        String attribute = options.getOrDefault("JOBATTR", "");
        user = user.isEmpty() ? options.getOrDefault("USERNAME", after(USER_ATTRIBUTE, attribute)) : user;
        time = time.isEmpty() ? options.getOrDefault("TIMESTAMP", after(TIME_ATTRIBUTE, attribute)) : time;
    }

    private static String after(String prefix, String attribute) {
        return attribute.startsWith(prefix) ? attribute.substring(prefix.length()) : "";
    }

    @Override
    public String user() {
        return user;
    }

    @Override
    public Optional<OffsetDateTime> date() {
        try {
            LocalDateTime local = LocalDateTime.parse(time, DateTimeFormatter.ofPattern("yyyyMMddHHmmss"));
            return time.matches("\\d{14}") ? Optional.of(local.atOffset(ZoneOffset.UTC)) : Optional.empty();
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    @Override
    public InputStream open() throws IOException {
        if (copy == null) {
            return InputStream.nullInputStream();
        }
        copy.close();
        return new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray()));
    }
}
