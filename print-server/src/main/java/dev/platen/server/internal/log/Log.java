package dev.platen.server.internal.log;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.function.BiConsumer;

/** Where the server says what it does. The receiver adds the time. */
public final class Log {
    private final BiConsumer<Level, String> lines;

    public Log(BiConsumer<Level, String> lines) {
        this.lines = lines;
    }

    /** A line may quote a job, whose control characters could otherwise forge lines in a log file. */
    public static Log to(System.Logger logger) {
        return new Log((level, line) -> logger.log(level, line.replaceAll("\\p{Cc}", "?")));
    }

    public void info(String line) {
        lines.accept(Level.INFO, line);
    }

    public void warning(String line) {
        lines.accept(Level.WARNING, line);
    }

    /** Logs what failed and why. A fault of Platen's own also names the place where it was thrown. */
    public void error(String what, Throwable cause) {
        StackTraceElement[] trace = cause.getStackTrace();
        String place = cause instanceof IOException || trace.length == 0 ? "" : " at " + trace[0];
        lines.accept(Level.ERROR, what + ": " + reason(cause) + place);
    }

    /** A failure in words. The message of many a file exception is only the name of the file. */
    public static String reason(Throwable failure) {
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        } else if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        } else if (failure instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + ": a file of that name is in the way";
        }
        String message = failure.getMessage();
        return failure instanceof IOException && message != null ? message : failure.toString();
    }
}
