package dev.platen.pgl.internal.create;

import dev.platen.Limit;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines between CREATE and END, and the text that would send them again. A command such as ALPHA opens a block of
 * lines, which ends at STOP. If that is missing, the block ends at the next command.
 */
final class FormLines {
    private static final int STOP_MISSING = 67;

    private final CreateContext context;
    private final Predicate<String> isCommand;

    /** The lines that have been kept, one byte to a character. */
    final StringBuilder source = new StringBuilder();

    private Location location = Location.NONE;

    /** The command whose block is being read. */
    private @Nullable Line opening;

    /** A command that has ended a block in place of STOP. */
    private @Nullable Line pendingCommand;

    FormLines(CreateContext context, Predicate<String> isCommand) {
        this.context = context;
        this.isCommand = isCommand;
    }

    /** Passes over the rest of any open block and gives the next line, or null at an SFCC or the end of the job. */
    @Nullable
    Line nextCommand() {
        while (opening != null) {
            nextInBlock();
        }
        Line line = pendingCommand != null ? pendingCommand : context.lines().blockLine();
        pendingCommand = null;
        return line;
    }

    void openBlock(Line command) {
        opening = command;
    }

    /** The next line, or null at the end of the block. */
    @Nullable
    Line nextInBlock() {
        return opening == null ? null : accept(opening, context.lines().blockLine());
    }

    /** The next line as the data of a barcode, which may run over several lines. */
    @Nullable
    Line nextMultiLine(boolean incremental) {
        return opening == null ? null : accept(opening, context.lines().multiLineData(incremental));
    }

    /** Where the line that was kept last stands in the job. */
    Location location() {
        return location;
    }

    /** Notes a line as part of the form's source, and as the one that diagnostics point to. */
    void keep(Line line) {
        location = line.location();
        keep(line.content());
    }

    void keep(String text) {
        source.append(text).append("\r\n");
        context.limits().check(Limit.FORM_MEMORY, FormDefinition.size(source.length(), 0));
    }

    private @Nullable Line accept(Line command, @Nullable Line line) {
        String key = line == null ? "" : line.key();
        if (line != null && !key.equals("STOP") && !key.equals("END") && !isCommand.test(key)) {
            keep(line);
            return line;
        }
        opening = null;
        keep("STOP");
        if (!key.equals("STOP")) {
            pendingCommand = line;
            new PglException(PglCode.UNTERMINATED, STOP_MISSING, command.key() + " has no STOP")
                    .reportTo(context.reporter(), command.location(), "the block ends with its last line");
        }
        return null;
    }
}
