package dev.platen.cli.internal.serve;

import dev.platen.cli.internal.shell.Console;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Writes the server's log to standard error, each line with its time in UTC and its level. */
final class ConsoleLogger implements System.Logger {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Console console;

    ConsoleLogger(Console console) {
        this.console = console;
    }

    @Override
    public String getName() {
        return "platen serve";
    }

    @Override
    public boolean isLoggable(Level level) {
        return true;
    }

    @Override
    public void log(Level level, @Nullable ResourceBundle bundle, String message, @Nullable Throwable cause) {
        console.say(TIME.format(Instant.now()) + " " + level + " " + message + (cause == null ? "" : ": " + cause));
    }

    @Override
    public void log(Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
        boolean isPlain = values == null || values.length == 0;
        log(level, bundle, isPlain ? format : MessageFormat.format(format, values), (Throwable) null);
    }
}
