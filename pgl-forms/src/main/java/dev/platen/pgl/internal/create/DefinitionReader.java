package dev.platen.pgl.internal.create;

import dev.platen.Limit;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.PglCode;
import org.jspecify.annotations.Nullable;

/** The lines from a command such as LOGO, USET or CONFIG up to its END, and the text that would send them again. */
public final class DefinitionReader {
    private final CreateContext context;
    private final Line command;
    private final Limit limit;
    private final StringBuilder text = new StringBuilder();
    private boolean ended;

    /** Starts after a command, with the limit that its text counts against. */
    public DefinitionReader(CreateContext context, Line command, Limit limit) {
        this.context = context;
        this.command = command;
        this.limit = limit;
        keep(command.sfcc() + command.content() + "\r\n");
    }

    /** The next line, or null at END. If END is missing, the definition ends at the next command. */
    public @Nullable Line next() {
        Line line = ended ? null : context.lines().blockLine();
        if (line != null && !line.key().equals("END")) {
            keep(line.content() + "\r\n");
            return line;
        } else if (!ended) {
            ended = true;
            keep("END\r\n");
            if (line == null) {
                context.reporter()
                        .report(
                                PglCode.UNTERMINATED,
                                command.location(),
                                command.key() + " has no END; it ends with its last line");
            }
        }
        return null;
    }

    public void skipRest() {
        while (!ended) {
            next();
        }
    }

    public void warn(String message) {
        context.reporter().report(PglCode.PARAMETER_IGNORED, command.location(), message);
    }

    /** What has been read, one byte to a character. */
    public String text() {
        return text.toString();
    }

    void keep(String bytes) {
        context.limits().check(limit, (long) text.length() + bytes.length());
        text.append(bytes);
    }
}
