package dev.platen.cli.internal.shell;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be used, and why, in words for the user. */
public final class FileProblem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Something that writes. */
    public interface Writing {
        void run() throws IOException;
    }

    private final String file;
    private final String reason;
    private final boolean output;

    private FileProblem(String file, String reason, boolean output) {
        super(file + ": " + reason);
        this.file = file;
        this.reason = reason;
        this.output = output;
    }

    /** An input whose content will not do. The name may end in a colon and a line number. */
    public static FileProblem refused(String file, String reason) {
        return new FileProblem(file, reason, false);
    }

    public static FileProblem reading(String file, IOException cause) {
        return refused(file, "cannot be read: " + explain(cause, "there is no such file"));
    }

    public static FileProblem writing(String file, IOException cause) {
        return new FileProblem(file, "cannot be written: " + explain(cause, "its folder does not exist"), true);
    }

    /** Writes, and turns a failure into a problem that names the file. */
    public static void whileWriting(String file, Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw writing(file, e);
        }
    }

    public String file() {
        return file;
    }

    public String reason() {
        return reason;
    }

    public boolean isOutput() {
        return output;
    }

    private static String explain(IOException cause, String ifMissing) {
        if (cause instanceof NoSuchFileException) {
            return ifMissing;
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is not a folder";
        } else if (cause instanceof FileSystemLoopException) {
            return "it is a link to a folder above it";
        }
        String text = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return text == null || text.isEmpty()
                ? "input/output error"
                : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}
