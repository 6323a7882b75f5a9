package dev.platen.cli.internal.batch;

import dev.platen.cli.internal.job.OutputTarget;
import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A file of a batch.
 *
 * @param place its path from the folder that it was found under, or else its name
 * @param problem why it cannot be read, if that is known already
 */
record BatchInput(Path file, Path place, @Nullable FileProblem problem) {
    /** The path that all ways of naming a file have in common, whether it exists or not. */
    static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** The place without its extension. */
    String stem() {
        String name = place.toString();
        int extension = OutputTarget.extension(place).length();
        return extension == 0 ? name : name.substring(0, name.length() - extension - 1);
    }

    /** The SHA-256 of the content as it is now. It is empty for a pipe, which can be read only once, and on a failure. */
    String digest() {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            // Rendering the job meets the same fault, and reports it.
            return "";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Whether this input was here, as it is now, when another file was written. */
    boolean predates(Path other) {
        try {
            // A file that is copied or moved here may keep its time of modification, but not these times.
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            FileTime arrival = (FileTime) Files.getAttribute(file, unix ? "unix:ctime" : "creationTime");
            FileTime written = Files.getLastModifiedTime(other);
            return arrival.compareTo(written) <= 0
                    && Files.getLastModifiedTime(file).compareTo(written) <= 0;
        } catch (IOException e) {
            return false;
        }
    }
}
