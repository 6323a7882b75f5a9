package dev.platen.zpl.internal.job;

import dev.platen.spi.CommandTable;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.zpl.internal.command.Commands;
import dev.platen.zpl.internal.state.Format;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.CommandReader;
import dev.platen.zpl.internal.syntax.Syntax;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one stretch of ZPL, and decides whether each command is carried out, stored or skipped. */
final class CommandLoop {

    /** The format commands that put something on a label. */
    private static final Set<String> CONTENT =
            Set.of("^FD", "^FV", "^SN", "^GB", "^GC", "^GD", "^GE", "^GF", "^XG", "^IM", "^IL", "^XF");

    /** The format commands that do no harm outside a format, where jobs often have them. */
    private static final Set<String> HARMLESS = Set.of("^FX", "^FS", "^XZ");

    private final JobContext job;
    private final ZplState zpl;
    private final JobInput input;
    private final CommandReader reader;
    private final StreamKeeper keeper;
    private final StrayText strayText;
    private final FormDefinitions definitions;

    /** The {@code ^XA} of the open format. */
    private @Nullable Command start;

    CommandLoop(ZplState zpl, JobInput input, Syntax syntax, FormDefinitions definitions) {
        this.job = zpl.job();
        this.zpl = zpl;
        this.input = input;
        this.definitions = definitions;
        this.reader = new CommandReader(input, syntax, job.settings().limits());
        this.keeper = new StreamKeeper(job.stream(), zpl);
        this.strayText = new StrayText(job);
    }

    /** Reads until the input ends or another language starts, and gives the syntax that is then in force. */
    Syntax run() {
        keeper.keepSettings(reader.syntax());
        // Inside a format, what looks like PGL is ZPL or data.
        for (int b;
                (b = input.peek()) != JobInput.END
                        && !((start == null || b == JobInput.ESC) && job.shouldHandBack(input)); ) {
            if (reader.atCommand()) {
                strayText.report();
                Command command = reader.read();
                if (command != null) {
                    accept(command);
                }
            } else if (start == null) {
                strayText.read(input);
            } else {
                input.read();
            }
            if (start == null && !reader.isCutShort()) {
                job.stream().atRest(input);
            }
        }
        strayText.report();
        if (start != null) {
            zpl.reporter(start).report(ZplCode.UNTERMINATED, "the format has no ^XZ; it ends where the ZPL does");
            endFormat();
        }
        definitions.announceRest(zpl);
        return reader.syntax();
    }

    private void accept(Command command) {
        String key = command.key();
        if (command.isControl() || command.changesSyntax()) {
            Commands.TABLE.execute(zpl, command, job);
            StatusReplies.to(command, zpl).ifPresent(reply -> job.stream().answer(input, command.offset(), reply));
            if (start == null && command.changesSyntax()) {
                keeper.keepSettings(reader.syntax());
            }
        } else if (key.equals("^XA")) {
            trace(command);
            start = start == null ? command : start;
        } else if (start == null) {
            skip(command);
        } else if (key.equals("^XZ")) {
            trace(command);
            endFormat();
        } else if (definitions.take(command, zpl)) {
            trace(command);
        } else {
            zpl.execute(command, Commands.TABLE);
        }
    }

    private void endFormat() {
        start = null;
        definitions.store(zpl);
        zpl.endField();
        Format format = zpl.format();
        definitions.announceRecalled(zpl);
        zpl.endFormat();
        keeper.formatEnded(format);
        keeper.keepSettings(reader.syntax());
    }

    private void skip(Command command) {
        trace(command);
        if (!HARMLESS.contains(command.key())) {
            zpl.reporter(command)
                    .report(
                            CONTENT.contains(command.key()) ? ZplCode.OUTSIDE_FORMAT : ZplCode.SKIPPED,
                            command.text() + " stands outside ^XA and ^XZ; it is skipped, as on a printer");
        }
    }

    private void trace(Command command) {
        if (job.isTracing()) {
            CommandTable.Entry<ZplState, Command> entry = Commands.TABLE.find(command.key());
            job.trace(command.offset(), command.text(), entry == null ? "Unknown" : entry.name());
        }
    }
}
